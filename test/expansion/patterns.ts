import type { Dice } from "../support/runs.js";

/** Code with `...`, and the same code as a person would write it for one element. */
export interface Code {
  extended: string;
  at: (place: number) => string;
}

const same = (text: string): Code => ({ extended: text, at: () => text });

function code(texts: TemplateStringsArray, ...parts: Code[]): Code {
  const join = (values: string[]) => String.raw({ raw: texts }, ...values);
  return {
    extended: join(parts.map((part) => part.extended)),
    at: (place) => join(parts.map((part) => part.at(place))),
  };
}

/** Parameters, constants, fields, and names that a mixin hides from the name index. */
const SEQUENCES = ["args", "known", "hidden", "record.tupleof", "packed.expand"];
const SINGLES = ["3", "k", "hiddenOne", "counter++", "array[1]", "packed.length", '"a\\"b".length', "/* args */ 1"];
const OPERATORS = ["+", "-", "*", "&", "|", "^", "&&", "||"];

/** Makes patterns over the names that `PRELUDE` and `program` declare, whose sequences have one length. */
export class Patterns {
  constructor(
    private readonly dice: Dice,
    private readonly length: number,
  ) {}

  /** A statement that leaves its result in the log. */
  statement(): Code {
    if (this.dice.below(4) > 0) return code`note(${this.#closed(3)});`;
    const pattern = code`note(${this.#pattern(2)})`;
    return {
      extended: `${pattern.extended}...;`,
      at: () =>
        this.#copies(pattern)
          .map((copy) => `${copy};`)
          .join(" "),
    };
  }

  #copies(pattern: Code) {
    return Array.from({ length: this.length }, (_, place) => pattern.at(place));
  }

  /** A number that has a sequence in it. */
  #pattern(depth: number): Code {
    const sequence = this.dice.pick(SEQUENCES);
    const leaf = { extended: sequence, at: (place: number) => `${sequence}[${place}]` };
    if (depth === 0) return leaf;
    const inner = this.#pattern(depth - 1);
    const type = { extended: "Args", at: (place: number) => `Args[${place}]` };
    const other = () => (this.dice.below(2) ? this.#pattern(depth - 1) : this.#closed(depth - 1));
    return this.dice.pick([
      () => leaf,
      () => code`note(${inner})`,
      () => code`-(${inner})`,
      () => code`cast(${type}) ${inner}`,
      () => code`(${type}.sizeof + ${other()})`,
      () => code`(${other()} ${same(this.dice.pick(OPERATORS))} ${inner})`,
      () => code`(${inner} > 2 ? ${other()} : 7L)`,
      () => code`((long x) => x + ${inner} * ${other()})(5)`,
      () => code`mix(${inner}, ${this.#list(depth - 1)})`,
    ])();
  }

  #list(depth: number): Code {
    const pattern = this.#pattern(depth);
    return { extended: `${pattern.extended}...`, at: () => this.#copies(pattern).join(", ") || "AliasSeq!()" };
  }

  /** A number whose sequences are all expanded. */
  #closed(depth: number): Code {
    const single = same(`(${this.dice.pick(SINGLES)})`);
    if (depth === 0) return single;
    return this.dice.pick([
      () => code`mix(${this.#list(depth - 1)})`,
      () => code`mix(${single}, ${this.#list(depth - 1)}, ${this.#list(depth - 1)})`,
      () => code`Mixer()[1, ${this.#list(depth - 1)}]`,
      () => code`new Mixer(1, ${this.#list(depth - 1)}).value`,
      () => code`mixArray([1L, ${this.#list(depth - 1)}])`,
      () => this.#fold(single, depth - 1),
      () => this.#fold(single, depth - 1),
    ])();
  }

  #fold(operand: Code, depth: number): Code {
    const operator = this.dice.pick(OPERATORS);
    const pattern = this.#pattern(depth);
    const copies = this.#copies(pattern);
    const identity = { "&&": ["true"], "||": ["false"] }[operator] ?? [];
    const forms = [
      [`${operand.extended} ${operator} ... ${operator} ${pattern.extended}`, [operand.extended, ...copies]],
      [`${pattern.extended} ${operator} ... ${operator} ${operand.extended}`, [...copies, operand.extended]],
      [`${pattern.extended} ${operator} ...`, [...identity, ...copies]],
    ] as const;
    const [extended, operands] = this.dice.pick(forms.filter(([, written]) => written.length > 0));
    return { extended: `(${extended})`, at: () => `(${operands.join(` ${operator} `)})` };
  }
}
