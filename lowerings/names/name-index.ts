import { originOf } from "../../grammar/index.js";
import type { Attribute, Module, NodeOf, ParsedFile } from "../../grammar/index.js";
import type { Path } from "../path.js";
import { resolveCall } from "./calls/call.js";
import type { CallPath } from "./calls/callees.js";
import { fieldsOf } from "./lookup/fields.js";
import { COMPUTED, conclude, type Findings } from "./lookup/findings.js";
import { searchAround, searchAttribute, searchUfcs } from "./lookup/lexical.js";
import { basesOf, searchAggregate } from "./lookup/aggregates.js";
import { aliasThisOf, searchType } from "./lookup/members.js";
import { meaningOfDefinition, resultOf } from "./meaning/definitions.js";
import { elementsOf } from "./meaning/properties.js";
import { resolveName, resolveTemplateName } from "./meaning/resolve.js";
import { meaningOf } from "./meaning/terms.js";
import { typeIn, UNKNOWN } from "./meaning/types.js";
import type { Call } from "./model/calls.js";
import type { Context, Definition, Lookup } from "./model/definitions.js";
import type { Fields, Meaning, TypeInfo, TypeOf } from "./model/meanings.js";
import type { Dependencies, ModuleReader } from "./model/modules.js";
import { Library, Program } from "./program.js";
import { surroundingsOf } from "./scopes/items.js";
import { markedFunctionNames } from "./survey/marked-functions.js";
import { mayDeclareMember } from "./survey/member-names.js";

/**
 * Answers what names mean, by D's own lookup and without guessing: whatever a mixin, a `version`, a type that no
 * declaration shows or a missing import could change is "unknown". It reads and parses only what a question needs.
 *
 * Every path leads into an added file, as any pass has it, or comes from an earlier answer.
 */
export class NameIndex {
  readonly #library: Library;
  readonly #programs = new WeakMap<Module, Program>();

  /** One index serves a whole run, so that each imported module is parsed once. */
  constructor(reader: ModuleReader) {
    this.#library = new Library(reader);
  }

  /** Makes a file known. The index does not keep it alive. */
  add(file: ParsedFile): void {
    this.#programs.set(file.module, new Program(this.#library, file));
  }

  /** The modules that have been consulted for a file so far, and those that were not found. */
  dependenciesOf(file: ParsedFile): Dependencies {
    return this.#programOf(file.module).dependencies;
  }

  /** What the bare name would mean if it stood at `at`. */
  lookup(name: string, at: Path): Lookup {
    return ask(this.#contextOf(at), (context) => searchAround(at, context, { name }));
  }

  /** The free functions that `value.name` would mean at `at`, if the value has no such member. */
  lookupUfcs(name: string, at: Path): Lookup {
    return ask(this.#contextOf(at), (context) => searchUfcs(name, at, context));
  }

  /**
   * The program's own `value` or `rvalue` attribute. Variables, fields and parameters don't count, and the standard
   * library, which has no such attribute, is not read. In a mixin template, the template's module decides.
   */
  lookupAttribute(name: string, at: Path): Lookup {
    return ask(this.#contextOf(at), (context) => searchAttribute(name, at, context));
  }

  /** What `value.name` means at `at` for a value of a type: through pointers, bases and `alias this`, but not by UFCS. */
  lookupMember(type: TypeInfo, name: string, at: Path): Lookup {
    return ask(this.#contextOf(at), ({ module }) => searchType(type, module, { name }));
  }

  /** What an aggregate itself declares, mixes in or inherits, of any visibility: an `opAssign`, a `__dtor`. */
  lookupDeclaredMember({ definition }: TypeOf<"aggregate">, name: string): Lookup {
    return ask(definition, ({ module }) => searchAggregate(definition, module, { name }));
  }

  /**
   * What `a`, `.a`, `x.a` or `a!T` refers to, UFCS included. For an instance of an eponymous template that is its
   * member. The path of the `a` alone in `.a` or `x.a` stands for the whole; in `a!T` it gives the templates.
   */
  resolve(term: Path): Lookup {
    const isTemplateName = term.key === "name" && term.parent?.node.kind === "TemplateInstance";
    const name = wholeName((isTemplateName && term.parent) || term);
    return ask(this.#contextOf(term), (context) => (isTemplateName ? resolveTemplateName : resolveName)(name, context));
  }

  /** Whether a term or a definition is a type, a value or a sequence, and which. */
  meaningOf(subject: Path | Definition): Meaning {
    if ("kind" in subject) return meaningOfDefinition(subject);
    const find = () => meaningOf(wholeName(subject), this.#contextOf(subject));
    return ALWAYS_VALUES.has(subject.node.kind) && subject.key !== "member" ? new SomeValue(find) : find();
  }

  /** The type that a term or a definition is or has. For a function that is its result. */
  typeOf(subject: Path | Definition): TypeInfo {
    return typeIn(this.meaningOf(subject));
  }

  /** The declared result of a function, as its own body sees it. */
  resultOf(path: Path<NodeOf<"FunctionDeclaration" | "FunctionLiteral">>): TypeInfo {
    return resultOf(path, this.#contextOf(path));
  }

  /** What a call or a `new` may run. `bindArguments` tells how the arguments fit each candidate. */
  resolveCall(call: CallPath): Call {
    return resolveCall(call, this.#contextOf(call));
  }

  fieldsOf({ definition }: TypeOf<"aggregate">): Fields {
    return definition.module.attempt(() => fieldsOf(definition), {
      fields: [],
      doubt: COMPUTED.doubt,
      overlap: false,
    });
  }

  /** The base class and interfaces that are written, without `Object`. */
  basesOf({ definition }: TypeOf<"aggregate">): TypeInfo[] {
    return basesOf(definition);
  }

  /** What the aggregate's `alias this` names. There is no result if it surely has none. */
  aliasThisOf(type: TypeOf<"aggregate">): Meaning | undefined {
    return type.definition.module.attempt(() => aliasThisOf(type)?.meaning, UNKNOWN);
  }

  /** What unpacking a value of the type gives, if it is known to be a tuple or to have a sequence as `alias this`. */
  elementsOf(type: TypeInfo): Extract<Meaning, { kind: "sequence" }> | undefined {
    return type.kind === "aggregate"
      ? type.definition.module.attempt(() => elementsOf(type), undefined)
      : elementsOf(type);
  }

  /** The attributes of a declaration, after those of the labels and blocks around it in its scope. */
  attributesOf(declaration: Path): readonly Attribute[] {
    return surroundingsOf(declaration, this.#contextOf(declaration).module, "scope").attributes;
  }

  /**
   * Every name by which the file may call a function that has a `@value` parameter, of its own or from any module
   * that it reaches; perhaps a few more. A constructor adds its aggregate's name, `this` and `super`. An operator is
   * listed by its own name, such as `opCall`. Nothing is parsed, and the standard library is not read.
   */
  valueFunctionNames(file: ParsedFile): ReadonlySet<string> {
    return markedFunctionNames("value", this.#programOf(file.module));
  }

  /** As `valueFunctionNames`, for `@rvalue` parameters. */
  rvalueFunctionNames(file: ParsedFile): ReadonlySet<string> {
    return markedFunctionNames("rvalue", this.#programOf(file.module));
  }

  /**
   * Whether a receiver of unknown type could have a method of the name: whether any aggregate or template declares one,
   * in the file or in a module that it reaches, apart from the standard library. Nothing is parsed.
   */
  mayDeclareMember(name: string, file: ParsedFile): boolean {
    return mayDeclareMember(name, this.#programOf(file.module));
  }

  #contextOf(path: Path): Context {
    const root = path.ancestorAt(0);
    const imported = this.#library.views.get(root);
    if (imported) return { module: imported };
    if (!root.is("Module")) throw new Error("The name index needs a path that starts at a module.");
    return { module: this.#programOf(originOf(root.node) ?? root.node).viewOf(root) };
  }

  #programOf(module: Module): Program {
    const program = this.#programs.get(module);
    if (!program) throw new Error("The file has not been added to the name index.");
    return program;
  }
}

const ALWAYS_VALUES = new Set([
  "CallExpression",
  "BinaryExpression",
  "UnaryExpression",
  "CastExpression",
  "ArrayLiteral",
]);

/** Most questions only want to know that a term is no sequence, so the work of finding its type waits until it is read. */
class SomeValue {
  readonly kind = "value";
  #type: TypeInfo | undefined;

  constructor(private readonly find: () => Meaning) {}

  get type(): TypeInfo {
    return (this.#type ??= typeIn(this.find()));
  }
}

function ask(context: Context, search: (context: Context) => Findings): Lookup {
  return conclude(context.module.attempt(() => search(context), COMPUTED));
}

/** The `x.a` or `.a` of which a path is the `a`. */
function wholeName(path: Path): Path {
  const { parent, key } = path;
  return parent && (key === "member" || parent.is("ModuleScopedName")) ? parent : path;
}
