import { describe, expect, test } from "vitest";
import { COMPILERS, run } from "../support/compile.js";
import { lowered, loweredFiles } from "../support/lower.js";
import { expectMoves } from "./support.js";

const OPTIONS = { moveLastUse: true };

const PRELUDE = `import std.meta : AliasSeq;
struct S
{
    int id;
    int* copies;
    this(this) @safe scope { ++*copies; }
    S opBinary(string operator)(S other) { return S(id + other.id); }
}
struct Box { S first, second; }
int take(S s, int = 0) @safe { return s.id; }
S renew(S s) @safe { return S(s.id); }
void list(Values...)(Values) {}
alias two = AliasSeq!(1, 2), one = AliasSeq!1, none = AliasSeq!(), Pair = AliasSeq!(S, S);
`;

/** Each body with the copies that it makes of `a` and `pair`. */
const BODIES: [string, number][] = [
  ["auto (x, y) = (a, a);", 2],
  ["auto (x, y) = (a.id, a);", 1],
  ["auto (x, (y, z)) = (take(a), (1, take(a)));", 2],
  ["(S x, S y) = (a, a.id ? a : a);", 2],
  ["for (auto (x, y) = (a, a); x.id == 0; ) {}", 2],
  ["auto (x, y) = (pair[0], pair[0]);", 2],
  ["auto (x, y) = (a, 1);", 0],
  ["auto all = take(a, two) && ...;", 2],
  ["auto sum = take(a, one) + ...;", 1],
  ["auto sum = (take(a) + ... + two);", 1],
  ["auto sum = pair + ...;", 1],
  ["list(take(a, one)...);", 1],
  ["take(a); list(take(a, none)...);", 1],
  ["list(renew(pair)...);", 0],
  ["Box box = { pair... };", 2],
];

const functionOf = (body: string, name = "f") => `void ${name}(S a, Pair pair) @safe { ${body} }\n`;

describe("a second run adds no move to code that was written out", () => {
  test.each(BODIES)("%s", (body) => {
    const output = lowered(PRELUDE + functionOf(body), OPTIONS);
    expect(lowered(output, OPTIONS)).toBe(output);
  });

  test("where the stored value is named only in the output", () => {
    const output = lowered(`${PRELUDE}void f(T)(T a) { auto (x, y) = (a.part, 1); list(a); }`, OPTIONS);
    expect(lowered(output, OPTIONS)).toBe(output);
  });

  test("for the `@value` of an imported module", async () => {
    const library = "struct S { this(this) {} } int take(@value S s) { return 1; }";
    const files = {
      "library.d": library,
      "main.d": "import library; void f(S a) { auto (x, y) = (take(a), take(a)); }",
    };
    const output = await loweredFiles(files, { plain: ["library.d"] });
    expect(await loweredFiles(output, { plain: ["library.d"] })).toEqual(output);
  });

  test.each(COMPILERS)("and %s makes the copies that the source does", async (compiler) => {
    const functions = BODIES.map(([body], place) => functionOf(body, `f${place}`));
    const calls = BODIES.map((_, place) => `write(copiesIn!f${place}, " ");`);
    const program = `${PRELUDE}${functions.join("")}
      int copiesIn(alias f)() { auto n = new int; f(S(1, n), S(2, n), S(3, n)); return *n; }
      void scoped(scope S a) @safe { auto (x, y) = (a, a); }
      void main() { import std.stdio : write; ${calls.join("")} }`;
    const printed = await run({ "main.d": lowered(program, OPTIONS) }, compiler, ["-preview=dip1000"]);
    expect(printed.trim().split(" ").map(Number)).toEqual(BODIES.map(([, copies]) => copies));
  });
});

test("nothing is marked where no later run could move", () => {
  expect(lowered("struct S { ~this() {} } void f(@value S a) { auto (x, y) = (a, a); }")).not.toContain("__unmoved");
  expect(lowered(PRELUDE + functionOf("take(a); auto (x, y) = (a, 1);"), OPTIONS)).not.toContain("__unmoved");
});

test("a sequence of known length moves element by element in a pattern", () => {
  expectMoves("import std.meta; void f(@value AliasSeq!(S, S) pair) { take(‹pair›)...; }");
});
