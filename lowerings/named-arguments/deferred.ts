import { mapChildren, type Expression, type Node, type Term } from "../../grammar/index.js";
import { isWithinIndexing } from "../ascent.js";
import { binary, identifier, instance, keyword, make, mixin, parenthesized, quoted, string, typeOf } from "../build.js";
import type { Path } from "../path.js";
import { freeName } from "./defaults.js";
import { withDollarAs } from "./dollar.js";
import { RESOLUTION } from "./helpers/index.js";
import { impliedReceiver } from "./implied-receiver.js";
import { nameOf, valueOf, type CallSite } from "./site.js";

/** The key under which a deferred call keeps what it gave to `__named`. */
const STRINGS = Symbol("strings");
const CHAIN_KINDS = ["CallExpression", "MemberExpression", "IndexExpression", "ParenthesizedExpression"];

/** The strings that `__named` takes besides the arguments. */
interface Target {
  readonly receiver: Expression;
  readonly callee: Expression;
  readonly lookup?: Expression;
}

/** `r.m(y: 2, x: 1)` → `mixin(__named!("r", "m", [["y", "2"], ["x", "1"]]))`, which the compiler makes `r.m(1, 2)`. */
export function deferCall(site: CallSite): Node {
  const { context, path, written, receiverCount, call } = site;
  refuseHiddenOverloads(site);
  const { receiver, callee, lookup } = targetOf(site);
  const pairs = written.map((argument, place) => {
    const label = (nameOf(argument) ?? "") + (call.arguments[place + receiverCount].count === 1 ? "" : "...");
    return array([string(label), quote(valueOf(argument), path)]);
  });
  context.explain("Has the compiler place the arguments, since only it can tell which function takes them and how.");
  const list = [receiver, callee, array(pairs), ...(lookup ? [lookup] : [])];
  const code = { ...mixin([instance(context.helper(RESOLUTION, "__named", path), list)]), [STRINGS]: list };
  // A statement that is only `mixin(…)` must hold statements.
  return path.parent?.is("ExpressionStatement") ? parenthesized(code) : code;
}

/** Of the plain functions in `template f(T) { … }`, the compiler shows only the first. */
function refuseHiddenOverloads({ call, context, path }: CallSite): void {
  const templates = call.candidates.flatMap(({ definition }) =>
    definition?.kind === "function" && !definition.path.node.templateParameters && definition.branches.length === 0
      ? (definition.template ?? [])
      : [],
  );
  if (new Set(templates.map((template) => template.path.node)).size === templates.length) return;
  const message = `can't tell which function of the template \`${templates[0].name}\` takes these names; pass the arguments by position`;
  const notes = [{ ...templates[0].location, message: "the template is declared here" }];
  throw context.error(path, "overloads-in-template", message, { notes });
}

function targetOf(site: CallSite): Target {
  const { node, path, context } = site;
  if (node.kind !== "CallExpression") {
    if (node.kind === "NewAnonymousClass" || path.key === "member") {
      const message =
        "only the compiler knows this constructor, and this form of `new` can't leave it to it; pass the arguments by position";
      throw context.error(path, "unknown-constructor", message);
    }
    return construction(make("NewExpression", { type: node.type }), node.type);
  }
  const { callee } = node;
  if (callee.kind === "KeywordExpression" && path.closest("FunctionDeclaration")?.node.role === "constructor") {
    return construction(keyword(callee.keyword), typeOf(keyword(callee.keyword)));
  }
  const name =
    callee.kind === "MemberExpression" ? callee.member : callee.kind === "ModuleScopedName" ? callee.name : callee;
  if (name.kind !== "Identifier" && name.kind !== "TemplateInstance")
    return { receiver: quote(callee, path), callee: string("") };

  // A new identifier takes no comment along into the string, where the name must come first.
  const bare = identifier(name.kind === "Identifier" ? name.name : name.name.name);
  const called = name.kind === "Identifier" ? bare : instance(bare, name.arguments);
  if (callee.kind === "MemberExpression") {
    const lookup = lookupOf(freeName(bare, site) ?? bare, bare, site);
    return { receiver: withLineBreaks(quoteReceiver(callee.object, site), site), callee: quoted(called), lookup };
  }
  const scoped = (inner: typeof called) =>
    callee.kind === "ModuleScopedName" ? make("ModuleScopedName", { name: inner }) : inner;
  const whole = scoped(bare);
  const receiver = string(callee.kind === "ModuleScopedName" ? "" : impliedReceiver(bare.name, site));
  return { receiver, callee: quoted(scoped(called)), lookup: lookupOf(whole, whole, site) };
}

function construction(head: Term, type: Term): Target {
  return { receiver: string("new"), callee: quoted(head), lookup: quoted(type) };
}

/**
 * Where the functions are, unless the name as written says so. Front end 2.100 can't list an overload set that several
 * modules make up, so the part of each follows the name.
 */
function lookupOf(name: Term, written: Term, { call, context, path }: CallSite): Expression | undefined {
  const free = call.candidates
    .flatMap(({ definition }) => definition?.template ?? definition ?? [])
    .filter(({ owner, mixedInBy }) => !owner && !mixedInBy);
  const sets = new Map(free.map((definition) => [`${definition.module.name}.${definition.name}`, definition]));
  if (sets.size < 2) return name === written ? undefined : quoted(name);
  const helper = (helperName: string) => context.helper(RESOLUTION, helperName, path);
  const parts = [...sets.values()].map((set) =>
    instance(helper("__declared"), [instance(helper("__module"), [string(set.module.name)]), string(set.name)]),
  );
  return quoted(make("CommaExpression", { expressions: [name as Expression, ...parts] }));
}

/**
 * The compiler reads a receiver twice, for its type and for the call. An earlier link of the chain is therefore worked
 * out first and put in as text, or the work would double with each link.
 */
function quoteReceiver(receiver: Term, { context, path }: CallSite): Expression {
  const withLinkCut = (node: Node & { [STRINGS]?: readonly Expression[] }): Node => {
    const strings = node[STRINGS];
    if (strings)
      return make("Unquote", { values: [mixin([instance(context.helper(RESOLUTION, "__codeOf", path), strings)])] });
    if (!CHAIN_KINDS.includes(node.kind)) return node;
    return mapChildren(node, (child, key) =>
      ["callee", "object", "inner"].includes(key) ? withLinkCut(child) : child,
    );
  };
  const cut = withLinkCut(receiver) as Term;
  if (cut.kind === "Unquote") return cut.values[0] as Expression;
  return cut === receiver
    ? quote(cut, path)
    : instance(context.helper(RESOLUTION, "__concatenated", path), [quote(cut, path)]);
}

/** Keeps the lines between a receiver and the name after it, since `__LINE__` counts at the `(`. */
function withLineBreaks(receiver: Expression, { path, context }: CallSite): Expression {
  const callee: Path | undefined = path.is("CallExpression") ? path.get("callee") : undefined;
  if (!callee?.is("MemberExpression")) return receiver;
  const { source, tokens } = context.file;
  const gap = { start: context.locate(callee.get("object")).end, end: context.locate(callee).end };
  const firstLine = source.line(gap.start);
  // A comment that ends the receiver's line goes into its string, with the line break.
  const isCommented = tokens
    .commentsIn(gap)
    .some(({ kind, start }) => kind === "line" && source.line(start) === firstLine);
  const lines = source.line(gap.end) - firstLine - (isCommented ? 1 : 0);
  return lines > 0 ? binary("~", [receiver, string("\n".repeat(lines))]) : receiver;
}

/** In a string, a `$` that belongs to brackets outside it parses only by its long name. */
function quote(code: Term, call: Path): Expression {
  return quoted(isWithinIndexing(call) ? withDollarAs(() => identifier("__dollar"), code) : code);
}

function array(elements: readonly Expression[]): Expression {
  return make("ArrayLiteral", { elements });
}
