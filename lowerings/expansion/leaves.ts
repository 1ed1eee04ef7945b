/** Finds the leaves of a pattern: the innermost terms in it that are sequences, or may be. */

import { originOf } from "../../grammar/index.js";
import type { Node } from "../../grammar/index.js";
import type { Context } from "../context.js";
import type { Meaning } from "../names/index.js";
import type { Path } from "../path.js";
import { operandsOf } from "./fold-operands.js";

export interface Leaf {
  readonly path: Path;
  /** Whether it is known to be a sequence that the pattern repeats over. Otherwise only the compiler can tell. */
  readonly isSure: boolean;
  readonly length?: number;
  readonly holdsTypes: boolean;
  /** The doubtful leaves inside it, innermost first. It counts only if none of them is a sequence. */
  readonly inner: readonly Leaf[];
}

/** The fields in which a name is declared, or is looked up in something else. */
const NAMING_KEYS = new Set(["name", "names", "member", "label", "alias", "result"]);

/** The properties that are one value, whatever they are taken of. */
const SINGLE_PROPERTIES = new Set(["sizeof", "alignof", "mangleof", "stringof", "offsetof"]);

/** The nodes in an expression that declare names for their own parts. */
const SCOPES = ["FunctionLiteral", "IsExpression", "NewAnonymousClass"] as const;

export function leavesOf(pattern: Path, context: Context): readonly Leaf[] {
  const search = new Search(context);
  search.visit(pattern, false);
  return search.leaves;
}

class Search {
  readonly leaves: Leaf[] = [];
  #sureLeaves = 0;
  readonly #shielded = new Set<Node>();
  /** The scopes of the pattern that are open, outermost first. */
  readonly #scopes: Node[] = [];

  constructor(private readonly context: Context) {}

  /** Gives the place in `#scopes` of the outermost one whose names the term uses, or `Infinity`. */
  visit(path: Path, isShielded: boolean): number {
    const depth = this.#scopes.length;
    const [firstInner, sureBefore] = [this.leaves.length, this.#sureLeaves];
    for (const node of shieldedIn(path, this.context)) this.#shielded.add(node);

    if (path.is(...SCOPES)) this.#scopes.push(path.node);
    let used = path.is("Identifier") ? this.#scopeOf(path) : Infinity;
    for (const child of path.children())
      used = Math.min(used, this.visit(child, isShielded || this.#shielded.has(child.node)));
    this.#scopes.length = depth;

    // What needs a lambda's own parameter has no meaning outside it, where its length would be asked for.
    if (used < depth) return used;
    if (!isShielded && this.#sureLeaves === sureBefore && mayBeLeaf(path)) this.#judge(path, firstInner);
    return Infinity;
  }

  #judge(path: Path, firstInner: number): void {
    const meaning = meaningOf(path, this.context);
    if (!mayBeSequence(meaning)) return;
    const inner = this.leaves.slice(firstInner);
    const isClear = inner.length === 0 && !isDeclaredInPattern(path, this.context);
    const sequence = meaning.kind === "sequence" && isClear ? meaning : undefined;
    if (sequence) this.#sureLeaves++;
    const isSure = sequence !== undefined;
    this.leaves.push({
      path,
      isSure,
      length: sequence?.elements?.length,
      holdsTypes: sequence?.holds === "type",
      inner,
    });
  }

  #scopeOf(name: Path): number {
    if (this.#scopes.length === 0 || !name.is("Identifier") || !isUse(name)) return Infinity;
    let outermost = Infinity;
    for (const { path } of this.context.index.lookup(name.node.name, name).definitions) {
      for (let holder: Path | undefined = path; holder; holder = holder.parent) {
        const place = this.#scopes.indexOf(holder.node);
        if (place < 0) continue;
        outermost = Math.min(outermost, place);
        break;
      }
    }
    return outermost;
  }
}

function meaningOf(path: Path, { index }: Context): Meaning {
  if (path.key !== "name") return index.meaningOf(path);
  // The `F` of `F!T`.
  const { doubt, definitions } = index.resolve(path);
  if (definitions.length === 0 || (doubt && doubt.reason !== "conditional")) return { kind: "unknown" };
  const meanings = definitions.map((definition) => index.meaningOf(definition));
  if (meanings.length === 1) return meanings[0];
  return meanings.some(mayBeSequence) ? { kind: "unknown" } : { kind: "template" };
}

/** In `((Ts x) => f(x...))...` the index takes `x` for a sequence, but the outer `...` makes its type one element. */
function isDeclaredInPattern(name: Path, { index }: Context): boolean {
  return name.is("Identifier") && index.resolve(name).definitions.some(({ path }) => path.closest("Expansion", "Fold"));
}

function mayBeSequence({ kind }: Meaning): boolean {
  return kind === "sequence" || kind === "unknown";
}

/** The parts whose sequences a nested expansion or fold takes for itself. */
function shieldedIn(path: Path, context: Context): Node[] {
  if (path.is("Expansion")) return [path.node.pattern];
  if (!path.is("Fold")) return [];
  const { left, right } = operandsOf(path.node, path, context);
  return right ? [left.path.node, right.path.node] : [left.path.node];
}

/** Whether a name or an instance stands for itself, and is no part of a longer name. */
function isUse({ key, parent }: Path): boolean {
  if (parent?.is("TemplateInstance") && key === "name") return isUse(parent);
  return !NAMING_KEYS.has(key) && !parent?.is("AtAttribute");
}

function mayBeLeaf(path: Path): boolean {
  const { node } = path;
  // What an earlier lowering wrote is none of the user's sequences.
  if (!originOf(node)) return false;
  switch (node.kind) {
    case "Identifier":
    case "TemplateInstance":
      return isUse(path);
    case "IndexExpression":
      return node.arguments.length === 0 || (node.arguments.length === 1 && node.arguments[0].kind === "Interval");
    case "MixinExpression":
      return path.key !== "mixin";
    case "MemberExpression":
      return node.member.kind !== "Identifier" || !SINGLE_PROPERTIES.has(node.member.name);
    case "ModuleScopedName":
    case "TypeofExpression":
    case "TraitsExpression":
      return true;
    default:
      return false;
  }
}
