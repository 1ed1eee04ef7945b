/** Generates `int` expressions that nest every feature in every other, each with the value that it must have. */

import type { Dice } from "../support/runs.js";

/** The values of the names in scope. In a pattern, `xs` is the element at hand. */
type Values = Record<string, number>;

interface Generated {
  code: string;
  value(values: Values): number;
}

interface Scope {
  depth: number;
  names: string[];
}

/** What each generated function gets for its sequence `xs`. */
const SEQUENCE = [3, -5, 11];

export const PRELUDE = `
import std.algorithm : map, sum;

int mix(int a, int b = 7, int c = 1) { return a + 3 * b + 5 * c; }
int weigh((int low, int high), int by = 2) => low - high * by;
int total(int[] values...) { int all; foreach (i, value; values) all += value * cast(int) (i + 1); return all; }

struct Point { int x = 9, y; int dot(int dx, int dy = 4) const => x * dx + y * dy; }
struct Owned { int id; @disable this(this); ~this() { id = 0; } }

int peek(@rvalue ref const Owned owned, int plus = 0) { return owned.id + plus; }
int consume(int plus, @value Owned owned) { return owned.id * 2 + plus; }
auto opaque(T)(T value) { static if (is(T == int)) return Point(value, 2); else return 0; }

int sumParts(Parts...)(Parts parts)
{
    int all;
    static foreach (i; 0 .. parts.length) static if (is(Parts[i] == int)) all += parts[i];
    return all;
}
`;

const { imul } = Math;

class Generator {
  #names = 0;

  constructor(private readonly dice: Dice) {}

  expression(scope: Scope): Generated {
    if (scope.depth === 0 || this.dice.below(8) === 0) return this.leaf(scope);
    return this.dice.pick(this.forms)({ ...scope, depth: scope.depth - 1 });
  }

  private leaf({ names }: Scope): Generated {
    const name = this.dice.pick(["", ...names]);
    const number = this.dice.below(50);
    return name ? { code: name, value: (values) => values[name] } : { code: String(number), value: () => number };
  }

  private fresh(): string {
    return `v${this.#names++}`;
  }

  /** A form of two operands. */
  private of(code: (a: string, b: string) => string, value: (a: number, b: number) => number) {
    return (scope: Scope): Generated => {
      const [a, b] = [this.expression(scope), this.expression(scope)];
      return { code: code(a.code, b.code), value: (values) => value(a.value(values), b.value(values)) | 0 };
    };
  }

  /** A form that gives two operands names, which a third may use. */
  private binding(
    code: (names: string[], a: string, b: string, body: string) => string,
    bind = (a: number, b: number) => [a, b],
  ) {
    return (scope: Scope): Generated => {
      const names = [this.fresh(), this.fresh()];
      const [a, b] = [this.expression(scope), this.expression(scope)];
      const body = this.expression({ ...scope, names: [...scope.names, ...names] });
      const value = (values: Values) => {
        const [first, second] = bind(a.value(values), b.value(values));
        return body.value({ ...values, [names[0]]: first | 0, [names[1]]: second | 0 });
      };
      return { code: code(names, a.code, b.code, body.code), value };
    };
  }

  /** A form that repeats a pattern over `xs`. */
  private repeating(code: (pattern: string) => string, combine: (elements: number[]) => number) {
    return (scope: Scope): Generated => {
      const rest = this.expression({ ...scope, names: [...scope.names, "xs"] });
      const value = (values: Values) => combine(SEQUENCE.map((xs) => (xs + rest.value({ ...values, xs })) | 0)) | 0;
      return { code: code(`(xs + ${rest.code})`), value };
    };
  }

  private named(...list: string[]): string {
    return this.dice.shuffle(list).join(", ");
  }

  private readonly forms = [
    this.of(
      (a, b) => `(${a} - ${b})`,
      (a, b) => a - b,
    ),
    this.of(
      (a, b) => `mix(${this.named(`a: ${a}`, `c: ${b}`)})`,
      (a, b) => a + 21 + imul(5, b),
    ),
    this.of(
      (a, b) => `Point(y: ${a}).dot(dx: ${b})`,
      (a, b) => imul(9, b) + imul(a, 4),
    ),
    this.of(
      (a, b) => `opaque(${a}).dot(${this.named(`dy: ${b}`, "dx: 3")})`,
      (a, b) => imul(a, 3) + imul(2, b),
    ),
    this.of(
      (a, b) => `(${a}, ("x", ${b}))[1][1]`,
      (_, b) => b,
    ),
    this.of(
      (a, b) => `weigh((${a}, ${b}), by: 3)`,
      (a, b) => a - imul(b, 3),
    ),
    this.of(
      (a, b) => `peek(${this.named(`owned: Owned(${a})`, `plus: ${b}`)})`,
      (a, b) => a + b,
    ),
    this.of(
      (a, b) => `sumParts(i"$(${a}) and $(${b})")`,
      (a, b) => a + b,
    ),
    (scope: Scope) => {
      const name = this.fresh();
      const code = (a: string, b: string) =>
        `() { auto ${name} = Owned(${a}); return consume(owned: ${name}, plus: ${b}); }()`;
      return this.of(code, (a, b) => imul(a, 2) + b)(scope);
    },
    this.binding(([x, y], a, b, body) => `() { auto (${x}, _, ${y}) = (${a}, 0, ${b}); return ${body}; }()`),
    this.binding(
      ([x, y], a, b, body) =>
        `() { (int ${x}, int ${y}) = (${a}, ${b}); (${x}, ${y}) = (${y}, ${x} + ${y}); return ${body}; }()`,
      (a, b) => [b, a + b],
    ),
    this.binding(([x, y], a, b, body) => `(((int ${x}, int ${y})) => ${body})((${a}, ${b}))`),
    this.binding(
      ([x, y], a, b, body) => `() { foreach ((${x}, ref ${y}); [(${a}, ${b})]) return ${body}; assert(0); }()`,
    ),
    this.binding(([x, y], a, b, body) => `[(${a}, ${b})].map!((${x}, ${y}) => ${body}).sum`),
    this.repeating(
      (pattern) => `(${pattern} - ...)`,
      (elements) => elements.reduce((a, b) => a - b),
    ),
    this.repeating(
      (pattern) => `total(1, ${pattern}...)`,
      (elements) => elements.reduce((all, value, i) => all + imul(value, i + 2), 1),
    ),
    this.repeating(
      (pattern) => `(${pattern}...,)[2]`,
      (elements) => elements[2],
    ),
    this.repeating(
      (pattern) => `mix(a: ${pattern}...)`,
      ([a, b, c]) => a + imul(3, b) + imul(5, c),
    ),
  ];
}

/** A function template and the assertion of what it gives. */
export function generateCheck(dice: Dice, number: number, depth: number): { declaration: string; assertion: string } {
  const { code, value } = new Generator(dice).expression({ depth, names: ["n"] });
  return {
    declaration: `int check${number}(Xs...)(int n, Xs xs) => ${code};`,
    assertion: `assert(check${number}(4, ${SEQUENCE.join(", ")}) == ${value({ n: 4 })}, "check${number}");`,
  };
}
