import { childKeys, childrenAt, nodesOf } from "../../../grammar/index.js";
import type { AssignExpression, Node } from "../../../grammar/index.js";
import { getOrCreate } from "../../support/cache.js";
import type { Path } from "../../path.js";
import type { Mention, Variable } from "../uses/variables.js";
import type { Access, FlowGraph, Point } from "./graph.js";

/** What the graph must know of the variables that it follows. */
export interface Followed {
  /** By the node of the name. */
  readonly mentions: ReadonlyMap<Node, Mention>;
  readonly declarations: ReadonlyMap<Node, Variable>;
  /** What the `=` of a statement does to the variable on its left. */
  readonly effectOfAssignment: (target: Mention) => Access["effect"];
  /** The variables that a `foreach`, `with` or `synchronized` goes over. */
  readonly walkedBy: ReadonlyMap<Node, readonly Mention[]>;
  /** The reads that follow every `return`, besides those of the function's own contracts. */
  readonly readsAtExit: readonly Access[];
}

/** Adds the accesses of expressions to a graph. */
export class ExpressionFlow {
  /** The point of each mention that is a read. */
  readonly points = new Map<Mention, Point>();
  /** The previous mention of each variable in the current full expression. */
  readonly #previous = new Map<Variable, Mention>();
  /** The reads to add after an operation whose operands share a variable. */
  readonly #shared = new Map<Node, Access[]>();

  constructor(
    private readonly graph: FlowGraph,
    private readonly followed: Followed,
  ) {}

  /** Adds a full expression, a declaration or a condition that declares. */
  add(node: Node | undefined): void {
    if (this.#previous.size > 0) this.#previous.clear();
    if (node) this.#evaluate(node);
  }

  /** Adds a full expression whose value is not used. Only there does an assignment surely start a new life. */
  addDiscarded(node: Node): void {
    if (node.kind === "ParenthesizedExpression") this.addDiscarded(node.inner);
    else if (node.kind === "CommaExpression") node.expressions.forEach((part) => this.addDiscarded(part));
    else if (node.kind === "TupleLiteral") node.elements.forEach((part) => this.addDiscarded(part));
    else if (node.kind === "AssignExpression" && node.operator === "=") this.#assign(node);
    else this.add(node);
  }

  #assign(node: AssignExpression): void {
    this.add(node.right);
    this.#store(node.left);
    this.#addSharedReads(node);
  }

  #store(left: Node): void {
    const target = this.followed.mentions.get(left);
    if (target) {
      const obstacle = { reason: "usedLater", at: left } as const;
      this.graph.step({ effect: this.followed.effectOfAssignment(target), variable: target.variable, obstacle });
    } else if (left.kind === "TupleLiteral") {
      left.elements.forEach((element) => this.#store(element));
    } else {
      this.#evaluate(left);
    }
  }

  #evaluate(node: Node): void {
    const { graph } = this;
    switch (node.kind) {
      case "Identifier":
        return this.#read(this.followed.mentions.get(node));
      case "FunctionLiteral":
      case "DeclarationBlock":
        return;
      case "ConditionalExpression": {
        this.#evaluate(node.condition);
        const consequent = graph.branch(graph.current, () => this.#evaluate(node.consequent));
        this.#evaluate(node.alternative);
        return graph.join([consequent]);
      }
      case "ThrowExpression":
        this.#evaluate(node.operand);
        return void graph.depart();
      case "BinaryExpression":
        return isShortCircuit(node) ? this.#shortCircuit(node.operands) : this.#operate(node);
      case "AssertExpression":
        this.#operate(node);
        return constantOf(node.arguments[0]) === false ? void graph.depart() : undefined;
      case "Declarator":
      case "UnpackDeclarator":
      case "DeclaringCondition":
        this.add(node.initializer);
        return this.declare(node.kind === "UnpackDeclarator" ? node.pattern : node);
      default:
        return this.#operate(node);
    }
  }

  #operate(node: Node): void {
    for (const key of childKeys(node)) {
      for (const child of nodesOf(childrenAt(node, key))) this.#evaluate(child);
    }
    this.#addSharedReads(node);
  }

  /** Starts the life of what a declarator, a loop variable or a pattern declares. */
  declare(node: Node): void {
    const variable = this.followed.declarations.get(node);
    if (variable) this.graph.step({ effect: "write", variable });
    if (node.kind === "Binding" && node.pattern) this.declare(node.pattern);
    if (node.kind === "TuplePattern") node.elements.forEach((element) => this.declare(element));
  }

  #shortCircuit(operands: readonly Node[]): void {
    const ends = operands.map((operand) => {
      this.#evaluate(operand);
      return this.graph.current;
    });
    this.graph.join(ends);
  }

  #read(mention: Mention | undefined): void {
    if (!mention) return;
    const { variable, path } = mention;
    const point = this.graph.step({ effect: "read", variable, obstacle: { reason: "usedLater", at: path.node } });
    this.points.set(mention, point);

    // An earlier operand may be a reference, which is read only when the operation runs, after the later ones.
    const previous = this.#previous.get(variable)?.path.node;
    this.#previous.set(variable, mention);
    const operation = previous && commonAncestor(path, previous);
    if (!operation || ordersOperands(operation)) return;
    const obstacle = { reason: "usedAlongside", at: previous } as const;
    getOrCreate(this.#shared, operation, () => []).push({ effect: "read", variable, obstacle });
  }

  #addSharedReads(operation: Node): void {
    for (const read of this.#shared.get(operation) ?? []) this.graph.step(read);
  }
}

/** The truth of `true`, `false`, `0` and `1`. */
export function constantOf(node: Node | undefined): boolean | undefined {
  const text = node?.kind === "Literal" ? node.text : node?.kind === "KeywordExpression" ? node.keyword : undefined;
  if (text === "true" || text === "1") return true;
  return text === "false" || text === "0" ? false : undefined;
}

function commonAncestor(path: Path, other: Node): Node {
  let ancestor = path;
  while (ancestor.parent && (ancestor.node.start > other.start || ancestor.node.end < other.end))
    ancestor = ancestor.parent;
  return ancestor.node;
}

function isShortCircuit(node: Node): boolean {
  return node.kind === "BinaryExpression" && (node.operators[0] === "&&" || node.operators[0] === "||");
}

function ordersOperands(node: Node): boolean {
  return isShortCircuit(node) || node.kind === "ConditionalExpression" || node.kind === "CommaExpression";
}
