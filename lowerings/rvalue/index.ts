import type { Tokens } from "../../grammar/index.js";
import type { Context } from "../context.js";
import type { Lowering } from "../lowering.js";
import { addressOfNested, stateConditionType, statePointerTypes } from "./addresses.js";
import { checkParameter } from "./checks.js";
import { lowerDirectAssignment, lowerDirectCall, lowerDirectName } from "./direct-calls.js";
import { lowerFunction } from "./functions.js";
import { addHeldForwarders } from "./held-forwarders.js";
import { markedNames } from "./marked-function.js";

export const rvalue: readonly Lowering[] = [
  {
    name: "@rvalue parameters",
    example: "void draw(@rvalue ref const Vec v)",
    description: "Takes the parameter by `ref`, and adds a template that forwards rvalues to the function.",
    triggers: [{ token: "identifier", word: "rvalue", test: (tokens, index) => tokens.is(index - 1, "@") }],
    announce: usesToLower,
    visitor: {
      Parameter: checkParameter,
      FunctionDeclaration: lowerFunction,
      DeclarationBlock: addHeldForwarders,

      CallExpression: lowerDirectCall,
      AssignExpression: lowerDirectAssignment,
      MemberExpression: lowerDirectName,

      UnaryExpression: addressOfNested,
      VariableDeclaration: statePointerTypes,
      DeclaringCondition: stateConditionType,
    },
  },
];

/** The names of functions with an `@rvalue` parameter where they follow `&` or `.`, as in `&f` and `super.f`. */
function usesToLower(context: Context): number[] {
  const { tokens } = context.file;
  const names = markedNames(context);
  const hits: number[] = [];
  for (let token = 0; names.size > 0 && token < tokens.count; token++) {
    if (tokens.is(token, "identifier") && followsAddressOrDot(tokens, token) && names.has(tokens.text(token))) {
      hits.push(token);
    }
  }
  return hits;
}

function followsAddressOrDot(tokens: Tokens, name: number): boolean {
  let before = name - 1;
  while (tokens.is(before, "(")) before--;
  return tokens.is(before, "&") || tokens.is(name - 1, ".");
}
