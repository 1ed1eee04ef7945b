import { NodeList } from "../../grammar/index.js";
import type { Expression, Identifier, Node, Term, Type } from "../../grammar/index.js";
import { isWithinIndexing } from "../ascent.js";
import { call, fundamentalType, index, instance, integer, keyword, lambda, make, member } from "../build.js";
import { parenthesized, returning, unary, variable } from "../build.js";
import { hasKeyword, type CalleeParameter, type Candidate, type Definition, type TypeInfo } from "../names/index.js";
import type { Path } from "../path.js";
import { arrange } from "./arrangement.js";
import { withDollarAs } from "./dollar.js";
import { DEFAULTS } from "./helpers/index.js";
import type { CallSite } from "./site.js";
import { transplant } from "./transplant.js";

const STARTS_AS_ZERO = /^(?:u?(?:byte|short|int|long)|size_t)$/;
const STARTS_AS_NULL = ["pointer", "array", "associativeArray", "callable"];

/** `S(b: x)` → `S(0, x)` where the skipped fields start as constants, or else `() { S s = { b: x }; return s; }()`. */
export function lowerLiteral(site: CallSite): Node | undefined {
  const { call: resolved, node, callee, context } = site;
  const { doubt } = resolved;
  // A mixin may bring a constructor. Any other doubt is about the fields, which an initializer finds by name.
  const struct = site.fitting.at(0)?.candidate;
  if (!struct?.definition || !callee || (doubt && !["conditional", "computed"].includes(doubt.reason)))
    return undefined;

  const slots = arrange(struct.parameters, resolved.arguments, context.index);
  if (!slots || slots.some(({ kind }) => kind === "remainder")) return undefined;
  const overlaps =
    slots.some(({ kind }) => kind === "default") && struct.parameters.slice(0, slots.length).some(isOverlapped);
  // No lambda can build a struct that needs its function's frame.
  const isNested = needsFrame(struct);
  const list = slots.map((slot) => {
    if (slot.kind !== "default") return slot.kind === "argument" ? site.valueAt(slot.argument) : undefined;
    const field = struct.parameters[slot.parameter];
    return constantOf(field, site) ?? (isNested ? initialValue(field, callee) : undefined);
  });
  const arePlacesCertain = doubt?.reason !== "conditional" && !overlaps;
  if (arePlacesCertain && list.every((value) => value !== undefined)) return { ...node, arguments: list };
  const spreads = resolved.arguments.some(({ count = 1 }) => count !== 1);
  return spreads || (isNested && !overlaps) ? undefined : throughInitializer(callee as Type, site);
}

/** `S.init.field` */
function initialValue({ name = "" }: CalleeParameter, type: Term): Term {
  return member(member(type.kind === "QualifiedType" ? parenthesized(type) : type, "init"), name);
}

function throughInitializer(type: Type, { node, path, context, written }: CallSite): Node {
  context.explain("Builds the literal with an initializer, which leaves the other fields as they start.");
  const name = context.temporary("literal", path);
  // No lambda may hold a `$` of the brackets around it, so that is passed in.
  let length: Identifier | undefined;
  const lengthName = () => (length ??= context.temporary("length", path));
  const items = isWithinIndexing(path) ? written.map((argument) => withDollarAs(lengthName, argument)) : written;
  const initializer = make("StructInitializer", { items: NodeList.of(items as readonly Expression[]) });
  const parameters = length ? [make("Parameter", { attributes: [], name: length, variadic: false })] : [];
  const builder = lambda([variable(name, initializer, { type }), returning(name)], parameters);
  // LDC generates no code for a lambda in a default argument, unless a template holds it.
  const value = call(
    isInDefaultArgument(path) ? instance(context.helper(DEFAULTS, "__called", path), [builder]) : builder,
    length ? [keyword("$")] : [],
  );
  if (node.kind !== "NewExpression") return value;
  return parenthesized(unary("&", index(make("ArrayLiteral", { elements: [value] }), 0)));
}

function constantOf({ defaultValue, type }: CalleeParameter, { path, context }: CallSite): Term | undefined {
  if (defaultValue) {
    // An array in an initializer has a syntax of its own, and is made once for all instances.
    const isArray =
      defaultValue.is("ArrayLiteral") ||
      (defaultValue.is("KeywordExpression") && defaultValue.node.keyword.startsWith("__"));
    return isArray ? undefined : transplant(defaultValue, { path, context, onlyConstants: true });
  }
  if (type.kind === "fundamental") {
    if (type.name === "bool") return keyword("false");
    return STARTS_AS_ZERO.test(type.name) ? integer(0) : member(fundamentalType(type.name), "init");
  }
  const isClass = type.kind === "aggregate" && (type.keyword === "class" || type.keyword === "interface");
  return isClass || STARTS_AS_NULL.includes(type.kind) ? keyword("null") : undefined;
}

function isOverlapped({ path }: CalleeParameter): boolean {
  for (let outer = path.closest("AggregateDeclaration"); outer; outer = outer.closest("AggregateDeclaration")) {
    if (outer.node.keyword === "union") return true;
    if (outer.node.name) break;
  }
  return false;
}

/** A struct in a function has a frame unless it is `static`, or has only fields that need none. */
function needsFrame({ definition, parameters }: Candidate): boolean {
  if (!definition?.path.is("AggregateDeclaration") || !isLocal(definition)) return false;
  const hasOnlyFields = definition.path.node.body?.items.nodes.every(({ kind }) => kind === "VariableDeclaration");
  const mayNeedOne = (type: TypeInfo): boolean =>
    type.kind === "staticArray" ? mayNeedOne(type.element) : type.kind === "aggregate" && isLocal(type.definition);
  return !hasOnlyFields || parameters.some(({ type }) => mayNeedOne(type));
}

function isLocal(aggregate: Definition): boolean {
  return !hasKeyword(aggregate, "static") && aggregate.path.closest("BlockStatement") !== undefined;
}

function isInDefaultArgument(path: Path): boolean {
  for (let inner = path; inner.parent && !inner.is("FunctionLiteral"); inner = inner.parent) {
    if (inner.key === "defaultValue" && inner.parent.is("Parameter")) return true;
  }
  return false;
}
