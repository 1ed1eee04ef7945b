import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { Dice } from "../support/runs.js";
import { ROOT } from "./measure.js";

/** dlower's own TypeScript, repeated until it has about this many bytes. */
export function typeScriptFiles(bytes: number) {
  const paths = globSync("{grammar,lowerings,src}/**/*.ts", {
    cwd: ROOT,
    ignore: ["grammar/generated/**", "**/*.d.ts"],
  }).sort();
  const files: Record<string, string> = {};
  for (let total = 0, number = 0; total < bytes; number++) {
    const text = readFileSync(join(ROOT, paths[number % paths.length]), "utf8");
    files[`${number}.ts`] = text;
    total += Buffer.byteLength(text);
  }
  return files;
}

/** The parser remembers the shapes of statements, so each unit gets expressions of its own. */
function unit(number: number, dice: Dice) {
  const term = () =>
    dice.pick([
      "count",
      "limit",
      "order.price",
      "values[0]",
      "values.length.to!int",
      `${dice.below(99)}`,
      "abs(count)",
    ]);
  const value = () => Array.from({ length: 1 + dice.below(3) }, term).join(dice.pick([" + ", " - ", " * ", " | "]));
  return `
/// One line of an invoice, with what it costs after its discount.
struct Order${number}
{
    string item;
    int price = ${dice.below(500)};
    int amount = 1;

    int cost(int discount = 0, int fee = 0) const => price * amount - discount + fee;
}

/// The least and the greatest of the values that the order accepts.
(int, int) bounds${number}(const int[] values, Order${number} order, int limit)
{
    int count = ${dice.below(9)};
    auto (low, high) = (int.max, ${value()});
    foreach (value; values)
    {
        // Values over the limit are counted, and otherwise ignored.
        if (value > ${value()})
        {
            count += ${value()};
            continue;
        }
        (low, high) = (min(low, value), max(high, ${value()}));
    }
    while (count > limit)
        count -= order.cost(fee: ${value()}, discount: 2);
    return (low, high);
}

/// Sums what each group of orders costs.
long settle${number}(Extras...)((string, int)[] groups, const int[] values, Extras extras)
{
    int count, limit = ${dice.below(900)};
    auto order = Order${number}(amount: 2, item: "sample");
    long total = ${value()};
    foreach (i, (name, size); groups)
    {
        if (name.length == 0 || size < ${value()})
            break;
        total += size * (${value()});
    }
    auto (low, high) = bounds${number}(values, order, ${value()});
    assert(low <= high, "the bounds are in order");
    return total + ((extras * count) + ...);
}
`;
}

/** This one also has moves, `@rvalue` parameters, callbacks and calls into Phobos. */
function ownershipUnit(number: number, dice: Dice) {
  return `
struct Buffer${number}
{
    int[] data;
    int id = ${dice.below(500)};

    this(this) { data = data.dup; }
}

struct Vector${number} { double x = 0, y = 0; }

/// Keeps a buffer, and a copy of it if asked to.
void store${number}(@value Buffer${number} buffer, ref Buffer${number}[] kept, bool twice = false)
{
    if (twice && buffer.id > ${dice.below(99)})
        kept ~= buffer;
    writeln("stored ", buffer.id);
    kept ~= buffer;
}

double dot${number}(@rvalue ref const Vector${number} a, @rvalue ref const Vector${number} b)
{
    return a.x * b.x + a.y * b.y;
}

(int, string) describe${number}(int value, string prefix = "n", int width = 4)
{
    auto text = format("%s%*d", prefix, width, value);
    return (value * ${dice.below(9)}, text);
}

void report${number}(Values...)(Values values)
{
    writeln((values + ${dice.below(99)})...);
}

int run${number}(int[] values)
{
    Buffer${number}[] kept;
    auto buffer = Buffer${number}(id: 3, data: values);
    store${number}(buffer, kept, twice: true);
    auto (total, text) = describe${number}(values[0], width: 8);
    auto products = zip(values, values.retro).map!((a, b) => a * b).array;
    foreach (product; products)
        total += product;
    report${number}(total, text.length);
    return total + cast(int) dot${number}(Vector${number}(1, 2), Vector${number}(3, 4));
}
`;
}

function moduleOf(header: string, unitAt: typeof unit, bytes: number, seed: number) {
  const dice = new Dice(seed);
  let text = header;
  for (let number = 0; text.length < bytes; number++) text += unitAt(number, dice);
  return text;
}

/** A module of about this many bytes, with a tuple, a named call or a fold in every fifth line. */
export function extendedModule(bytes: number, seed = 1) {
  const header = "import std.algorithm : max, min;\nimport std.conv : to;\nimport std.math : abs;\n";
  return moduleOf(header, unit, bytes, seed);
}

/** As dense, with every feature. */
export function fullyExtendedModule(bytes: number) {
  return moduleOf("import std.algorithm, std.array, std.format, std.range, std.stdio;\n", ownershipUnit, bytes, 1);
}

/** Programs that use tuples alone, as one module of nearly 200 lines, with one named call. */
function smallModule(...paths: string[]) {
  const programs = paths.map((path, number) =>
    readFileSync(join(ROOT, path), "utf8").replace("void main(", `void main${number}(`),
  );
  return `${programs.join("\n")}\nint area(int width, int height);\nvoid main() { area(height: 2, width: 3); }\n`;
}

const SELF_CONTAINED = smallModule("samples/maze.d", "samples/fractions.d", "test/tuples/fixtures/attributes.d");

/** The last needs `object`, `std.array` and all of `std.algorithm`. The others are lowered from their own text. */
export const SMALL_PROJECTS: Record<string, Record<string, string>> = {
  "with tuples and a named call": { "a.d": SELF_CONTAINED },
  "under an `.editorconfig`": {
    "a.d": SELF_CONTAINED,
    ".editorconfig": "root = true\n\n[*]\nend_of_line = lf\n\n[*.d]\nindent_style = space\nindent_size = 4\n",
  },
  "that also passes tuples and callbacks to Phobos": {
    "a.d": smallModule("samples/maze.d", "samples/league.d", "samples/fractions.d"),
  },
};

const repeat = (count: number, line: (number: number) => string) =>
  Array.from({ length: count }, (_, number) => line(number)).join("");

/** Inputs that grow in one direction each, by a factor. */
export const GROWING: Record<string, (factor: number) => Record<string, string>> = {
  "one file": (factor) => ({ "a.d": extendedModule(300_000 * factor) }),
  "one file with every feature": (factor) => ({ "a.d": fullyExtendedModule(200_000 * factor) }),
  "many files": (factor) =>
    Object.fromEntries(
      Array.from({ length: 60 * factor }, (_, number) => [`m${number}.d`, extendedModule(5000, number)]),
    ),
  "one long function": (factor) => ({
    "a.d": `struct S { ~this() {} }\nint g(int a, @value S s);\nvoid f()\n{\n${repeat(2000 * factor, (n) => `    S s${n};\n    auto (a${n}, b${n}) = (g(s: s${n}, a: ${n}), 1);\n`)}}\n`,
  }),
  "one long literal": (factor) => ({
    "a.d": `immutable table = [\n${repeat(15_000 * factor, (n) => `    (${n}, "row"),\n`)}];\n`,
  }),
  "one long `else if` chain": (factor) => ({
    "a.d": `void f(int a, int b)\n{\n${repeat(1500 * factor, (n) => `    if (a == ${n})\n        (a, b) = (b, a);\n    else`)} {}\n}\n`,
  }),
  "one long `?:` chain": (factor) => ({
    "a.d": `(int, int) f(int a)\n{\n    return${repeat(1500 * factor, (n) => `\n        a == ${n} ? (${n}, a) :`)} (0, 0);\n}\n`,
  }),
  "one long `static if` chain": (factor) => ({
    "a.d": `void f(int a)()\n{\n${repeat(1500 * factor, (n) => `    static if (a == ${n})\n        auto (b, c) = (${n}, a);\n    else`)} {}\n}\n`,
  }),
  "one long chain": (factor) => ({ "a.d": `auto all = (0,)${repeat(10_000 * factor, (n) => `\n    ~ (${n},)`)};\n` }),
};

export const NAMED_CALL = `import std.algorithm;

void main()
{
    auto volume = clamp(upper: 10, lower: 0, val: 12);
    assert(volume == 10);
}
`;
