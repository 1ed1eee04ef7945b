import { childKeys, childrenAt, isNodeArray, NodeList, nodesOf } from "../grammar/tree/index.js";
import type { Node, NodeKind, NodeOf } from "../grammar/tree/index.js";

/** The node that a field holds, or that its list holds. */
type ChildIn<Field> = Field extends Iterable<infer Item> ? Extract<Item, Node> : Extract<Field, Node>;

/** Chains of these, such as `else if` or `a.b().c[0]`, can be thousands deep. */
function isLink(kind: NodeKind): boolean {
  switch (kind) {
    case "MemberExpression":
    case "CallExpression":
    case "IndexExpression":
    case "ConditionalExpression":
    case "IfStatement":
    case "ConditionalCompilation":
      return true;
    default:
      return false;
  }
}

/** A node with the way to it from its module. Trees share nodes, so only a path tells where a node stands. */
export class Path<N extends Node = Node> {
  /** The name index's memory of the scope here. A `WeakMap` of so many short-lived keys would slow down the collector. */
  declare scope: object | undefined;
  /** Nodes have a hundred shapes and paths one, so the kind is much faster to read here. */
  declare private readonly nodeKind: NodeKind;
  /** How many parents it has. */
  declare readonly depth: number;
  /** The topmost of the links right above it, or else itself. */
  declare private readonly chainTop: Path;

  constructor(
    readonly node: N,
    readonly parent?: Path,
    /** The parent's field that holds the node. */
    readonly key = "",
    /** The node's place in that field, if it is a list. */
    readonly index?: number,
  ) {
    this.nodeKind = node.kind;
    this.scope = undefined;
    this.depth = parent ? parent.depth + 1 : 0;
    this.chainTop = parent && isLink(parent.nodeKind) ? parent.chainTop : this;
  }

  /** A rest parameter would make an array for each call, and nothing is called more often. */
  is<Kind extends NodeKind>(a: Kind, b?: Kind, c?: Kind, d?: Kind, e?: Kind, f?: Kind): this is Path<NodeOf<Kind>> {
    const kind = this.nodeKind;
    return kind === a || (b !== undefined && (kind === b || kind === c || kind === d || kind === e || kind === f));
  }

  isOneOf<Kind extends NodeKind>(kinds: readonly Kind[]): this is Path<NodeOf<Kind>> {
    return (kinds as readonly NodeKind[]).includes(this.nodeKind);
  }

  /** The path of the single child in a field. */
  get<Key extends keyof N & string>(key: Key): Path<ChildIn<N[Key]>> | Extract<N[Key], undefined> {
    const child = this.node[key];
    return child && new Path(child as ChildIn<N[Key]>, this, key);
  }

  /** The path of one item of a list, parsing no other. */
  at<Key extends keyof N & string>(key: Key, index: number): Path<ChildIn<N[Key]>> {
    const list = childrenAt(this.node, key);
    const child = list instanceof NodeList ? list.slots[index].node : nodesOf(list)[index];
    return new Path(child as ChildIn<N[Key]>, this, key, index);
  }

  /** The paths of all items of a list. */
  all<Key extends keyof N & string>(key: Key): Path<ChildIn<N[Key]>>[] {
    return this.pathsIn(key) as Path<ChildIn<N[Key]>>[];
  }

  children(): Path[] {
    const paths: Path[] = [];
    for (const key of childKeys(this.node)) for (const path of this.pathsIn(key)) paths.push(path);
    return paths;
  }

  /** The nearest node above this one that has one of the kinds. */
  closest<Kind extends NodeKind>(...kinds: Kind[]): Path<NodeOf<Kind>> | undefined {
    const wantsLink = kinds.some(isLink);
    let path = wantsLink ? this.parent : this.outer;
    while (path && !path.isOneOf(kinds)) path = wantsLink ? path.parent : path.outer;
    return path;
  }

  /** The nearest node above this one that is no link of a chain. Climbing so skips a long chain at once. */
  get outer(): Path | undefined {
    return this.chainTop.parent;
  }

  /** The path at a depth on the way to this one, or this one if it is not as deep. */
  ancestorAt(depth: number): Path {
    if (this.depth <= depth) return this;
    let path: Path = this.chainTop.depth >= depth ? this.chainTop : this;
    while (path.parent && path.depth > depth) {
      path = path.parent.chainTop.depth >= depth ? path.parent.chainTop : path.parent;
    }
    return path;
  }

  /** Whether the item stands among a module's, an aggregate's or a template's declarations, and not among statements. */
  isAmongDeclarations(): boolean {
    let holder = this.outer;
    while (holder?.is("StaticForeach")) holder = holder.outer;
    return holder?.is("Module", "DeclarationBlock") === true;
  }

  private pathsIn(key: string): Path[] {
    const children = childrenAt(this.node, key);
    const isList = children instanceof NodeList || isNodeArray(children);
    return nodesOf(children).map((child, index) => new Path(child, this, key, isList ? index : undefined));
  }
}
