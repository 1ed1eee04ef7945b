import type { FunctionDeclaration } from "../../grammar/index.js";
import { hasMark, isSpelled } from "../moves/attribute.js";
import {
  hasKeyword,
  isSameDefinition,
  isSameType,
  isSameUnqualified,
  type DefinitionOf,
  type NameIndex,
} from "../names/index.js";
import { SPECIAL_NAMES } from "../names/scopes/keys.js";
import type { Path } from "../path.js";
import { asMarked, type MarkedFunction } from "./marked-function.js";
import { isSpelledAlike } from "./signatures.js";

/** The other declarations that a call of a function's name chooses among. */
export interface Rivals {
  readonly functions: readonly DefinitionOf<"function">[];
  /** Whether one may be a template that is written as `template f(…) { … }`. */
  readonly hasLongTemplate: boolean;
  /** Whether there surely is none. */
  readonly isEmpty: boolean;
}

export function rivalsOf({ path, home }: MarkedFunction, index: NameIndex): Rivals {
  if (home === "function") return { functions: [], hasLongTemplate: false, isEmpty: true };
  const { role, name } = path.node;
  const { status, definitions } = index.lookup(role === "constructor" ? SPECIAL_NAMES.constructor : name.name, path);
  const others = definitions.filter((definition) => definition.path.node !== path.node);
  return {
    functions: others.filter((definition) => definition.kind === "function"),
    hasLongTemplate: others.some(({ kind }) => kind === "template"),
    isEmpty: status === "found" && others.length === 0,
  };
}

/** Where a scope both declares and defines a function, one forwarder serves: that of the one with the defaults. */
export function isServedByTwin({ path, owner }: MarkedFunction, rivals: Rivals, index: NameIndex): boolean {
  const rank = ({ parameters, body }: FunctionDeclaration) =>
    2 * parameters.parameters.filter(({ defaultValue }) => defaultValue).length + (body ? 1 : 0);
  return rivals.functions.some(
    (rival) =>
      !rival.path.node.body !== !path.node.body &&
      rival.branches.length === 0 &&
      rival.owner?.node === owner?.node &&
      rank(rival.path.node) > rank(path.node) &&
      isTwin(path, rival.path, index),
  );
}

/** Whether `alias f = Base.f;` brings in the forwarder of the method that this one overrides. */
export function inheritsForwarder(marked: MarkedFunction, rivals: Rivals, index: NameIndex): boolean {
  if (!hasKeyword(marked, "override")) return false;
  return rivals.functions.some(
    (rival) => rival.owner?.node !== marked.owner?.node && isTwin(marked.path, rival.path, index),
  );
}

/** Whether the two would get forwarders that no call can tell apart. */
function isTwin(own: Path<FunctionDeclaration>, other: Path<FunctionDeclaration>, index: NameIndex): boolean {
  if (qualifiersOf(own.node) !== qualifiersOf(other.node)) return false;
  const [left, right] = [own, other].map((path) => path.get("parameters").all("parameters"));
  const areAlike = (one: (typeof left)[number], place: number) =>
    qualifiersOf(one.node) === qualifiersOf(right[place].node) &&
    isSurelySameType(one.get("type"), right[place].get("type"), index);
  return left.length === right.length && left.every(areAlike) && asMarked(other, index) !== undefined;
}

function qualifiersOf(
  node: Pick<FunctionDeclaration, "attributes"> & Partial<Pick<FunctionDeclaration, "trailingAttributes">>,
): string {
  const attributes = [...node.attributes, ...(node.trailingAttributes ?? [])];
  const qualifiers = ["const", "immutable", "inout", "shared"].filter((one) => hasKeyword({ attributes }, one));
  return [...qualifiers, attributes.some((one) => isSpelled(one, "rvalue"))].join();
}

function isSurelySameType(left: Path | undefined, right: Path | undefined, index: NameIndex): boolean {
  if (!left || !right) return left === right;
  return isSpelledAlike(left.node, right.node) || isSameType(index.typeOf(left), index.typeOf(right));
}

/** The templates that may take the same rvalue by value, and that `auto ref` would therefore be ambiguous with. */
export function byValueTemplates(marked: MarkedFunction, rivals: Rivals, index: NameIndex): FunctionDeclaration[] {
  const own = marked.path.get("parameters").all("parameters");
  const mayTakeByValue = (parameter: (typeof own)[number], place: number) => {
    if (!marked.marks[place] || hasKeyword(parameter.node, "ref", "out") || hasMark(parameter, "rvalue", index)) {
      return false;
    }
    const [left, right] = [own[place], parameter].map((one) => index.typeOf(one.get("type") ?? one));
    const areNamed = [left, right].every(({ kind }) => ["fundamental", "aggregate", "enum"].includes(kind));
    const areOneTemplate =
      left.kind === "aggregate" && right.kind === "aggregate" && isSameDefinition(left.definition, right.definition);
    return !areNamed || areOneTemplate || isSameUnqualified(left, right);
  };
  return rivals.functions
    .filter(({ path }) => path.node.templateParameters && path.get("parameters").all("parameters").some(mayTakeByValue))
    .map(({ path }) => path.node);
}

/**
 * Whether the forwarder must ask if a template of the user's takes the call, since it could outrank or equal that one.
 * Among several forwarders each would take the others for the user's, so there D's ranking decides.
 */
export function mustYieldToTemplate(rivals: Rivals, index: NameIndex): boolean {
  const hasTemplate = rivals.hasLongTemplate || rivals.functions.some(({ path }) => path.node.templateParameters);
  return hasTemplate && !rivals.functions.some(({ path }) => asMarked(path, index));
}
