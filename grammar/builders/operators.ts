/** Groups the flat run of operands, operators and suffixes that the grammar reads. */

import { sourceError } from "../diagnostic.js";
import { nodeAt, OPERATOR_PRECEDENCE, Precedence } from "../tree/index.js";
import type * as Tree from "../tree/index.js";
import { append, reduction, type Token } from "./node.js";

type Prefix =
  | { readonly role: "unary"; readonly start: number; readonly operator: Tree.UnaryExpression["operator"] }
  | { readonly role: "cast"; readonly start: number; readonly attributes: Tree.Attribute[]; readonly type?: Tree.Type };

/** An operand whose prefixes, innermost first, wait until its suffixes are on. */
interface Prefixed {
  readonly kind: "Prefixed";
  readonly prefixes: Prefix[];
  readonly primary: Tree.Expression;
}

type Start = Tree.Expression | Prefixed;

type Suffix = { readonly end: number } & (
  | { readonly role: "member"; readonly member: Tree.MemberExpression["member"] }
  | { readonly role: "call"; readonly list: Tree.Argument[] }
  | { readonly role: "index"; readonly list: Tree.IndexExpression["arguments"] }
  | { readonly role: "postfix"; readonly operator: "++" | "--" }
);

type Tail =
  | Suffix
  | { readonly role: "binary"; readonly operator: Tree.BinaryOperator; readonly operand: Start }
  | { readonly role: "assignment"; readonly operator: `${string}=`; readonly operand: Start }
  | { readonly role: "conditional"; readonly consequent: Tree.Expression; readonly operand: Start }
  | { readonly role: "expansion"; readonly end: number }
  | { readonly role: "fold"; readonly operator: Tree.BinaryOperator; readonly end: number };

type Chain = [Start, ...Tail[]];

export function chain(start: Start, tail: Tail): Chain {
  return [start, tail];
}

export function unaryPrefix({ start, text }: Token<Tree.UnaryExpression["operator"]>): Prefix {
  return { role: "unary", start, operator: text };
}

export function castPrefix(attributes: Tree.Attribute[], type?: Tree.Type): Prefix {
  return { role: "cast", start: reduction.start, attributes, type };
}

export function prefixed(prefix: Prefix, operand: Start): Prefixed {
  if (operand.kind !== "Prefixed") return { kind: "Prefixed", prefixes: [prefix], primary: operand };
  operand.prefixes.push(prefix);
  return operand;
}

export function infix(operator: string, operand: Start): Tail {
  return operator in OPERATOR_PRECEDENCE
    ? { role: "binary", operator: operator as Tree.BinaryOperator, operand }
    : { role: "assignment", operator: operator as `${string}=`, operand };
}

export function conditional(consequent: Tree.Expression, operand: Start): Tail {
  return { role: "conditional", consequent, operand };
}

export function memberSuffix(member: Tree.MemberExpression["member"]): Tail {
  return { role: "member", member, end: reduction.end };
}

export function callSuffix(list: Tree.Argument[]): Tail {
  return { role: "call", list, end: reduction.end };
}

export function indexSuffix(list: Tree.IndexExpression["arguments"]): Tail {
  return { role: "index", list, end: reduction.end };
}

export function postfixSuffix({ text, end }: Token<"++" | "--">): Tail {
  return { role: "postfix", operator: text, end };
}

export function expansionSuffix(): Tail {
  return { role: "expansion", end: reduction.end };
}

export function foldSuffix({ text }: Token<Tree.BinaryOperator>): Tail {
  return { role: "fold", operator: text, end: reduction.end };
}

export function expression(run: Chain): Tree.Expression {
  return new Grouping(run).whole();
}

function withSuffix(object: Tree.Expression, suffix: Tail | undefined): Tree.Expression | undefined {
  const { start } = object;
  switch (suffix?.role) {
    case "member":
      return nodeAt("MemberExpression", start, suffix.end, { object, member: suffix.member });
    case "call":
      return nodeAt("CallExpression", start, suffix.end, { callee: object, arguments: suffix.list });
    case "index":
      return nodeAt("IndexExpression", start, suffix.end, { object, arguments: suffix.list });
    case "postfix":
      return nodeAt("PostfixExpression", start, suffix.end, { operand: object, operator: suffix.operator });
    default:
      return undefined;
  }
}

function withPrefix(operand: Tree.Expression, prefix: Prefix): Tree.Expression {
  return prefix.role === "unary"
    ? nodeAt("UnaryExpression", prefix.start, operand.end, { operator: prefix.operator, operand })
    : nodeAt("CastExpression", prefix.start, operand.end, {
        attributes: prefix.attributes,
        type: prefix.type,
        operand,
      });
}

function binary(operands: Tree.Expression[], operators: Tree.BinaryOperator[]): Tree.BinaryExpression {
  return nodeAt("BinaryExpression", operands[0].start, operands[operands.length - 1].end, { operands, operators });
}

/** Precedence climbing. What groups from the right is gathered first, so that a long run needs no deep recursion. */
class Grouping {
  private position = 1;

  constructor(private readonly run: Chain) {}

  whole(): Tree.Expression {
    const whole = this.assignment(this.run[0]);
    if (this.peek()) {
      const message = "put parentheses around an expansion or a fold before you index it, call it or take its member";
      throw sourceError("syntax", reduction.source, reduction, message);
    }
    return whole;
  }

  private peek(): Tail | undefined {
    return this.position < this.run.length ? (this.run[this.position] as Tail) : undefined;
  }

  private assignment(start: Start): Tree.Expression {
    let right = this.conditional(start);
    const targets = [];
    for (let tail = this.peek(); tail?.role === "assignment"; tail = this.peek()) {
      this.position++;
      targets.push({ left: right, operator: tail.operator });
      right = this.conditional(tail.operand);
    }
    for (let target = targets.pop(); target; target = targets.pop()) {
      right = nodeAt("AssignExpression", target.left.start, right.end, {
        left: target.left,
        operator: target.operator,
        right,
      });
    }
    return right;
  }

  private conditional(start: Start): Tree.Expression {
    let alternative = this.binary(start, Precedence.orOr);
    const arms = [];
    for (let tail = this.peek(); tail?.role === "conditional"; tail = this.peek()) {
      this.position++;
      arms.push({ condition: alternative, consequent: tail.consequent });
      alternative = this.binary(tail.operand, Precedence.orOr);
    }
    for (let arm = arms.pop(); arm; arm = arms.pop()) {
      alternative = nodeAt("ConditionalExpression", arm.condition.start, alternative.end, { ...arm, alternative });
    }
    return alternative;
  }

  private binary(start: Start, lowest: number): Tree.Expression {
    let left = this.pattern(start);
    for (let tail = this.peek(); tail?.role === "binary" || tail?.role === "fold"; tail = this.peek()) {
      const precedence = OPERATOR_PRECEDENCE[tail.operator];
      if (precedence < lowest) break;
      left = tail.role === "fold" ? this.fold(left, tail.operator, tail.end) : this.operatorRun(left, precedence);
    }
    return left;
  }

  private operatorRun(first: Tree.Expression, precedence: number): Tree.Expression {
    let operands = [first];
    let operators: Tree.BinaryOperator[] = [];
    for (let tail = this.peek(); tail?.role === "binary"; tail = this.peek()) {
      if (OPERATOR_PRECEDENCE[tail.operator] !== precedence) break;
      this.position++;
      operators = append(operators, tail.operator);
      operands = append(operands, this.binary(tail.operand, precedence + 1));
    }
    return binary(operands, operators);
  }

  private fold(left: Tree.Expression, operator: Tree.BinaryOperator, end: number): Tree.Expression {
    this.position++;
    const tail = this.peek();
    if (tail?.role !== "binary" || tail.operator !== operator) {
      return nodeAt("Fold", left.start, end, { left, operator, right: undefined });
    }
    this.position++;
    const right = this.binary(tail.operand, OPERATOR_PRECEDENCE[operator] + 1);
    return nodeAt("Fold", left.start, right.end, { left, operator, right });
  }

  /** `...` takes the whole unary expression on its left. */
  private pattern(start: Start): Tree.Expression {
    const pattern = this.unary(start);
    const tail = this.peek();
    if (tail?.role !== "expansion") return pattern;
    this.position++;
    return nodeAt("Expansion", pattern.start, tail.end, { pattern });
  }

  /** Suffixes bind tightest, then `^^`, then prefixes: `-a.b ^^ c` is `-((a.b) ^^ c)`. */
  private unary(start: Start): Tree.Expression {
    let operand = start.kind === "Prefixed" ? start.primary : start;
    for (let longer = withSuffix(operand, this.peek()); longer; longer = withSuffix(operand, this.peek())) {
      this.position++;
      operand = longer;
    }
    const tail = this.peek();
    if (tail?.role === "binary" && tail.operator === "^^") {
      this.position++;
      operand = binary([operand, this.unary(tail.operand)], ["^^"]);
    }
    return start.kind === "Prefixed" ? start.prefixes.reduce(withPrefix, operand) : operand;
  }
}
