import { Kind, kindSet, parse, Source, type ParsedFile, type Tokens, type TokenSpan } from "../../grammar/index.js";
import { PREFIX } from "./fresh-names.js";

/** The declarations of one name in a helper file. */
export interface Helper {
  readonly name: string;
  readonly tokens: Tokens;
  readonly spans: readonly TokenSpan[];
  /** The other helpers that it names. */
  readonly uses: readonly Helper[];
}

const NO_HELPER = kindSet("module", "import", "unittest", "version");

/**
 * A real `.d` file of helpers, imported as `./name.d?raw`. A helper is a `private` declaration whose name starts with
 * `__`; overloads go together. It takes its `///` comment along, imports what it needs inside itself, and is `static` if
 * it is a function, since it may land in a mixin template. The rest of the file, its unit tests too, stays behind.
 */
export class HelperFile {
  #helpers: Map<string, Helper> | undefined;

  constructor(
    private readonly text: string,
    /** The helper files that this one imports. */
    private readonly imports: readonly HelperFile[] = [],
  ) {}

  get(name: string): Helper {
    const helper = this.#find(name);
    if (!helper) throw new Error(`there is no helper ${name}`);
    return helper;
  }

  #find(name: string): Helper | undefined {
    return (this.#helpers ?? this.#read()).get(name) ?? this.imports.map((file) => file.#find(name)).find(Boolean);
  }

  #read(): Map<string, Helper> {
    const file = parse(new Source(this.text), { skipsUnitTests: true });
    const { tokens } = file;
    const helpers = [...declarationsByName(file)].map(([name, spans]) => ({
      name,
      tokens,
      spans,
      uses: [] as Helper[],
    }));
    this.#helpers = new Map(helpers.map((helper) => [helper.name, helper]));
    for (const helper of helpers) {
      const names = new Set(textsOf(helper).flatMap((text) => text.match(NAME) ?? []));
      helper.uses.push(...[...names].flatMap((name) => (name === helper.name ? [] : (this.#find(name) ?? []))));
    }
    return this.#helpers;
  }
}

/** Also inside strings, which a helper may mix in. */
const NAME = /\b__\w+/g;

/** The module-level items of a file whose first name outside brackets starts with `__`, found without parsing. */
export function declarationsByName({ tokens, module }: ParsedFile): Map<string, TokenSpan[]> {
  const found = new Map<string, TokenSpan[]>();
  for (const { span } of module.items.slots) {
    for (let index = span?.first ?? 0; span && index < span.limit; index = tokens.after(index)) {
      if (NO_HELPER[tokens.kinds[index]]) break;
      const name = tokens.kinds[index] === Kind.identifier ? tokens.text(index) : "";
      const isDeclared = tokens.is(index + 1, "(") || tokens.is(index + 1, "=") || tokens.is(index + 1, "{");
      if (!name.startsWith(PREFIX) || !isDeclared) continue;
      found.set(name, [...(found.get(name) ?? []), span]);
      break;
    }
  }
  return found;
}

/** The text of each token. */
export function textsOf({ tokens, spans }: Pick<Helper, "tokens" | "spans">): string[] {
  return spans.flatMap(({ first, limit }) =>
    Array.from({ length: limit - first }, (_, index) => tokens.text(first + index)),
  );
}

/** The text of each of a helper's declarations, with its `///` comment and with other names for some helpers. */
export function sourceOf({ tokens, spans }: Helper, renamed: ReadonlyMap<string, string>): string[] {
  const { source, starts, ends } = tokens;
  return spans.map(({ first, limit }) => {
    const comments = tokens.commentsIn({ start: ends[first - 1] ?? 0, end: starts[first] });
    const start = comments.find((comment) => source.text.startsWith("///", comment.start))?.start ?? starts[first];
    return source.slice({ start, end: ends[limit - 1] }).replace(NAME, (name) => renamed.get(name) ?? name);
  });
}
