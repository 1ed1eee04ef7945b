import { getOrCreate } from "./cache.js";
import { hasKeyword, isSameDefinition, SPECIAL_NAMES } from "../names/index.js";
import type { Definition, NameIndex, TypeInfo, TypeOf } from "../names/index.js";
import type { Path } from "../path.js";

/** There is no answer where only the compiler can tell. */
export type Answer = boolean | undefined;

type Question = (type: TypeInfo) => Answer;

/** What declarations show of the properties of types that bear on a move. */
export class TypeFacts {
  constructor(private readonly index: NameIndex) {}

  /** Whether copying or destroying a value runs code, so that a move gains something. */
  readonly isElaborate: Question = this.#ofAnyPart((type) => {
    if (!isStruct(type)) return false;
    return some([
      this.declares(type, SPECIAL_NAMES.postblit),
      this.declares(type, SPECIAL_NAMES.destructor),
      this.#hasCopyConstructor(type),
    ]);
  });

  readonly hasPointers: Question = this.#ofAnyPart((type) => {
    if (type.kind === "enum") return this.hasPointers(this.#baseOf(type));
    return type.kind !== "fundamental" && !isStruct(type);
  });

  /** Whether it has `@disable this();`, the only constructor of a struct that has no parameter. */
  readonly forbidsDefault: Question = this.#ofAnyPart((type) => {
    if (!isStruct(type)) return false;
    const { definitions, doubt } = this.index.lookupDeclaredMember(type, SPECIAL_NAMES.constructor);
    const isDefault = ({ path }: Definition) =>
      path.is("FunctionDeclaration") && !path.node.parameters.parameters.length;
    return definitions.some(isDefault) || (doubt && doubt.reason !== "conditional" ? undefined : false);
  });

  /** Whether an assignment may run an `opAssign` that someone wrote. */
  readonly #mayRunOpAssign: Question = this.#ofAnyPart((type) => isStruct(type) && this.declares(type, "opAssign"));

  /** Whether a value can stand for one of another type: by `alias this`, or as a slice. */
  converts(type: TypeInfo): Answer {
    if (isOpen(type)) return undefined;
    if (type.kind !== "aggregate") return type.kind === "staticArray";
    const target = this.index.aliasThisOf(type);
    return target?.kind === "unknown" ? undefined : target !== undefined;
  }

  /** Whether assigning a value of its own type replaces all of a variable, and reads none of it. */
  assignsAnew(type: TypeInfo): Answer {
    if (isStruct(type) && this.declares(type, "opAssign")) return false;
    return this.#mayRunOpAssign(type) === false ? true : undefined;
  }

  /** Whether a type itself has a member of the name. */
  declares(type: TypeInfo, name: string): Answer {
    if (type.kind !== "aggregate") return isOpen(type) ? undefined : false;
    const { status } = this.index.lookupDeclaredMember(type, name);
    return status === "unknown" ? undefined : status === "found";
  }

  #hasCopyConstructor(type: TypeOf<"aggregate">): Answer {
    const { definitions, doubt } = this.index.lookupDeclaredMember(type, SPECIAL_NAMES.constructor);
    if (doubt && doubt.reason !== "conditional") return undefined;
    const answers = definitions.map(({ path, branches }): Answer => {
      const source = path.is("FunctionDeclaration") ? path.get("parameters").all("parameters").at(0) : undefined;
      const written = source && hasKeyword(source.node, "ref") ? source.get("type") : undefined;
      const taken = written && this.index.typeOf(written);
      if (!taken || taken.kind === "templateParameter" || areDifferent(taken, type)) return false;
      return taken.kind === "aggregate" && branches.length === 0 ? true : undefined;
    });
    return some(answers);
  }

  #baseOf({ definition: { path } }: TypeOf<"enum">): TypeInfo {
    const first = path.get("body")?.all("items").at(0);
    const base: Path | undefined = path.get("baseType") ?? first?.get("value");
    const type = base && this.index.typeOf(base);
    if (type?.kind === "enum") return { kind: "unknown", qualifiers: [] };
    return type ?? { kind: "fundamental", name: "int", qualifiers: [] };
  }

  /** Asks a question of a type and of all that it holds by value. */
  #ofAnyPart(ask: Question): Question {
    const known = new Map<unknown, { answer: Answer }>();
    const open = new Set<unknown>();
    const ofStruct = (type: TypeOf<"aggregate">): Answer => {
      const own = ask(type);
      if (own) return true;
      const { fields, doubt } = this.index.fieldsOf(type);
      return some([own, doubt ? undefined : false, ...fields.map((field) => ofType(this.index.typeOf(field)))]);
    };
    const ofType: Question = (type) => {
      if (isOpen(type)) return undefined;
      if (type.kind === "staticArray") return ofType(type.element);
      if (type.kind === "tuple") return type.elements && some(type.elements.map(ofType));
      if (!isStruct(type)) return ask(type);
      // A template may hold ever more instances of itself.
      const { node } = type.definition.path;
      if (open.has(node)) return undefined;
      open.add(node);
      const { answer } = getOrCreate(known, type.definition.bindings ? type : node, () => ({ answer: ofStruct(type) }));
      open.delete(node);
      return answer;
    };
    return ofType;
  }
}

export function isOpen({ kind }: TypeInfo): boolean {
  return kind === "unknown" || kind === "templateParameter";
}

export function isStruct(type: TypeInfo): type is TypeOf<"aggregate"> & { keyword: "struct" | "union" } {
  return type.kind === "aggregate" && (type.keyword === "struct" || type.keyword === "union");
}

/** Whether two types surely differ in more than their qualifiers. */
export function areDifferent(left: TypeInfo, right: TypeInfo): boolean {
  if (isOpen(left) || isOpen(right)) return false;
  if (left.kind === "aggregate" && right.kind === "aggregate")
    return !isSameDefinition(left.definition, right.definition);
  return left.kind !== right.kind;
}

function some(answers: readonly Answer[]): Answer {
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}
