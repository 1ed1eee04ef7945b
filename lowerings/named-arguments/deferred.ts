import type { Expression, Node, Term } from "../../grammar/index.js";
import { identifier, instance, keyword, make, mixin, parenthesized, quoted, string, typeOf } from "../build.js";
import { freeName } from "./defaults.js";
import { RESOLUTION } from "./helpers/index.js";
import { nameOf, valueOf, type CallSite } from "./site.js";

/** The strings that `__named` takes besides the arguments. */
interface Target {
  readonly receiver: Expression;
  readonly callee: Expression;
  readonly lookup?: Expression;
}

/** `r.m(y: 2, x: 1)` → `mixin(__named!("r", "m", [["y", "2"], ["x", "1"]]))`, which the compiler makes `r.m(1, 2)`. */
export function deferCall(site: CallSite): Node {
  const { context, path, written, receiverCount, call } = site;
  const { receiver, callee, lookup } = targetOf(site);
  const pairs = written.map((argument, place) => {
    const label = (nameOf(argument) ?? "") + (call.arguments[place + receiverCount].count === 1 ? "" : "...");
    return array([string(label), quoted(valueOf(argument))]);
  });
  context.explain("Has the compiler place the arguments, since only it can tell which function takes them and how.");
  const list = [receiver, callee, array(pairs), ...(lookup ? [lookup] : [])];
  const code = mixin([instance(context.helper(RESOLUTION, "__named", path), list)]);
  // A statement that is only `mixin(…)` must hold statements.
  return path.parent?.is("ExpressionStatement") ? parenthesized(code) : code;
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
    return { receiver: quoted(callee), callee: string("") };

  // A new identifier takes no comment along into the string, where the name must come first.
  const bare = identifier(name.kind === "Identifier" ? name.name : name.name.name);
  const called = name.kind === "Identifier" ? bare : instance(bare, name.arguments);
  const modules = modulesOf(site);
  if (callee.kind !== "MemberExpression") {
    const scoped = callee.kind === "ModuleScopedName" ? make("ModuleScopedName", { name: called }) : called;
    return { receiver: string(""), callee: quoted(scoped), lookup: modules };
  }
  const free = freeName(bare, site);
  return {
    receiver: quoted(callee.object),
    callee: quoted(called),
    lookup: modules ?? (free && free !== bare ? quoted(free) : undefined),
  };
}

function construction(head: Term, type: Term): Target {
  return { receiver: string("new"), callee: quoted(head), lookup: quoted(type) };
}

/** Front end 2.100 can't list an overload set that several modules make up, so each module is named. */
function modulesOf({ call, context, path }: CallSite): Expression | undefined {
  const free = call.candidates
    .flatMap(({ definition }) => definition?.template ?? definition ?? [])
    .filter(({ owner }) => !owner);
  const sets = new Map(free.map(({ module, name }) => [`${module.name}.${name}`, { module, name }]));
  if (new Set(free.map(({ module }) => module.name)).size < 2 || call.form === "method") return undefined;
  const helper = (name: string) => context.helper(RESOLUTION, name, path);
  const symbols = [...sets.values()].map(({ module, name }) =>
    instance(helper("__declared"), [instance(helper("__module"), [string(module.name)]), string(name)]),
  );
  return quoted(instance(helper("__List"), symbols));
}

function array(elements: readonly Expression[]): Expression {
  return make("ArrayLiteral", { elements });
}
