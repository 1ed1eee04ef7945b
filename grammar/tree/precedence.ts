import type { BinaryOperator } from "./expressions.js";
import type { Node } from "./nodes.js";

/** How tightly each form of expression binds; higher is tighter. */
export const Precedence = {
  comma: 0,
  assignment: 1,
  conditional: 2,
  orOr: 3,
  andAnd: 4,
  or: 5,
  xor: 6,
  and: 7,
  comparison: 8,
  shift: 9,
  sum: 10,
  product: 11,
  unary: 12,
  power: 13,
  postfix: 14,
} as const;

const { orOr, andAnd, or, xor, and, comparison, shift, sum, product, power } = Precedence;

// prettier-ignore
export const OPERATOR_PRECEDENCE: Readonly<Record<BinaryOperator, number>> = {
  "||": orOr, "&&": andAnd, "|": or, "^": xor, "&": and,
  "==": comparison, "!=": comparison, "<": comparison, "<=": comparison, ">": comparison, ">=": comparison,
  is: comparison, "!is": comparison, in: comparison, "!in": comparison,
  "<<": shift, ">>": shift, ">>>": shift, "+": sum, "-": sum, "~": sum, "*": product, "/": product, "%": product,
  "^^": power,
};

export function precedenceOf(node: Node): number {
  switch (node.kind) {
    case "CommaExpression":
      return Precedence.comma;
    case "AssignExpression":
    case "ThrowExpression":
      return Precedence.assignment;
    case "FunctionLiteral":
      return node.body.kind === "ArrowBody" ? Precedence.assignment : Precedence.postfix;
    case "ConditionalExpression":
      return Precedence.conditional;
    case "BinaryExpression":
      return OPERATOR_PRECEDENCE[node.operators[0]];
    case "Fold":
      return OPERATOR_PRECEDENCE[node.operator];
    case "UnaryExpression":
    case "CastExpression":
    case "Expansion":
      return Precedence.unary;
    case "NewExpression":
      return node.arguments ? Precedence.postfix : Precedence.unary;
    default:
      return Precedence.postfix;
  }
}
