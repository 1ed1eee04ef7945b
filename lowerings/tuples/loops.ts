import { NodeList } from "../../grammar/index.js";
import type {
  Binding,
  Declaration,
  ForeachStatement,
  Identifier,
  Statement,
  StaticForeach,
} from "../../grammar/index.js";
import * as build from "../build.js";
import type { Context } from "../context.js";
import { hasKeyword, typeIn, UNKNOWN_TYPE, type TypeInfo } from "../names/index.js";
import type { Path } from "../path.js";
import { isInFunctionBody } from "./positions.js";
import { Bindings, hasToken, refuseKeywords } from "./unpacking/names.js";
import { isReference, leavesOf, readBinding, withoutKeywords, type Pattern } from "./unpacking/pattern.js";
import { meaningAt } from "./unpacking/shapes.js";
import { unpack, type Step } from "./unpacking/steps.js";

type Loop = ForeachStatement | StaticForeach;

/** `foreach (i, (k, ref v); r) body` → `foreach (i, ref item; r) { auto k = item[0]; foreach (ref v; item[1 .. 2]) body }` */
export function lowerLoop(
  node: ForeachStatement,
  path: Path<ForeachStatement>,
  context: Context,
): Statement | undefined {
  const lowered = replacePatterns(node, path, context, (pattern, item, { type, isInPlace }) => {
    refuseKeywords(pattern, ["out", "lazy", "alias", "static"], "in a `foreach` pattern", context);
    const leaves = leavesOf(pattern);
    const isConstant = leaves.some((part) => hasKeyword(part, "enum"));
    const keyword = isConstant ? "enum" : isInPlace || leaves.some(isReference) ? "ref" : undefined;
    const steps = unpack(pattern, { value: item, type, owner: keyword ? undefined : item }, context);
    return { variable: build.binding(item, keyword ? [build.attribute(keyword)] : []), steps };
  });
  if (!lowered) return undefined;
  const bindings = new Bindings(lowered.steps);
  const { tokens } = context.file;
  const isBreak = (index: number) => tokens.is(index, "break") && tokens.is(index + 1, ";");
  const mayBreak = bindings.hasReferences && hasToken(path.get("body"), context, isBreak);
  const body = mayBreak ? relayBreak(bindings, node.body, path, context) : bindings.around(node.body);
  return { ...node, variables: lowered.variables, body };
}

/**
 * The loops that declare `ref` names catch a `break`, so a flag hands it on. A label would miss one that is mixed in,
 * and would be declared twice in an unrolled loop.
 *
 *     bool breaks = true; foreach (ref v; item[1 .. 2]) for (; breaks; breaks = false) body if (breaks) break;
 */
function relayBreak(bindings: Bindings, body: Statement, path: Path, context: Context): Statement {
  const breaks = context.temporary("breaks", path);
  const once = build.make("ForStatement", {
    initializer: build.make("EmptyDeclaration", { attributes: [] }),
    condition: breaks,
    step: build.assign(breaks, build.keyword("false")),
    body,
  });
  return build.block([
    build.variable(breaks, build.keyword("true"), { type: build.fundamentalType("bool") }),
    ...bindings.statementsAround(once),
    build.make("IfStatement", { condition: breaks, consequent: build.make("BreakStatement", {}) }),
  ]);
}

/**
 * The body opens no scope, so an `enum` would be declared again in each round. A loop's own variable is not:
 * `static foreach ((a, _); xs) body` → `static foreach (item; xs) static foreach (a; AliasSeq!(item[0])) body`
 */
export function lowerStaticLoop(
  node: StaticForeach,
  path: Path<StaticForeach>,
  context: Context,
): Statement | undefined {
  const lowered = replacePatterns(node, path, context, (pattern, item, { type }) => {
    refuseKeywords(pattern, ["ref", "out", "lazy", "static"], "in a `static foreach` pattern", context);
    return { variable: build.binding(item), steps: unpack(pattern, { value: item, type }, context) };
  });
  if (!lowered) return undefined;
  const { variables, steps } = lowered;
  const loops = steps.reduceRight((body: Statement, step) => {
    if (step.action !== "bind") return body;
    const { part, target, value } = step;
    const aggregate = build.instance(context.library("std.meta", "AliasSeq", path), [value]);
    const name = build.binding(target as Identifier, withoutKeywords(part.attributes, "auto"), part.type);
    return { ...build.staticForeach(target as Identifier, aggregate, body), variables: [name] };
  }, node.body);

  const items = [...steps.flatMap((step) => (step.action === "prepare" ? step.statement : [])), loops];
  // Braces that only hold the written body would show nothing.
  if (items.length === 1 && loops === node.body) return { ...node, variables };
  const body = isInFunctionBody(path)
    ? build.block(items)
    : build.make("DeclarationBlock", { attributes: [], items: NodeList.of(items as Declaration[]) });
  return { ...node, variables, body };
}

/** What a loop gives one of its variables. */
interface Item {
  readonly type: TypeInfo;
  /** Whether it is an element of an array, which needs no copy before its own elements are copied. */
  readonly isInPlace: boolean;
}

/** Each pattern becomes one variable, so that D's own expansion of a tuple `front` works as before. */
function replacePatterns(
  node: Loop,
  path: Path<Loop>,
  context: Context,
  replace: (pattern: Pattern, name: Identifier, item: Item) => { variable: Binding; steps: Step[] },
): { variables: Binding[]; steps: Step[] } | undefined {
  if (!node.variables.some(({ pattern }) => pattern)) return undefined;
  context.explain("The loop takes each tuple whole, and its body starts by unpacking it.");
  const aggregate = typeIn(meaningAt(path.get("aggregate"), context));
  const replaced = node.variables.map((variable, index) => {
    const { pattern } = readBinding({ node: variable, path: path.at("variables", index) });
    if (!pattern) return { variable, steps: [] };
    return replace(pattern, context.temporary("item", path), itemIn(aggregate, index < node.variables.length - 1));
  });
  return { variables: replaced.map(({ variable }) => variable), steps: replaced.flatMap(({ steps }) => steps) };
}

function itemIn(aggregate: TypeInfo, isKey: boolean): Item {
  if (isKey) return { type: aggregate.kind === "associativeArray" ? aggregate.key : UNKNOWN_TYPE, isInPlace: false };
  return "element" in aggregate
    ? { type: aggregate.element, isInPlace: true }
    : { type: UNKNOWN_TYPE, isInPlace: false };
}
