import { describe, expect, test } from "vitest";
import { lower } from "../../src/lower.js";
import { diagnosticsOf, lowered } from "../support/lower.js";

const DECLARATIONS = `
enum Side { left, right }
int next();
int box(int width, int height = 1, Side side = Side.left, int id = next(), char fill = ' ');
void wait(int millis); void wait(double seconds);
void find(string name, bool exact = true); void find(int id, bool old = false);
T limit(T)(T value, T low = T.min, T high = T.max);
T page(T)(T items, size_t size = 3, size_t number = 0);
void from(T)(T start = 1, int step = 1);
void log(Parts...)(Parts parts, string file = __FILE__, size_t line = __LINE__);
struct Point { int x; double y; string label = "p"; bool shown; }
union Word { uint whole; ubyte[4] bytes; }
class Pen { this(int size, int shade = 2); Pen draw(int from = 0, int to = 0); }
void check(bool ok, string why = null, int level = 1); void check(T)(bool ok, T handler);
void open(const(char)[] name); void open(Range)(Range letters);
auto newPen(bool thin) { if (thin) return new Pen(1); auto other = () { return 1; }; return new Pen(2); }
template both(T) { void both(T a, long b); void both(long b, T a); }
void print(alias pattern, Parts...)(Parts parts); void print(Char, Parts...)(Char[] pattern, Parts parts);
void seek(T)(T needle); void seek(Ts...)(Ts needles) if (Ts.length > 1 && true);
void scan(T)(T needle); void scan(Ts...)(Ts needles) if (Ts.length > 1 || true);
void align_(T)(T text, Side side); void align_(T)(T text, int column);
void trim(T)(T text, Side side) if (T.sizeof > 4); void trim(T)(T text, int column);
void start(string[] words, int delay = 0); void start(string line, long times = 0);
void fail(string why, int code = 0, Pen cause = null); void fail(string why, Pen cause, int code = 0);
struct Grid(Cell = int, size_t rows = 1, size_t columns = rows);
`;

const program = (code: string) => `${DECLARATIONS}void test(Args...)(Pen pen, Args args)\n{\n${code}\n}\n`;

function statement(code: string, target?: number) {
  return /^void test.*\n\{\n([^]*?)\n\}$/m.exec(lowered(program(code), { target }))?.[1];
}

/** Without the line, which is that of the statement. */
function faults(code: string) {
  return diagnosticsOf(program(code)).map((text) => text.replace(/^\d+:/, ""));
}

describe("a known callee", () => {
  test.each([
    ["box(height: 2, width: 3);", "box(3, 2);"],
    ["box(height: 2, Side.right, width: 3);", "box(3, 2, Side.right);"],
    ["box(1, id: 2);", "box(1, 1, Side.left, 2);"],
    ["box(1, fill: '*');", "box(1, 1, Side.left, __default!(box, 3)(), '*');"],
    ["int Side; box(1, id: 2);", "int Side; box(1, 1, __default!(box, 2)(), 2);"],
    ["box(args, id: 2);", "box(args, __defaults!(box, typeof(__count(args)).length, 3), 2);"],
    ["4.box(height: 2);", "4.box(2);"],
    ["wait(seconds: 2);", "wait(double(2));"],
    ['find(exact: false, name: "a");', 'find("a", false);'],
    ["check(true, why: args[0].text());", "check(true, args[0].text(), 1);"],
    ['print(pattern: "a", 1);', 'print("a", 1);'],
    ["seek(needle: 1);", "seek(1);"],
    ['align_("a", side: Side.left);', 'align_("a", Side.left);'],
    ['start(["a"], delay: 1);', 'start(["a"], 1);'],
    ['fail("a", cause: pen);', 'fail("a", pen);'],
    ['open(name: "a");', 'open("a");'],
    ["auto made = newPen(true); made.draw(to: 1);", "auto made = newPen(true); made.draw(0, 1);"],
    ["limit(1, high: 9);", "limit(1, int.min, 9);"],
    ['log(1, "a", line: 7);', 'log!(int, string)(1, "a", __FILE__, 7);'],
    ["new Pen(shade: 1, size: 2).draw(to: 1).draw(to: 2);", "new Pen(2, 1).draw(0, 1).draw(0, 2);"],
    ["Point(shown: true);", 'Point(0, double.init, "p", true);'],
    ["Grid!(columns: 3, Cell: char) grid;", "Grid!(char, 1, 3) grid;"],
    ["new class(size: 1) Pen { this(int size); };", "new class(1) Pen { this(int size); };"],
  ])("%s", (code, expected) => {
    expect(statement(code)).toBe(expected);
  });
});

test.each(['print!"a"(pattern: "b");', "scan(needle: 1);", "trim(1, side: Side.left);", "start(args[0], delay: 1);"])(
  "%s is left to the compiler, since a rival may take the positional call",
  (code) => {
    expect(statement(code)).toContain("__named");
  },
);

test("a chain that only the compiler can follow names each link once", () => {
  const code = statement(`args[0]${".step(by: 1)".repeat(12)};`);
  expect(code?.match(/"step"/g)).toHaveLength(12);
  expect(code?.match(/__named/g)).toHaveLength(1);
});

describe("a fault", () => {
  test.each([
    ["box(width: 1, hieght: 2);", "15: error: `box` has no parameter `hieght`; did you mean `height`?"],
    ["box(1, width: 2);", "8: error: the parameter `width` of `box` is given twice"],
    ["box(height: 2);", "1: error: `box` needs an argument for its parameter `width`, which has no default"],
    ["box(1, fill: 'a', 2);", "19: error: `box` has no parameter left for this argument"],
    ["wait(second: 1);", "6: error: `wait` has no parameter `second`; did you mean `seconds`?"],
    ["Point(z: 1, x: 1);", "7: error: `Point` has no field `z`; did you mean `y`?"],
    ["new Pen(sise: 1);", "9: error: `Pen` has no parameter `sise`; did you mean `size`?"],
    ["Grid!(row: 1) grid;", "7: error: `Grid` has no template parameter `row`; did you mean `rows`?"],
    ["log(parts: 1);", "5: error: `parts` is the variadic part of `log`, which can't be named"],
    ["assert(test: true);", "8: error: only the arguments of a call, a literal or a template can be named"],
    ["new class(b: 1, a: 2) { this(int a, int b); };", "11: error: D ignores the names in `new class(…)`"],
    ["both(a: args[0], b: 1);", "1: error: can't tell which function of the template `both`"],
    ["import absent; far(a: 1);", "16: error: these names need a declaration that may be in module `absent`"],
    ["box(height: next(), width: next);", "28: warning: `width` is evaluated before `height`"],
  ])("%s", (code, expected) => {
    expect(faults(code)).toEqual([expect.stringContaining(expected)]);
  });

  test("points at the declaration, and suggests a name", () => {
    const [{ notes = [], suggestion }] = lower(program("box(widht: 1);")).diagnostics;
    expect(suggestion).toBe("width");
    expect(notes.map((note) => note.source.position(note.start))).toMatchObject([{ line: 4, column: 5 }]);
  });

  test.each([
    "box(height: next(), width: 1);",
    "box(width: next(), height: next());",
    "Point(label: Point(x: 1).label, x: Point(x: 2).x);",
    "void both(@value Pen a, @value Pen b); Pen one, two; both(b: one, a: two);",
    "enum can = __traits(compiles, box(depth: 1));",
  ])("is none in %s", (code) => {
    expect(faults(code)).toEqual([]);
  });
});

describe("the first target that keeps a form", () => {
  test.each([
    ["box(height: 2, width: 3);", 2108],
    ["page([1], number: 2);", 2108],
    ["args[0].step(by: 1);", 2108],
    ["void early(int a = 1, int b) {}", 2108],
    ["auto point = const Point(y: 1);", 2113],
  ])("%s is %i", (code, since) => {
    expect(statement(code, since - 1)).not.toBe(code);
    expect(statement(code, since)).toBe(code);
  });

  test.each([
    ["log(1, line: 7);", "log!int(1, __FILE__, 7);"],
    ["limit(1, high: 9);", "limit(1, int.min, 9);"],
    ["from(step: 2);", '(mixin(__named!("", "from", [["step", "2"]])));'],
    ["Grid!(rows: 2) grid;", "Grid!(int, 2) grid;"],
  ])("%s has none", (code, expected) => {
    expect(statement(code, 2113)).toBe(expected);
  });
});
