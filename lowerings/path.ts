import { childKeys, childrenAt, isNodeArray, NodeList, nodesOf } from "../grammar/tree/index.js";
import type { Node, NodeKind, NodeOf } from "../grammar/tree/index.js";

/** The node that a field holds, or that its list holds. */
type ChildIn<Field> = Field extends Iterable<infer Item> ? Extract<Item, Node> : Extract<Field, Node>;

/** A node with the way to it from its module. Trees share nodes, so only a path tells where a node stands. */
export class Path<N extends Node = Node> {
  /** The name index's memory of the scope here. A `WeakMap` of so many short-lived keys would slow down the collector. */
  declare scope: object | undefined;
  /** Nodes have a hundred shapes and paths one, so the kind is much faster to read here. */
  declare private readonly nodeKind: NodeKind;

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
    let path: Path | undefined = this.parent;
    while (path && !(kinds as NodeKind[]).includes(path.nodeKind)) path = path.parent;
    return path as Path<NodeOf<Kind>> | undefined;
  }

  /** Whether the item stands among a module's, an aggregate's or a template's declarations, and not among statements. */
  isAmongDeclarations(): boolean {
    let holder = this.parent;
    while (holder?.is("ConditionalCompilation", "StaticForeach")) holder = holder.parent;
    return holder?.is("Module", "DeclarationBlock") === true;
  }

  private pathsIn(key: string): Path[] {
    const children = childrenAt(this.node, key);
    const isList = children instanceof NodeList || isNodeArray(children);
    return nodesOf(children).map((child, index) => new Path(child, this, key, isList ? index : undefined));
  }
}
