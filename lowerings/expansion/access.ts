/** The ways to reach an element of a leaf. A bare index is not always right, and not always cheap. */

import type { Argument, Expression, Node, Term } from "../../grammar/index.js";
import { call, identifier, member } from "../build.js";
import type { Context } from "../context.js";
import { isField } from "../names/index.js";
import type { Path } from "../path.js";
import { helper, type Site } from "./helpers.js";
import type { Leaf } from "./leaves.js";

const TYPE_KEYS = new Set(["type", "target", "element", "specialization", "returnType"]);

/** Whether it is the `Fs` of `Fs!int`. */
export function namesTemplate({ path }: Leaf): boolean {
  return path.key === "name";
}

/** The element as `__Element!(Ts[0]).it`, where only a name will do. */
export function guarded(element: Term, { path }: Leaf, site: Site): Term {
  const needsName = isConstructed(path) || isOverloadCall(path, site.context);
  return needsName ? member(helper("__Element", [element], site), "it") : element;
}

/** `new Ts[0](x)` would make an array. */
function isConstructed({ key, parent }: Path): boolean {
  if (parent?.is("QualifiedType") && !parent.node.parenthesized) return isConstructed(parent);
  return key === "type" && parent?.node.kind === "NewExpression";
}

/** `__traits(getOverloads, T, "f")[0](x)` can't run at compile time. */
function isOverloadCall(path: Path, { index }: Context): boolean {
  if (path.key !== "callee" || !path.is("TraitsExpression") || path.node.name.name !== "getOverloads") return false;
  // An alias would forget the object.
  const owner = path.all("arguments").at(0);
  return owner !== undefined && ["type", "module"].includes(index.meaningOf(owner).kind);
}

/**
 * `xs.length`. A template argument that looks like a name is looked up as one, which fails behind a property. So there
 * it is `size_t(a.b.tupleof.length)`.
 */
export function lengthOfSequence(sequence: Term, { path }: Leaf, { index }: Context): Expression {
  const length = member(sequence, "length");
  if (!path.is("MemberExpression", "IndexExpression")) return length;
  const object = path.get("object");
  const isPlain = object.is("Identifier", "KeywordExpression") && index.meaningOf(object).kind !== "function";
  return isPlain ? length : call(identifier("size_t"), [length]);
}

/** The `T` of `__traits(allMembers, T)`. */
export function ownerOfMembers(node: Node): Argument | undefined {
  const listsMembers = node.kind === "TraitsExpression" && node.name.name === "allMembers";
  return listsMembers && node.arguments.length === 1 ? node.arguments[0] : undefined;
}

/** Whether the compiler would read `leaf[i]` as an expression, which costs it a copy of the whole sequence. */
export function isCostlyToIndex({ path, holdsTypes }: Leaf): boolean {
  const isArgument = path.key === "arguments" && path.parent?.is("TemplateInstance");
  return !holdsTypes && !isArgument && !TYPE_KEYS.has(path.key);
}

/** Whether an alias of an element means what the element does. An alias of `t.expand[0]` forgets `t`. */
export function isAliasable({ path, inner }: Leaf, { index }: Context): boolean {
  if (inner.length > 0) return false;
  if (ownerOfMembers(path.node)) return true;
  if (path.is("MemberExpression")) return index.meaningOf(path.get("object")).kind === "module";
  if (!path.is("Identifier", "TemplateInstance", "ModuleScopedName") || path.closest("WithStatement")) return false;
  if (!mayHaveThis(path)) return true;
  const { status, definitions } = index.resolve(path);
  return status === "found" && !definitions.some(isField);
}

/** Whether `static foreach` can name the elements. It can't name a field of `this`, which an alias may hold. */
export function isLoopable(leaf: Leaf, context: Context): boolean {
  const { path } = leaf;
  if (!isAliasable(leaf, context)) return false;
  if (!mayHaveThis(path) || ownerOfMembers(path.node)) return true;
  return context.index.resolve(path).definitions.every(({ kind }) => kind === "parameter");
}

/** Whether the name of a template is used inside that template, where without `!` it means the instance. */
export function isRecursive(name: Path, { index }: Context): boolean {
  const templates = new Set<Node>(index.resolve(name).definitions.map(({ path }) => path.node));
  for (let holder = name.parent; holder; holder = holder.parent) if (templates.has(holder.node)) return true;
  return false;
}

function mayHaveThis(path: Path): boolean {
  for (let holder = path.outer; holder; holder = holder.outer) {
    if (holder.is("AggregateDeclaration", "NewAnonymousClass")) return true;
    if (holder.is("TemplateDeclaration") && holder.node.isMixin) return true;
  }
  return false;
}
