import { mapChildren, ORIGIN, REPLACES } from "../../grammar/index.js";
import type { Identifier, Node, Term } from "../../grammar/index.js";
import { detached, identifier, instance, member, parenthesized, string } from "../build.js";
import type { Context } from "../context.js";
import {
  encloses,
  hasKeyword,
  isSameDefinition,
  templateParametersOf,
  type Definition,
  type Lookup,
} from "../names/index.js";
import type { Path } from "../path.js";
import { DEFAULTS } from "./helpers/index.js";

/** What may name anything, and the syntax that only its own file is lowered for. */
// prettier-ignore
const IMMOVABLE_KINDS = new Set([
  "MixinExpression", "TemplateMixin", "ImportDeclaration", "WithStatement", "StructInitializer", "NewAnonymousClass",
  "NamedArgument", "TupleLiteral", "TupleType", "TuplePattern", "Expansion", "Fold", "InterpolatedString",
]);
const LOCATION = /^__(?:LINE|FILE|FILE_FULL_PATH|MODULE|FUNCTION|PRETTY_FUNCTION)__$/;
const COMPOSITE_TYPES = ["ArrayType", "PointerType", "FunctionType", "QualifiedType"];
const CONSTANT_KINDS = ["aggregate", "enum", "enumMember", "alias", "module", "template"];

export interface Destination {
  readonly path: Path;
  readonly context: Context;
  /** What template parameters stand for, by their nodes. */
  readonly substitutes?: ReadonlyMap<Node, Term>;
  /** Whether to copy only what a reader would: types and constants that the destination knows by the same names. */
  readonly onlyConstants?: boolean;
}

class Immovable extends Error {}

/** A copy of a default that means at the destination what it means where it is written, if there is such a copy. */
export function transplant(source: Path<Term>, destination: Destination): Term | undefined {
  // A bare `__LINE__` and its like count where they are used.
  if (isLocation(source.node)) return detached(source.node);
  return attempt(destination, (copier) => copier.copy(source, source) as Term);
}

/** How the destination can name a definition. */
export function reach(definition: Definition, destination: Destination): Term | undefined {
  return attempt(destination, (copier) => copier.reach(definition));
}

export function isLocation(node: Node): boolean {
  return node.kind === "KeywordExpression" && LOCATION.test(node.keyword);
}

/** A rehearsal asks for no helper, so that a failure leaves none in the output. */
function attempt(destination: Destination, work: (copier: Copier) => Term): Term | undefined {
  try {
    work(new Copier(destination, identifier));
  } catch (error) {
    if (error instanceof Immovable) return undefined;
    throw error;
  }
  return work(new Copier(destination, (name) => destination.context.helper(DEFAULTS, name, destination.path)));
}

class Copier {
  constructor(
    private readonly destination: Destination,
    private readonly helper: (name: string) => Identifier,
  ) {}

  copy(path: Path, whole: Path): Node {
    if (isImmovable(path.node) || (this.destination.onlyConstants && mayRunCode(path))) throw new Immovable();
    if (path.is("Identifier")) return isUse(path) ? this.#name(path, whole) : identifier(path.node.name);
    if (path.is("ModuleScopedName")) return this.copy(path.get("name"), whole);
    if (path.is("MemberExpression")) {
      const name: Path = path.get("member");
      const isQualified = this.destination.context.index.meaningOf(path.get("object")).kind === "module";
      if (isQualified && name.is("Identifier")) return this.#name(name, whole);
      this.#checkMember(name);
    }

    const children = path.children().map((child) => this.copy(child, whole));
    let place = 0;
    const copy = { ...mapChildren(path.node, () => children[place++]), ...GENERATED };
    if (path.is("TemplateInstance") && copy.kind === "TemplateInstance" && path.key !== "member") {
      const template = this.#name(path.get("name"), whole);
      if (template.kind === "Identifier") return { ...copy, name: template };
      return member(instance(this.helper("__Symbol"), [template]), { ...copy, name: identifier("it") });
    }
    // `int[].sizeof` does not parse.
    return copy.kind === "MemberExpression" && COMPOSITE_TYPES.includes(copy.object.kind)
      ? { ...copy, object: parenthesized(copy.object) }
      : copy;
  }

  /** `k`, or `__declared!(__module!"lib", "k")` where the destination has no `k` or another. */
  reach(definition: Definition): Term {
    const { context, onlyConstants } = this.destination;
    const { name, owner } = definition;
    if (definition.mixedInBy || definition.bindings || isInTemplate(definition.path)) throw new Immovable();
    if (this.#sees(name, [definition])) return identifier(name);
    if (onlyConstants || definition.kind === "module" || definition.branches.length > 0) throw new Immovable();
    let scope: Term = instance(this.helper("__module"), [string(definition.module.name)]);
    if (owner) {
      const outer = owner.is("AggregateDeclaration") && owner.node.name?.name;
      const aggregate = outer ? context.index.lookup(outer, owner).definitions.at(0) : undefined;
      if (aggregate?.path.node !== owner.node) throw new Immovable();
      scope = this.reach(aggregate);
    }
    return instance(this.helper("__declared"), [scope, string(name)]);
  }

  #name(path: Path<Identifier>, whole: Path): Term {
    const { context, substitutes, onlyConstants } = this.destination;
    const { name } = path.node;
    const { status, definitions } = context.index.resolve(path);
    const first = definitions.at(0);
    const substitute = first && substitutes?.get(first.path.node);
    if (substitute) return substitute;
    if (status !== "found" || !first) throw new Immovable();
    if (encloses(whole, first.path)) return identifier(name);
    if (onlyConstants && !definitions.every(isConstant)) throw new Immovable();
    if (!isInTemplate(first.path) && this.#sees(name, definitions)) return identifier(name);
    // An overload set that several scopes make up has no one name.
    const isApart = (other: Definition) =>
      other.name !== first.name || other.module !== first.module || other.owner?.node !== first.owner?.node;
    if (definitions.some(isApart)) throw new Immovable();
    return this.reach(first);
  }

  #sees(name: string, definitions: readonly Definition[]): boolean {
    const { context, path } = this.destination;
    return isSameLookup(context.index.lookup(name, path), { status: "found", definitions });
  }

  /** A member must be accessible, and a UFCS call must find the same functions. */
  #checkMember(member: Path): void {
    const { context, path, onlyConstants } = this.destination;
    const name = member.is("TemplateInstance") ? member.get("name") : member;
    if (!name.is("Identifier")) throw new Immovable();
    const { index } = context;
    const { status, definitions } = index.resolve(name);
    if (definitions.some(({ visibility }) => visibility !== "public" && visibility !== "export")) throw new Immovable();
    if (onlyConstants && !definitions.every(isConstant)) throw new Immovable();
    const isMember = status !== "unknown" && definitions.every(({ owner, kind }) => owner ?? kind === "enumMember");
    const free = isMember ? undefined : index.lookupUfcs(name.node.name, name);
    if (free?.definitions.length && !isSameLookup(index.lookupUfcs(name.node.name, path), free)) throw new Immovable();
  }
}

const GENERATED = { start: -1, end: -1, [ORIGIN]: undefined, [REPLACES]: undefined };

function isImmovable(node: Node): boolean {
  if (node.kind === "KeywordExpression") return isLocation(node) || ["this", "super", "void"].includes(node.keyword);
  return IMMOVABLE_KINDS.has(node.kind) || (node.kind === "Literal" && node.category === "hexString");
}

function mayRunCode(path: Path): boolean {
  return path.is("FunctionLiteral", "NewExpression", "CallExpression");
}

/** Whether a name is looked up where it stands. The name of an instance is handled with the instance. */
function isUse({ key, parent }: Path): boolean {
  return parent?.is("ModuleScopedName") === true || !["name", "member", "label"].includes(key);
}

function isConstant(definition: Definition): boolean {
  return CONSTANT_KINDS.includes(definition.kind) || hasKeyword(definition, "enum");
}

/** Such a declaration is another one in each instance. */
function isInTemplate(declaration: Path): boolean {
  for (let outer = declaration.parent; outer; outer = outer.parent) if (templateParametersOf(outer)) return true;
  return false;
}

function isSameLookup(left: Lookup, right: Lookup): boolean {
  return (
    left.status === "found" &&
    right.status === "found" &&
    left.definitions.length === right.definitions.length &&
    left.definitions.every((one, place) => isSameDefinition(one, right.definitions[place]))
  );
}
