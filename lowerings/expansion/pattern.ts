import { anchorOf, forEachNode, mapChildren, originOf, REPLACES } from "../../grammar/index.js";
import type { Expression, Node, Term } from "../../grammar/index.js";
import { detached, index, make, mixin, quoted } from "../build.js";
import type { Context } from "../context.js";
import type { Path } from "../path.js";
import { guarded, isAliasable, isCostlyToIndex, lengthOfSequence, namesTemplate, ownerOfMembers } from "./access.js";
import { helper, type Site } from "./helpers.js";
import { leavesOf, type Leaf } from "./leaves.js";
import { spreadsCall } from "./misuse.js";
import { merged, standalone } from "./quotation.js";

/** More copies than this are harder to review than the general form. */
const MOST_COPIES = 8;
/** Up to this length, `__indexed` adds nothing. */
const SHORT_SEQUENCE = 32;

/** What stands before a `...`, and the forms in which it can be repeated. */
export class Pattern implements Site {
  readonly leaves: readonly Leaf[];
  /** By the parsed nodes, which are what a leaf and its lowered form have in common. */
  readonly #leafByOrigin = new Map<Node | undefined, Leaf>();
  readonly #lowered = new Map<Leaf, Term>();

  constructor(
    /** With the expansions inside it lowered. */
    readonly node: Term,
    readonly path: Path,
    readonly context: Context,
  ) {
    this.leaves = leavesOf(path, context);
    for (const leaf of this.leaves) this.#leafByOrigin.set(originOf(leaf.path.node), leaf);
    forEachNode(node, (part) => {
      const leaf = this.#leafAt(part);
      if (leaf) this.#lowered.set(leaf, part as Term);
    });
  }

  /** Whether the source shows which terms are the sequences. */
  get isSure(): boolean {
    return this.leaves.length > 0 && this.leaves.every((leaf) => leaf.isSure && !spreadsCall(leaf));
  }

  /** The leaf that is all of the pattern, as in `args...`. */
  get onlyLeaf(): Leaf | undefined {
    const [leaf] = this.leaves;
    return this.leaves.length === 1 && leaf.path.node === this.path.node && !spreadsCall(leaf) ? leaf : undefined;
  }

  /** The number of copies, if the source shows it and they are few enough to write out. */
  get writtenLength(): number | undefined {
    const length = this.leaves.at(0)?.length;
    if (!this.isSure || length === undefined || length > MOST_COPIES) return undefined;
    return this.leaves.some((leaf) => leaf.length !== length || namesTemplate(leaf)) ? undefined : length;
  }

  /** `f(xs)` → `f(xs[0])`, `f(xs[1])`, if the source shows a short length. */
  writtenOut(): Term[] | undefined {
    const length = this.writtenLength;
    return length === undefined ? undefined : Array.from({ length }, (_, place) => this.at(place));
  }

  /** `f(xs)` → `f(xs[place])` */
  at(place: Expression | number): Term {
    return this.with((sequence, leaf) => guarded(index(sequence, place), leaf, this));
  }

  /** The pattern with something else in the place of each leaf. */
  with(element: (sequence: Term, leaf: Leaf) => Term): Term {
    const visit = (node: Node): Node => {
      const leaf = this.#leafAt(node);
      return leaf ? inPlaceOf(node, element(node as Term, leaf)) : mapChildren(node, visit);
    };
    return visit(this.node) as Term;
  }

  /** Quoted, `f(xs, k)` is then `"f(xs", xs.length, ", k", mixin(__lengthOf!"k"), ")"`, if `k` may be a sequence. */
  cut(): Term {
    return merged(this.node, (before, after, passes) => {
      const leaf = this.#leafAt(before);
      return leaf ? inPlaceOf(before, guarded(this.#cutAfter(leaf, after, passes), leaf, this)) : after;
    }) as Term;
  }

  /** A copy of a leaf, to stand beside the pattern. */
  sequenceOf(leaf: Leaf): Term {
    return standalone(detached(this.#lowered.get(leaf) ?? (leaf.path.node as Term)), this);
  }

  /** The length of a leaf, or `""` if it turns out to be no sequence. */
  lengthOf(leaf: Leaf): Expression {
    const length = leaf.isSure ? lengthOfSequence(this.sequenceOf(leaf), leaf, this.context) : this.#probe(leaf);
    return spreadsCall(leaf) ? helper("__notOfCall", [length], this) : length;
  }

  #probe(leaf: Leaf): Expression {
    const names = [...leaf.inner, leaf].map((part) => quoted(this.sequenceOf(part)));
    return mixin([helper("__lengthOf", names, this)]);
  }

  #leafAt(node: Node): Leaf | undefined {
    return this.#leafByOrigin.get(originOf(node));
  }

  #cutAfter(leaf: Leaf, code: Node, passes: number): Term {
    const spelled = this.#spelled(leaf, passes);
    return make("Unquote", spelled ? { values: [spelled], passes } : { code, values: [this.lengthOf(leaf)], passes });
  }

  /** The helper that writes a leaf's text, where more than an index must go around it. */
  #spelled(leaf: Leaf, passes: number): Term | undefined {
    if (namesTemplate(leaf))
      return helper("__instantiated", [quoted(this.sequenceOf(leaf)), this.lengthOf(leaf)], this);
    const isShort = leaf.length !== undefined && leaf.length <= SHORT_SEQUENCE;
    const mayNeedEscapes = passes > 0 && !leaf.path.is("Identifier");
    if (isShort || mayNeedEscapes || !isCostlyToIndex(leaf) || !isAliasable(leaf, this.context)) return undefined;

    const sequence = this.sequenceOf(leaf);
    if (!leaf.isSure) return mixin([helper("__mayBeIndexed", [quoted(sequence)], this)]);
    const owner = ownerOfMembers(sequence);
    const name = owner ? helper("__AllMembers", [owner], this) : sequence;
    return helper("__indexed", [quoted(name), this.lengthOf(leaf)], this);
  }
}

/** The splice keeps the text and the comments around a node that says whose place it takes. */
function inPlaceOf(leaf: Node, element: Term): Term {
  return { ...element, [REPLACES]: anchorOf(leaf) };
}
