import type { Tokens } from "../../grammar/index.js";
import type { Context } from "../context.js";
import type { Lowering } from "../lowering.js";
import { stateConditionType, statePointerTypes } from "./addresses.js";
import { checkParameter } from "./checks.js";
import { lowerDirectAssignment, lowerDirectCall, lowerDirectName } from "./direct-calls.js";
import { lowerFunction } from "./functions.js";
import { addHeldForwarders } from "./held-forwarders.js";
import { markedNames } from "./marked-function.js";
import { lowerNestedName } from "./nested-names.js";
import { addHeading } from "./rival-templates.js";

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
      TemplateDeclaration: addHeading,
      DeclarationBlock: addHeldForwarders,

      CallExpression: lowerDirectCall,
      AssignExpression: lowerDirectAssignment,
      MemberExpression: lowerDirectName,

      Identifier: lowerNestedName,
      VariableDeclaration: statePointerTypes,
      DeclaringCondition: stateConditionType,
    },
  },
];

/** The names of functions with an `@rvalue` parameter, but for plain calls: `super.f(…)`, `&f`, `map!f`, `f(T)(…)`. */
function usesToLower(context: Context): number[] {
  const { tokens } = context.file;
  const names = markedNames(context);
  const hits: number[] = [];
  for (let token = 0; names.size > 0 && token < tokens.count; token++) {
    const isName = tokens.is(token, "identifier");
    if (!(isName || tokens.is(token, "this")) || !names.has(tokens.text(token))) continue;
    if (mayNameTemplate(tokens, token) || (isName && !isPlainCall(tokens, token))) hits.push(token);
  }
  return hits;
}

function isPlainCall(tokens: Tokens, name: number): boolean {
  return tokens.is(name + 1, "(") && !tokens.is(name - 1, ".") && !tokens.is(name - 1, "!");
}

function mayNameTemplate(tokens: Tokens, name: number): boolean {
  return tokens.is(name + 1, "(") && (tokens.is(name - 1, "template") || tokens.is(tokens.partners[name + 1] + 1, "("));
}
