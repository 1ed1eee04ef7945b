import type { Lowering } from "../lowering.js";
import { lowerDeclaration } from "./declarations.js";
import { lowerFold, regroup, ungroup } from "./folds.js";
import { lowerHost, lowerIndexOperator, lowerInnerNew } from "./hosts.js";
import { lowerExpansion } from "./lists.js";
import { HOSTS } from "./places.js";
import { lowerStatement } from "./statements.js";
import { mayExpand } from "./trigger.js";

export const expansion: readonly Lowering[] = [
  {
    name: "expansion",
    example: "g(f(args)...);",
    description: "The pattern is repeated for each element of its sequences.",
    triggers: [{ token: "...", test: mayExpand }],
    visitor: {
      Expansion: lowerExpansion,
      ParenthesizedExpression: (node, path, context) => lowerExpansion(node, path, context) ?? ungroup(node, path),
      ExpressionStatement: lowerStatement,
      VariableDeclaration: lowerDeclaration,
      Fold: lowerFold,
      BinaryExpression: regroup,
      ...Object.fromEntries(HOSTS.map((kind) => [kind, lowerHost])),
      AssignExpression: lowerIndexOperator,
      UnaryExpression: lowerIndexOperator,
      PostfixExpression: lowerIndexOperator,
      MemberExpression: lowerInnerNew,
    },
  },
];
