import { anchorOf, childKeys, childrenAt, copyOf, isNodeArray, isUntouched, lowerBound } from "../../grammar/index.js";
import {
  isStackOverflow,
  NodeList,
  originOf,
  replacing,
  setChildren,
  SourceError,
  tooComplex,
} from "../../grammar/index.js";
import type { Children, Module, Node, Range, Slot, Statement } from "../../grammar/index.js";
import { block, make } from "../build.js";
import type { Context } from "../context.js";
import type { Lowering, Replacement } from "../lowering.js";
import { Path } from "../path.js";

type Result = Node | readonly Node[];
type Visit = (node: Node, path: Path, context: Context) => Replacement;

/** One pass of one visitor. It parses and enters only what holds a hit, and copies only what leads to a change. */
export class Walk {
  constructor(
    private readonly lowering: Pick<Lowering, "name" | "description" | "visitor">,
    /** Sorted offsets. Without them, everything is parsed and visited. */
    private readonly hits: readonly number[] | undefined,
    private readonly context: Context,
  ) {}

  over(module: Module): Module {
    return this.visit(new Path(module)) as Module;
  }

  private holdsHit({ start, end }: Range): boolean {
    return !this.hits || this.hits[lowerBound(this.hits, start)] < end;
  }

  private enters(node: Node): boolean {
    if (isUntouched(node) && !this.holdsHit(node)) return false;
    return childKeys(node).length > 0 || this.lowering.visitor[node.kind] !== undefined;
  }

  private visit(path: Path): Result {
    const before = path.node;
    let copy: Node | undefined;
    let following: readonly Node[] | undefined;
    const keys = childKeys(before);
    for (let place = 0; place < keys.length; place++) {
      const key = keys[place];
      const children = childrenAt(before, key);
      if (children === undefined) continue;
      let after: Children = children;
      if (isNodeArray(children)) after = this.visitArray(children, path, key);
      else if (key === "items") after = this.visitSlots(children as NodeList<Node>, path, key);
      else if (this.enters(children as Node)) {
        const childPath = new Path(children as Node, path, key);
        const result = this.visit(childPath);
        // Braces would hide what a labelled statement declares, so the rest follow the label as its siblings.
        if (before.kind === "LabeledStatement" && isNodeArray(result)) [after, ...following] = result;
        else after = isNodeArray(result) ? inBraces(result, childPath) : result;
      }
      if (after !== children) setChildren((copy ??= copyOf(before)), key, after);
    }
    const result = this.apply(copy ?? before, path);
    return following?.length ? [result, following.map((node) => inPlaceOf(before, node))].flat() : result;
  }

  private visitArray(nodes: readonly Node[], parent: Path, key: string): readonly Node[] {
    let after: Node[] | undefined;
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      const result = this.enters(node) ? this.visit(new Path(node, parent, key, index)) : node;
      if (result !== node) after ??= nodes.slice(0, index);
      if (isNodeArray(result)) for (const item of result) after?.push(item);
      else after?.push(result);
    }
    return after ?? nodes;
  }

  private visitSlots(list: NodeList<Node>, parent: Path, key: string): NodeList<Node> {
    const { slots } = list;
    let after: Slot<Node>[] | undefined;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      const result = !slot.span || this.holdsHit(slot.span) ? this.visitSlot(slot, parent, key, index) : undefined;
      if (result === undefined || result === slot.node) {
        after?.push(slot);
        continue;
      }
      after ??= slots.slice(0, index);
      for (const item of isNodeArray(result) ? result : [result]) after.push({ node: item });
    }
    return after ? new NodeList(after) : list;
  }

  private visitSlot(slot: Slot<Node>, parent: Path, key: string, index: number): Result | undefined {
    try {
      return this.visit(new Path(slot.node, parent, key, index));
    } catch (error) {
      if (!isStackOverflow(error) || !parent.is("Module")) return this.report(error);
      return this.report(tooComplex(this.context.file.source, slot.span ?? this.context.locate(slot.node)));
    }
  }

  private apply(node: Node, path: Path): Result {
    const { context, lowering } = this;
    const visit = lowering.visitor[node.kind] as Visit | undefined;
    if (!visit) return node;
    context.explanation = undefined;
    let result: Replacement;
    try {
      result = visit(node, path, context);
    } catch (error) {
      this.report(error);
    }
    if (result === undefined || result === node) return node;

    const { start, end } = context.locate(path);
    context.rewrites.push({
      feature: lowering.name,
      description: context.explanation ?? lowering.description,
      start,
      end,
    });
    if (!isNodeArray(result)) return inPlaceOf(node, result);
    return result.length === 1 ? inPlaceOf(node, result[0]) : result.map((item) => inPlaceOf(node, item));
  }

  /** The walk goes on after a fault of the source. Any other error is thrown on. */
  private report(error: unknown): undefined {
    if (!(error instanceof SourceError)) throw error;
    this.context.report(error.diagnostic);
  }
}

function inPlaceOf(old: Node, node: Node): Node {
  const anchor = anchorOf(old);
  if (anchor === undefined || anchor === anchorOf(node)) return node;
  return replacing(node, anchor === originOf(node) ? undefined : anchor);
}

function inBraces(items: readonly Node[], path: Path): Node {
  const statements = items as readonly Statement[];
  const braces = path.isAmongDeclarations()
    ? make("DeclarationBlock", { attributes: [], items: NodeList.of(statements) as never })
    : block(statements);
  return inPlaceOf(path.node, braces);
}
