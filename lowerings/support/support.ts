import { kindSet, NodeList } from "../../grammar/index.js";
import type { Declaration, Identifier, Module, ModuleScopedName, ParsedFile } from "../../grammar/index.js";
import { identifier, make } from "../build.js";
import type { Lowering } from "../lowering.js";
import type { NameIndex } from "../names/index.js";
import type { Path } from "../path.js";
import { PREFIX, type FreshNames } from "./fresh-names.js";
import { declarationsByName, sourceOf, textsOf, type Helper, type HelperFile } from "./helper-file.js";
import { LibraryNames } from "./library-names.js";

/** What one module or one mixin template must be given. */
class Needs {
  /** By module, each symbol by the name that it is imported as. */
  readonly imports = new Map<string, Map<string, string>>();
  readonly helpers = new Set<Helper>();

  constructor(readonly home: number) {}
}

const MODULE = -1;
const IMPORT_ATTRIBUTES = kindSet("public", "private", "package", "static");

/** A mixin template's code is looked up in its host, so it carries its own support. Gives where that one starts. */
function homeOf(at: Path): number {
  for (let path = at; path.outer; path = path.outer) {
    const { node } = path.outer;
    if (node.kind === "TemplateDeclaration" && node.isMixin && path.key === "body") return node.start;
  }
  return MODULE;
}

/** The one owner of the imports and the helpers that lowered code needs. */
export class Support {
  readonly #needs = new Map<number, Needs>();
  readonly #libraryNames: LibraryNames;
  readonly #present = new Map<Helper, boolean>();

  constructor(
    private readonly file: ParsedFile,
    private readonly names: FreshNames,
    index: NameIndex,
  ) {
    this.#libraryNames = new LibraryNames(file, index);
  }

  library(module: string, name: string, at: Path): Identifier | ModuleScopedName {
    const home = homeOf(at);
    const spelling = home === MODULE ? this.#libraryNames.spell(module, name, at) : "renamed";
    if (spelling === "visible") return identifier(name);
    const local = spelling === "renamed" ? this.names.unused(name, module) : identifier(name);
    const { imports } = this.#needsOf(home);
    imports.set(module, (imports.get(module) ?? new Map<string, string>()).set(local.name, name));
    return spelling === "scoped" ? make("ModuleScopedName", { name: local }) : local;
  }

  helper(file: HelperFile, name: string, at: Path): Identifier {
    const helper = file.get(name);
    const home = homeOf(at);
    const { helpers } = this.#needsOf(home);
    const add = (needed: Helper) => {
      if (helpers.has(needed) || (home === MODULE && this.#isPresent(needed))) return;
      helpers.add(needed);
      needed.uses.forEach(add);
    };
    add(helper);
    return identifier(this.#nameOf(helper, home));
  }

  /** The pass that gives each mixin template what was asked for in it, if anything was. */
  mixinInsertion(): Pick<Lowering, "name" | "description" | "visitor"> | undefined {
    if ([...this.#needs.keys()].every((home) => home === MODULE)) return undefined;
    return {
      name: "support",
      description: "Adds the imports and helpers that the lowered code needs.",
      visitor: {
        TemplateDeclaration: (node) => {
          const needs = node.start !== MODULE ? this.#needs.get(node.start) : undefined;
          const items = needs && node.body.items.between([...importsOf(needs), ...this.#snippetsOf(needs)]);
          return items && { ...node, body: { ...node.body, items } };
        },
      },
    };
  }

  #needsOf(home: number): Needs {
    const needs = this.#needs.get(home) ?? new Needs(home);
    this.#needs.set(home, needs);
    return needs;
  }

  /** Whether the file has this very helper, and all that it uses, from being lowered in place before. */
  #isPresent(helper: Helper): boolean {
    let present = this.#present.get(helper);
    if (present === undefined) {
      const spans = this.names.isTaken(helper.name) ? declarationsByName(this.file).get(helper.name) : undefined;
      present =
        spans !== undefined && textsOf({ tokens: this.file.tokens, spans }).join(" ") === textsOf(helper).join(" ");
      // Helpers may use each other in a circle.
      this.#present.set(helper, present);
      present &&= helper.uses.every((used) => this.#isPresent(used));
      this.#present.set(helper, present);
    }
    return present;
  }

  /** A host's own code would find the copies in two of its mixins before the module's, so those are named apart. */
  #nameOf(helper: Helper, home: number): string {
    const stem = helper.name.slice(PREFIX.length);
    if (home !== MODULE) return this.names.unused(`${stem}InMixin`, helper).name;
    return this.#isPresent(helper) ? helper.name : this.names.unused(stem, helper).name;
  }

  #snippetsOf({ helpers, home }: Needs): Declaration[] {
    return [...helpers].flatMap((helper) => {
      const renamed = new Map([helper, ...helper.uses].map((used) => [used.name, this.#nameOf(used, home)]));
      return sourceOf(helper, renamed).map((text) => make("Snippet", { text }));
    });
  }

  /** Imports join those at the top. Helpers go last, out of the reader's way, but above any label such as `@nogc:`. */
  insertInto(module: Module): Module {
    const needs = this.#needs.get(MODULE);
    if (!needs) return module;
    const { tokens } = this.file;
    const { slots } = module.items;
    const ranges = slots.map((slot) => slot.span ?? slot.node);
    const isLabel = (place: number) => ranges[place].end > 0 && tokens.source.text[ranges[place].end - 1] === ":";
    const isHeader = (place: number) => {
      const { span } = slots[place];
      if (!span) return false;
      let index = span.first;
      while (index < span.limit && !tokens.is(index, "module")) index = tokens.after(index);
      return index < span.limit || tokens.is(span.first + IMPORT_ATTRIBUTES[tokens.kinds[span.first]], "import");
    };
    const firstPlace = (test: (place: number) => boolean) => {
      const found = slots.findIndex((_, place) => test(place));
      return found < 0 ? slots.length : found;
    };
    const top = firstPlace((place) => !isHeader(place));
    const bottom = firstPlace(isLabel);
    const slotsOf = (added: Declaration[]) => NodeList.of(added).slots;
    const items = [
      slots.slice(0, top),
      slotsOf(importsOf(needs)),
      slots.slice(top, bottom),
      slotsOf(this.#snippetsOf(needs)),
      slots.slice(bottom),
    ];
    return { ...module, items: new NodeList(items.flat()) };
  }
}

function importsOf({ imports }: Needs): Declaration[] {
  return [...imports].sort(byName).map(([module, symbols]) =>
    make("ImportDeclaration", {
      attributes: [],
      modules: [make("ImportedModule", { name: make("ModuleName", { parts: module.split(".") }) })],
      bindings: [...symbols]
        .sort(byName)
        .map(([local, name]) =>
          make("ImportBinding", { alias: local === name ? undefined : identifier(local), name: identifier(name) }),
        ),
    }),
  );
}

function byName([left]: [string, unknown], [right]: [string, unknown]): number {
  return left < right ? -1 : 1;
}
