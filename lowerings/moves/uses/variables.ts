import type { Node, Range } from "../../../grammar/index.js";
import { getOrCreate } from "../../support/cache.js";
import { commonMeaning, hasKeyword, sharesScopeWithParent, spellingOf, typeIn } from "../../names/index.js";
import type { Definition, Meaning, NameIndex, TypeInfo } from "../../names/index.js";
import type { Path } from "../../path.js";
import { hasMark } from "../../support/parameter-marks.js";
import type { DeclarationPath, Name, Survey } from "./survey.js";

export interface Mention extends Name {
  readonly variable: Variable;
}

// prettier-ignore
const DISOWNING = [
  "ref", "out", "lazy", "in", "const", "immutable", "inout", "shared", "static", "__gshared", "extern", "enum", "alias",
];

/** A local or a parameter. The branches of a `static if` may each have a declaration of it. */
export class Variable {
  readonly declarations: DeclarationPath[] = [];
  readonly mentions: Mention[] = [];
  readonly definitions = new Map<Node, Definition>();
  #meaning: Meaning | undefined;

  constructor(
    readonly name: string,
    readonly scope: Range,
    private readonly index: NameIndex,
  ) {}

  /** The parameter that it is, or is a part of. */
  get parameter() {
    const [first] = this.declarations;
    const holder = holdersOf(first).at(-1);
    return holder?.is("Parameter") ? holder : undefined;
  }

  /** Whether it has `@value`. */
  get isMarked(): boolean {
    const { parameter } = this;
    return parameter !== undefined && hasMark(parameter, "value", this.index);
  }

  /** Whether the function has it by value and may change it. */
  get isOwned(): boolean {
    const isDisowned = (definition: Definition) => hasKeyword(definition, ...DISOWNING);
    if ([...this.definitions.values()].some(isDisowned)) return false;
    const isByValue = this.declarations.flatMap(holdersOf).every((holder) => holdsByValue(holder, this.index));
    return isByValue && this.type.qualifiers.length === 0;
  }

  get type(): TypeInfo {
    return typeIn(this.#resolve());
  }

  /** Whether it is a sequence. There is no result if it may be one. */
  get isSequence(): boolean | undefined {
    const meaning = this.#resolve();
    if (meaning.kind !== "unknown") return meaning.kind === "sequence";
    // A type that is only out of sight is far from one that is computed, such as `Parameters!f`.
    const isOutOfSight = meaning.doubt && (meaning.doubt.reason === "mixin" || "module" in meaning.doubt);
    const isSingle = (one: DeclarationPath) => (isOutOfSight ? namesOneType(one, this.index) : copiesOneValue(one));
    return this.declarations.every(isSingle) ? false : undefined;
  }

  /** A variable that has the same declarations, and only some of the mentions. */
  narrowedTo(mentions: readonly Mention[]): Variable {
    const part = new Variable(this.name, this.scope, this.index);
    part.declarations.push(...this.declarations);
    this.definitions.forEach((definition, node) => part.definitions.set(node, definition));
    for (const mention of mentions) part.mentions.push({ ...mention, variable: part });
    return part;
  }

  #resolve(): Meaning {
    if (this.#meaning) return this.#meaning;
    const meanings = [...this.definitions.values()].map((definition) => this.index.meaningOf(definition));
    return (this.#meaning = meanings.length === 1 ? meanings[0] : commonMeaning(meanings));
  }
}

/** The variables of a function that have one of the names, each with its mentions. */
export function variablesNamed(wanted: ReadonlySet<string>, survey: Survey, index: NameIndex): Variable[] {
  const byScope = new Map<Node, Map<string, Variable>>();
  const byDeclaration = new Map<Node, Variable>();
  for (const declaration of survey.declarations) {
    const name = declaration.node.name?.name;
    if (name === undefined || !wanted.has(name)) continue;
    const scope = scopeOf(declaration);
    const siblings = getOrCreate(byScope, scope, () => new Map<string, Variable>());
    const variable = getOrCreate(siblings, name, () => new Variable(name, scope, index));
    variable.declarations.push(declaration);
    byDeclaration.set(declaration.node, variable);
  }

  for (const { path, hold } of survey.names) {
    if (!wanted.has(path.node.name)) continue;
    const { definitions, doubt } = index.lookup(path.node.name, path);
    const meant = new Set(definitions.map((definition) => byDeclaration.get(definition.path.node)));
    const isSettled = !doubt || doubt.reason === "conditional" || definitions.some(({ branches }) => !branches.length);
    const rivalry = meant.size > 1 || !isSettled ? ({ reason: "ambiguous", at: path.node } as const) : undefined;
    for (const definition of definitions) {
      byDeclaration.get(definition.path.node)?.definitions.set(definition.path.node, definition);
    }
    // The length of a sequence is a constant.
    if (isLengthOf(path) && index.meaningOf(path).kind === "sequence") continue;
    for (const variable of meant) variable?.mentions.push({ path, variable, hold: hold ?? rivalry });
  }
  return [...new Set(byDeclaration.values())].filter(({ mentions }) => mentions.length > 0);
}

/** The statement or function to whose end a declaration is known. */
export function scopeOf(declaration: DeclarationPath): Node {
  let path = holdersOf(declaration).at(-1) ?? declaration;
  if (path.is("Parameter")) return path.parent?.parent?.node ?? path.node;
  if (!path.is("VariableDeclaration")) return path.parent?.node ?? path.node;
  while (path.parent && sharesScopeWithParent(path)) path = path.parent;
  return path.key === "initializer" && path.parent ? path.parent.node : path.node;
}

/** A declaration and what is around it, out to its whole statement, parameter, loop variable or condition. */
function holdersOf(declaration: Path): Path[] {
  const holders = [declaration];
  for (let path = declaration.parent; path; path = path.parent) {
    if (!path.is("TuplePattern", "Binding", "UnpackDeclarator", "VariableDeclaration", "Parameter")) break;
    holders.push(path);
  }
  return holders;
}

function holdsByValue(holder: Path, index: NameIndex): boolean {
  if ("attributes" in holder.node && hasKeyword(holder.node, ...DISOWNING)) return false;
  if (holder.is("Parameter")) return !holder.node.variadic && !hasMark(holder, "rvalue", index);
  const loop = holder.parent;
  if (!loop?.is("ForeachStatement", "StaticForeach")) return true;
  // A loop over a sequence may give an element another name, and not a copy.
  if (loop.node.kind === "StaticForeach" || loop.node.aggregate.kind === "Interval") return false;
  return ["value", "function"].includes(index.meaningOf(loop.get("aggregate")).kind);
}

/** Whether all that can be seen of a declaration's type is one type. */
function namesOneType(declaration: DeclarationPath, index: NameIndex): boolean {
  const holder = declaration.is("Declarator") ? declaration.parent : declaration;
  const type = holder?.children().find(({ key }) => key === "type");
  if (!type) return copiesOneValue(declaration);
  if (spellingOf(type) === undefined) return false;
  return index.resolve(type).definitions.every((definition) => index.meaningOf(definition).kind === "type");
}

/** Whether a declaration takes its type from an initializer that names no sequence. */
function copiesOneValue({ node, parent }: DeclarationPath): boolean {
  if (node.kind !== "Declarator") return node.kind !== "Parameter";
  const { initializer } = node;
  if (!parent?.is("VariableDeclaration") || parent.node.type || initializer?.kind !== "MemberExpression") return false;
  return initializer.member.kind === "Identifier" && initializer.member.name !== "expand";
}

function isLengthOf({ parent }: Path): boolean {
  return parent?.is("MemberExpression") === true && spellingOf(parent) === "length";
}
