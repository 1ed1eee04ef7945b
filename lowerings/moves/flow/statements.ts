import type * as Tree from "../../../grammar/index.js";
import type { FunctionNode } from "../uses/survey.js";
import type { Mention } from "../uses/variables.js";
import { constantOf, ExpressionFlow, type Followed } from "./expressions.js";
import { FlowGraph, type Point } from "./graph.js";
import { Jumps } from "./jumps.js";

export interface Flow {
  readonly graph: FlowGraph;
  /** The point of each mention that is a read. */
  readonly points: ReadonlyMap<Mention, Point>;
}

/** The control-flow graph of a function, without the functions that are nested in it. */
export function flowOf(node: FunctionNode, followed: Followed, source: Tree.Source): Flow {
  return new StatementFlow(followed, source).addFunction(node);
}

class StatementFlow {
  readonly #graph = new FlowGraph();
  readonly #exit = this.#graph.point();
  readonly #expressions: ExpressionFlow;
  readonly #jumps: Jumps;

  constructor(
    private readonly followed: Followed,
    source: Tree.Source,
  ) {
    this.#expressions = new ExpressionFlow(this.#graph, followed);
    this.#jumps = new Jumps(this.#graph, source);
  }

  /** The `in` contracts are left out: they run first, and nothing moves in them. */
  addFunction(node: FunctionNode): Flow {
    const { body } = node;
    if (body?.kind === "BlockStatement") this.#addScope(body);
    else this.#expressions.add(body?.value);
    this.#graph.goOnTo(this.#exit);
    for (const contract of "contracts" in node ? node.contracts : []) {
      if (contract.keyword === "in") continue;
      if (contract.kind === "BlockContract") this.#addScope(contract.body);
      else this.#expressions.add(contract);
    }
    for (const read of this.followed.readsAtExit) this.#graph.link(this.#exit, this.#graph.point(read));
    this.#jumps.finish();
    return { graph: this.#graph, points: this.#expressions.points };
  }

  #addScope(node: Tree.Statement | undefined): void {
    this.#graph.scope(() => this.#addUnscoped(node));
  }

  /** Adds a statement whose braces, if it has any, open no scope. */
  #addUnscoped(node: Tree.Statement | undefined): void {
    if (node?.kind === "BlockStatement" || node?.kind === "DeclarationBlock") this.#addAll(node.items);
    else if (node) this.#add(node);
  }

  #addAll(items: Iterable<Tree.Statement>): void {
    for (const item of items) this.#add(item);
  }

  #add(node: Tree.Statement): void {
    const graph = this.#graph;
    switch (node.kind) {
      case "ExpressionStatement":
        return this.#expressions.addDiscarded(node.expression);
      case "VariableDeclaration":
        return node.declarators.forEach((declarator) => this.#expressions.add(declarator));
      case "BlockStatement":
        return this.#addScope(node);
      case "DeclarationBlock":
        return this.#addUnscoped(node);
      case "PragmaStatement":
        return this.#addUnscoped(node.body);
      case "IfStatement":
        this.#expressions.add(node.condition);
        return this.#addBranches(node, (branch) => this.#addScope(branch));
      case "ConditionalCompilation":
        return this.#jumps.conditionally(() => this.#addBranches(node, (branch) => this.#addUnscoped(branch)));
      case "WhileStatement":
        return this.#addTestedLoop(node);
      case "ForStatement":
        return graph.scope(() => {
          this.#addUnscoped(node.initializer);
          this.#addTestedLoop(node);
        });
      case "DoStatement":
        return this.#addDo(node);
      case "ForeachStatement":
        return this.#addWalk(node, node.aggregate, () => this.#addForeach(node));
      case "StaticForeach":
        return this.#addWalk(node, node.aggregate, () => this.#jumps.conditionally(() => this.#addForeach(node)));
      case "WithStatement":
        return this.#addWalk(node, node.subject, () => this.#addUnscoped(node.body));
      case "SynchronizedStatement":
        return this.#addWalk(node, node.lock, () => this.#addUnscoped(node.body));
      case "SwitchStatement":
        this.#expressions.add(node.condition);
        return this.#jumps.switch(() => this.#addScope(node.body));
      case "CaseStatement":
      case "DefaultStatement":
        this.#jumps.case(node);
        return graph.scope(() => this.#addAll(node.items));
      case "LabeledStatement":
        return this.#addLabeled(node);
      case "BreakStatement":
        return this.#jumps.break(node.label?.name);
      case "ContinueStatement":
        return this.#jumps.continue(node.label?.name);
      case "GotoStatement":
        return this.#jumps.goto(node);
      case "ReturnStatement":
        this.#expressions.add(node.value);
        return graph.jump(graph.depart(), this.#exit);
      case "TryStatement":
        return this.#addTry(node);
      case "ScopeGuardStatement":
        return node.event === "failure" ? this.#openFailureGuard(node.body) : this.#openCleanup(node.body);
      default:
        // Any other declaration runs no code here, and what it or an `asm` mentions never moves.
        return;
    }
  }

  #addBranches(node: Tree.IfStatement | Tree.ConditionalCompilation, add: (branch?: Tree.Statement) => void): void {
    const consequent = this.#graph.branch(this.#graph.current, () => add(node.consequent));
    add(node.alternative);
    this.#graph.join([consequent]);
  }

  #addTestedLoop(node: Tree.WhileStatement | Tree.ForStatement): void {
    const graph = this.#graph;
    const [after, nextTurn, head] = [graph.point(), graph.point(), graph.step()];
    this.#expressions.add(node.condition);
    if (node.condition && constantOf(node.condition) !== true) graph.link(graph.current, after);
    this.#jumps.within({ after, nextTurn }, () => this.#addScope(node.body));
    graph.goOnTo(nextTurn);
    if (node.kind === "ForStatement" && node.step) this.#expressions.addDiscarded(node.step);
    graph.goOnTo(head);
    graph.current = after;
  }

  #addDo({ body, condition }: Tree.DoStatement): void {
    const graph = this.#graph;
    const [after, nextTurn, head] = [graph.point(), graph.point(), graph.step()];
    this.#jumps.within({ after, nextTurn }, () => this.#addScope(body));
    graph.goOnTo(nextTurn);
    this.#expressions.add(condition);
    if (constantOf(condition) !== false) graph.link(graph.current, head);
    if (constantOf(condition) !== true) graph.link(graph.current, after);
    graph.current = after;
  }

  #addForeach({ kind, variables, body }: Tree.ForeachStatement | Tree.StaticForeach): void {
    const graph = this.#graph;
    const [after, head] = [graph.point(), graph.step()];
    graph.link(head, after);
    for (const variable of variables) this.#expressions.declare(variable);
    if (kind === "StaticForeach") this.#addScope(body);
    else this.#jumps.within({ after, nextTurn: head }, () => this.#addScope(body));
    graph.goOnTo(head);
    graph.current = after;
  }

  /** Adds a statement that holds on to its subject until it ends. */
  #addWalk(node: Tree.Statement, subject: Tree.Node | undefined, addBody: () => void): void {
    this.#expressions.add(subject);
    this.#graph.scope(() => {
      const reads = this.followed.walkedBy.get(node)?.map(({ variable, path }) => {
        return { effect: "read", variable, obstacle: { reason: "walked", at: path.node } } as const;
      });
      if (reads) this.#graph.openReading(reads);
      addBody();
    });
  }

  #addLabeled({ label, body }: Tree.LabeledStatement): void {
    const after = this.#graph.point();
    this.#jumps.label(label.name);
    this.#jumps.within({ label: label.name, after }, () => body && this.#add(body));
    this.#graph.join([after]);
  }

  #addTry({ body, catches, finalizer }: Tree.TryStatement): void {
    const graph = this.#graph;
    graph.scope(() => {
      if (finalizer) this.#openCleanup(finalizer);
      const handler = graph.point();
      graph.scope(() => {
        graph.openHandled(handler);
        this.#addUnscoped(body);
      });
      graph.join(catches.map((clause) => graph.branch(handler, () => this.#addScope(clause.body))));
    });
  }

  /** It is a `catch` that throws again. */
  #openFailureGuard(body: Tree.Statement): void {
    const handler = this.#graph.point();
    this.#graph.branch(handler, () => this.#addScope(body));
    this.#graph.openHandled(handler);
  }

  #openCleanup(body: Tree.Statement): void {
    this.#graph.openCleanedUp(
      () => this.#addScope(body),
      ({ scope }) => scope.start < body.start,
    );
  }
}
