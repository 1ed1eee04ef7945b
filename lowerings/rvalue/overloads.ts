import type { Attribute, FunctionDeclaration } from "../../grammar/index.js";
import { getOrCreate } from "../support/cache.js";
import { hasMark, isSpelled } from "../support/parameter-marks.js";
import { areDifferent, isStruct } from "../support/type-facts.js";
import {
  hasKeyword,
  isSameDefinition,
  isSameUnqualified,
  SPECIAL_NAMES,
  type DefinitionOf,
  type Lookup,
  type NameIndex,
  type TypeInfo,
} from "../names/index.js";
import type { Path } from "../path.js";
import { asMarked, type MarkedFunction } from "./marked-function.js";
import { QUALIFIERS, fingerprintOf } from "./signatures.js";

/** The other declarations that a call of a function's name chooses among. */
export interface Rivals {
  readonly functions: readonly DefinitionOf<"function">[];
  /** Whether one may be a template that is written as `template f(…) { … }`. */
  readonly hasLongTemplate: boolean;
  /** Whether there surely is none. */
  readonly isEmpty: boolean;
}

/** The overloads in one list have one answer, which is as long as they are many. */
const lookups = new WeakMap<Path, Map<string, Lookup>>();

export function rivalsOf({ path, home }: MarkedFunction, index: NameIndex): Rivals {
  if (home === "function") return { functions: [], hasLongTemplate: false, isEmpty: true };
  const name = path.node.role === "constructor" ? SPECIAL_NAMES.constructor : path.node.name.name;
  const byName = getOrCreate(lookups, path.parent ?? path, () => new Map<string, Lookup>());
  const { status, definitions } = getOrCreate(byName, name, () => index.lookup(name, path));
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
  return signatureOf(own.node) === signatureOf(other.node) && asMarked(other, index) !== undefined;
}

const signatures = new WeakMap<FunctionDeclaration, string>();

/** What overloads differ in, as a text. */
function signatureOf(node: FunctionDeclaration): string {
  return getOrCreate(signatures, node, () => {
    const parameters = node.parameters.parameters.map(({ attributes, type }) => {
      const isMarked = attributes.some((one) => isSpelled(one, "rvalue"));
      return [
        isMarked ? "rvalue" : keywordsAmong(attributes, ["ref", "out"]),
        keywordsAmong(attributes, QUALIFIERS),
        type && fingerprintOf(type),
      ];
    });
    return [keywordsAmong([...node.attributes, ...node.trailingAttributes], QUALIFIERS), ...parameters].join(";");
  });
}

function keywordsAmong(attributes: readonly Attribute[], keywords: readonly string[]): string[] {
  return keywords.filter((keyword) => hasKeyword({ attributes }, keyword));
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
 * Another forwarder that takes its parameters would be mistaken for the user's, so beside one D's ranking decides.
 */
export function mustYieldToTemplate({ path: own }: MarkedFunction, rivals: Rivals, index: NameIndex): boolean {
  const hasTemplate = rivals.hasLongTemplate || rivals.functions.some(({ path }) => path.node.templateParameters);
  return hasTemplate && rivals.functions.every(({ path }) => !asMarked(path, index) || refuses(path, own, index));
}

/** Whether a function surely can't be called with the parameters of another, since only one has some struct there. */
function refuses(callee: Path<FunctionDeclaration>, caller: Path<FunctionDeclaration>, index: NameIndex): boolean {
  const [taken, given] = [callee, caller].map((one) => leadingTypes(one, index));
  return given.slice(0, taken.length).some((type, place) => {
    const mayConvert = type.kind === "aggregate" && index.aliasThisOf(type) !== undefined;
    return !mayConvert && (isStruct(type) || isStruct(taken[place])) && areDifferent(type, taken[place]);
  });
}

/** The types of the parameters before the first that may take more than one value. */
function leadingTypes(declaration: Path<FunctionDeclaration>, index: NameIndex): TypeInfo[] {
  const types: TypeInfo[] = [];
  for (const parameter of declaration.get("parameters").all("parameters")) {
    const written = parameter.node.variadic ? undefined : parameter.get("type");
    const meaning = written && index.meaningOf(written);
    if (meaning?.kind !== "type" || meaning.type.kind === "staticArray") break;
    types.push(meaning.type);
  }
  return types;
}
