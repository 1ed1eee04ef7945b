/**
 * A forwarder's call is virtual, so `super.f(rvalue)` in an override would call the override again. Such a call names
 * the forwarder with a template argument, which makes it call its own class's method.
 */

import { forEachNode, type SourceError } from "../../grammar/index.js";
import type * as Tree from "../../grammar/index.js";
import * as build from "../build.js";
import type { Context } from "../context.js";
import type { Path } from "../path.js";
import { classOfDirectCall, targetOf } from "./direct-targets.js";
import { asEarlierForwarder } from "./earlier-forwarders.js";
import { mayNameMarked } from "./marked-function.js";

const DIRECT = build.string("direct");

/** `super.f` or `Base.f`, with what it is given in any of the three ways to call it. */
interface Use {
  readonly callee: Path;
  readonly values: readonly Path[];
  /** The whole use, with another callee. */
  readonly rebuild: (callee: Tree.Expression) => Tree.Expression;
}

/** `super.handle(Event(1))` → `super.handle!"direct"(Event(1))` */
export function lowerDirectCall(node: Tree.CallExpression, path: Path<Tree.CallExpression>, context: Context) {
  if (!mayNameMarked(node.callee, context)) return undefined;
  const rebuild = (callee: Tree.Expression) => ({ ...node, callee });
  return lowerUse({ callee: path.get("callee"), values: path.all("arguments"), rebuild }, context);
}

/** `super.origin = Point(1)` → `super.origin!"direct" = Point(1)` */
export function lowerDirectAssignment(
  node: Tree.AssignExpression,
  path: Path<Tree.AssignExpression>,
  context: Context,
) {
  if (node.operator !== "=" || !mayNameMarked(node.left, context)) return undefined;
  const rebuild = (left: Tree.Expression) => ({ ...node, left });
  return lowerUse({ callee: path.get("left"), values: [path.get("right")], rebuild }, context);
}

/** `super.reset;` → `super.reset!"direct"();`, which passes the defaults. */
export function lowerDirectName(node: Tree.MemberExpression, path: Path<Tree.MemberExpression>, context: Context) {
  if (!mayNameMarked(node, context) || !isEvaluatedAlone(path)) return undefined;
  return lowerUse({ callee: path, values: [], rebuild: (callee) => build.call(callee) }, context);
}

function isEvaluatedAlone({ parent, key }: Path): boolean {
  if (parent?.is("ParenthesizedExpression")) return isEvaluatedAlone(parent);
  if (parent?.is("UnaryExpression")) return parent.node.operator !== "&";
  if (parent?.is("MemberExpression"))
    return !["mangleof", "stringof"].some((name) => isNamed(parent.node.member, name));
  const takesSymbol = parent?.is(
    "AliasBinding",
    "TargetFirstAlias",
    "TemplateInstance",
    "TraitsExpression",
    "TypeofExpression",
  );
  return !takesSymbol && key !== "callee" && !(key === "left" && parent?.is("AssignExpression"));
}

function isNamed(node: Tree.Node, name: string): boolean {
  return node.kind === "Identifier" && node.name === name;
}

function lowerUse({ callee, values, rebuild }: Use, context: Context): Tree.Expression | undefined {
  if (!callee.is("MemberExpression")) return undefined;
  const { member } = callee.node;
  const type = classOfDirectCall(callee, context.index);
  if (!type || member.kind !== "Identifier") return undefined;
  // A forwarder's own call is the one that must not be virtual.
  const caller = callee.closest("FunctionDeclaration");
  if (caller && asEarlierForwarder(caller.node)) return undefined;
  const target = targetOf(callee, values, context.index);
  if (target === "function") return undefined;
  if (target === "forwarderOrTemplate") throw undecided(callee, member, "a template", context);
  // The choice is a mixin, and code that an expansion has cut into strings can't be quoted once more.
  if (target === "forwarderOrFunction" && values.some(({ node }) => isCut(node))) {
    throw undecided(callee, member, "another function", context);
  }
  context.explain("Asks the forwarder for the named class's own method, since its usual call is virtual.");
  const direct = rebuild({ ...callee.node, member: build.instance(member, [DIRECT]) });
  if (target === "forwarder") return direct;
  const choice = directIfNeeded({ type, member, direct, rebuild }, callee, context);
  return build.mixin([build.quoted(rebuild(build.make("Unquote", { code: callee.node, values: [choice] })))]);
}

function undecided(callee: Path, { name }: Tree.Identifier, rival: string, context: Context): SourceError {
  const message = `cannot tell whether this call goes to the \`@rvalue\` overload of \`${name}\` or to ${rival}`;
  return context.error(callee, "ambiguous-direct-call", `${message}; put the arguments in variables first`);
}

function isCut(value: Tree.Node): boolean {
  let found = false;
  forEachNode(value, ({ kind }) => {
    found ||= kind === "Unquote";
    return kind !== "QuotedCode";
  });
  return found;
}

interface Choice extends Pick<Use, "rebuild"> {
  readonly type: Tree.Term;
  readonly member: Tree.Identifier;
  readonly direct: Tree.Expression;
}

/** A constant that is `!"direct"` if the forwarder takes the call and no function of the class does, or else empty. */
function directIfNeeded({ type, member, direct, rebuild }: Choice, at: Path, context: Context): Tree.Expression {
  const [isPlain, overload] = [context.temporary("isPlain", at), context.temporary("overload", at)];
  const compiles = (use: Tree.Expression) => build.traits("compiles", [build.detached(use)]);
  const overloads = build.traits("getOverloads", [type, build.string(member.name)]);
  const noteOverload = { ...build.assign(isPlain, compiles(rebuild(overload))), operator: "|=" as const };
  const suffix = { condition: isPlain, consequent: build.string(""), alternative: build.string('!"direct"') };
  return build.call(
    build.lambda([
      build.variable(isPlain, build.unary("!", compiles(direct))),
      build.staticForeach(overload, overloads, build.statement(noteOverload)),
      build.returning(build.make("ConditionalExpression", suffix)),
    ]),
  );
}
