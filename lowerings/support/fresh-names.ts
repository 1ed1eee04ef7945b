import type { Identifier, Source } from "../../grammar/index.js";
import { identifier } from "../build.js";
import type { Path } from "../path.js";

/** D reserves names that start so for its tools, so a base class or a mixin from another file has none. */
export const PREFIX = "__";

/** The one owner of generated names. */
export class FreshNames {
  /** Read from the whole text, since a string may be mixed in. A file that was lowered before has some. */
  #taken: ReadonlySet<string> | undefined;
  readonly #owners = new Map<string, unknown>();
  readonly #counters = new Map<string, number>();

  constructor(private readonly source: Source) {}

  isTaken(name: string): boolean {
    this.#taken ??= new Set(this.source.text.match(/\b__\w+/g));
    return this.#taken.has(name);
  }

  temporary(hint: string, at: Path): Identifier {
    const key = `${outermostFunction(at)} ${hint}`;
    let number = (this.#counters.get(key) ?? 0) + 1;
    while (this.isTaken(PREFIX + hint + number)) number++;
    this.#counters.set(key, number);
    return identifier(PREFIX + hint + number);
  }

  /** The same for one stem and one owner each time. A library's `move` and the helper `__move` have two owners. */
  unused(stem: string, owner: unknown): Identifier {
    const isFree = (name: string) => !this.isTaken(name) && (this.#owners.get(name) ?? owner) === owner;
    let name = PREFIX + stem;
    for (let number = 2; !isFree(name); number++) name = `${PREFIX}${stem}_${number}`;
    this.#owners.set(name, owner);
    return identifier(name);
  }
}

/** Where it starts, or -1 outside functions. Nested functions count with it, so that none hides its temporaries. */
function outermostFunction(at: Path): number {
  let start = -1;
  for (let path: Path | undefined = at; path; path = path.outer) {
    const { kind } = path.node;
    if (kind === "FunctionDeclaration" || kind === "UnitTest" || kind === "Invariant") start = path.node.start;
  }
  return start;
}
