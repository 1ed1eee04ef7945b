import type { Attribute, FunctionDeclaration, TemplateDeclaration } from "../../grammar/index.js";
import { getOrCreate } from "../support/cache.js";
import { hasMark, isSpelled } from "../support/parameter-marks.js";
import {
  hasKeyword,
  isSameDefinition,
  isSameUnqualified,
  SPECIAL_NAMES,
  type Definition,
  type DefinitionOf,
  type Lookup,
  type NameIndex,
} from "../names/index.js";
import type { Path } from "../path.js";
import { asMarked, type MarkedFunction } from "./marked-function.js";
import { QUALIFIERS, fingerprintOf } from "./signatures.js";

/** The other declarations that a call of a function's name chooses among. */
export interface Rivals {
  readonly functions: readonly DefinitionOf<"function">[];
  /** The function templates, also those that are written as `template f(…) { … }`. */
  readonly templates: readonly Definition[];
  /** Whether there surely is none. */
  readonly isEmpty: boolean;
}

/** The overloads in one list have one answer, which is as long as they are many. */
const lookups = new WeakMap<Path, Map<string, Lookup>>();

/** What the name of a declaration means where it stands. */
export function overloadsOf(path: Path<FunctionDeclaration | TemplateDeclaration>, index: NameIndex): Lookup {
  const { node } = path;
  const isConstructor = node.kind === "FunctionDeclaration" && node.role === "constructor";
  const name = isConstructor ? SPECIAL_NAMES.constructor : node.name.name;
  const byName = getOrCreate(lookups, path.parent ?? path, () => new Map<string, Lookup>());
  return getOrCreate(byName, name, () => index.lookup(name, path));
}

export function rivalsOf({ path, home }: MarkedFunction, index: NameIndex): Rivals {
  if (home === "function") return { functions: [], templates: [], isEmpty: true };
  const { status, definitions } = overloadsOf(path, index);
  const others = definitions.filter((definition) => definition.path.node !== path.node);
  return {
    functions: others.filter((definition) => definition.kind === "function"),
    templates: others.filter(
      (one) => one.kind === "template" || (one.kind === "function" && one.path.node.templateParameters),
    ),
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
