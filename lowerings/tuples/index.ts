import type { Lowering } from "../lowering.js";
import { lowerAssignment, lowerAssignmentStatement } from "./assignments.js";
import { lowerCallbacks } from "./callbacks.js";
import { lowerDeclaration } from "./declarations.js";
import { lowerLiteral, lowerType } from "./literals.js";
import { lowerLoop, lowerStaticLoop } from "./loops.js";
import { lowerFunctionType, lowerParameters } from "./parameters.js";
import { refuseBraces } from "./spelling.js";
import { mayOpenBracedTuple, mayOpenTuple, mayPassCallback } from "./triggers.js";

export const tuples: readonly Lowering[] = [
  {
    name: "tuples",
    example: "auto (a, b) = (1, 2);",
    description: "Writes the tuple as a `std.typecons.Tuple`.",
    triggers: [
      { token: "(", test: mayOpenTuple },
      { token: "{", test: mayOpenBracedTuple },
      { token: "!", test: mayPassCallback },
    ],
    visitor: {
      TupleLiteral: lowerLiteral,
      TupleType: lowerType,
      VariableDeclaration: lowerDeclaration,
      AssignExpression: lowerAssignment,
      ExpressionStatement: lowerAssignmentStatement,
      ForeachStatement: lowerLoop,
      StaticForeach: lowerStaticLoop,
      FunctionDeclaration: lowerParameters,
      FunctionLiteral: lowerParameters,
      FunctionType: lowerFunctionType,
      TargetFirstAlias: lowerFunctionType,
      TemplateInstance: lowerCallbacks,
      StructInitializer: refuseBraces,
      BlockStatement: refuseBraces,
    },
  },
];
