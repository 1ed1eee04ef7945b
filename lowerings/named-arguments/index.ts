import type { Context } from "../context.js";
import type { Lowering, Visitor } from "../lowering.js";
import { lowerCall, parenthesizeAttribute } from "./calls.js";
import { refuseStrayName } from "./diagnostics.js";
import { moveEarlyDefaults } from "./early-defaults.js";
import { isQualifiedLiteral, isUnreleased } from "./releases.js";
import type { CallNode, CallSite } from "./site.js";
import { siteOf } from "./site.js";
import { lowerInstance } from "./template-arguments.js";
import { DEFAULT_BEFORE_REQUIRED, NAME_IN_CALL, NAME_IN_INSTANCE, namesInCalls } from "./triggers.js";
import type { Path } from "../path.js";

const FIRST_RELEASE = 2108;

function callsWhere(applies: (site: CallSite) => boolean): Visitor {
  const visit = (node: CallNode, path: Path<CallNode>, context: Context) => {
    const site = siteOf(node, path, context);
    return site && applies(site) ? lowerCall(site) : undefined;
  };
  return { CallExpression: visit, NewExpression: visit, NewAnonymousClass: visit, AtAttribute: parenthesizeAttribute };
}

/** For an older target, no call with names is left by the time these lowerings run. */
function callsLeftAsWritten({ options, file }: Context): number[] {
  return options.target < FIRST_RELEASE ? [] : namesInCalls(file.tokens);
}

export const namedArguments: readonly Lowering[] = [
  // First, so that the name index can see into the instances that the calls name.
  {
    name: "named template arguments",
    example: "Matrix!(cols: 3, rows: 2)",
    description: "Puts template arguments in the order of their parameters.",
    triggers: [NAME_IN_INSTANCE],
    visitor: { TemplateInstance: lowerInstance },
  },
  {
    name: "named arguments",
    example: "resize(height: 24, width: 80)",
    description: "Puts arguments in the order of their parameters, and passes the defaults that they skip.",
    since: FIRST_RELEASE,
    triggers: [NAME_IN_CALL],
    visitor: { ...callsWhere(() => true), NamedArgument: refuseStrayName },
  },
  {
    name: "named arguments in qualified literals",
    example: "const Point(y: 2)",
    description: "Puts the arguments of a qualified literal in the order of its fields.",
    since: 2113,
    triggers: [],
    announce: callsLeftAsWritten,
    visitor: callsWhere(isQualifiedLiteral),
  },
  {
    name: "names after a variadic or an undeduced default",
    example: 'log(1, 2, file: "x")',
    description: "Makes a positional call where no compiler can deduce a template's arguments from a named one.",
    triggers: [],
    announce: callsLeftAsWritten,
    visitor: callsWhere(isUnreleased),
  },
  // Last, since the calls in this file read the defaults where they were written.
  {
    name: "defaults before required parameters",
    example: "void f(int a = 1, int b)",
    description: "Moves a default that precedes a required parameter into an attribute, where callers find it.",
    since: FIRST_RELEASE,
    triggers: [DEFAULT_BEFORE_REQUIRED],
    visitor: { ParameterList: moveEarlyDefaults },
  },
];
