import { describe, expect, test } from "vitest";
import { check, COMPILERS } from "../support/compile.js";
import { diagnosticsOf, lowered } from "../support/lower.js";

const PRELUDE = `import std.meta : AliasSeq;
alias two = AliasSeq!(1, 2), three = AliasSeq!(1, 2, 3), none = AliasSeq!();
struct Pair { int a, b; Pair* next; } Pair make(); void f(int);
void run(Args...)(int k, int[2] array, Args args) {
`;

describe("dlower refuses", () => {
  test.each([
    ["f(array...);", /^5:3: error: .* has no sequence to expand/],
    ["f(k)...;", /^5:1: error: .* has no sequence to expand/],
    ["f((args...)...);", /has no sequence to expand/],
    ["k = k + ...;", /has no sequence to expand/],
    ["k = (k + ... + 1);", /has no sequence to expand/],
    ["f((two + three)...);", /^5:3: error: .* differ in length: 2 and 3$/],
    ["k = none * ...;", /^5:5: error: .* fold is empty/],
    ["k = none + ... + 1;", /fold is empty/],
    ["k = (args + ... + two);", /only one side/],
    ["k = k == args || ...;", /^5:5: error: .* put parentheses/],
    ["k = 10 - args - ...;", /put parentheses/],
    ["k = (2 * args + ... + 1);", /put parentheses/],
    ["k = (1 + ... + 2 * args);", /^5:16: error: .* put parentheses/],
    ["k = 0 + ... + args;", /needs parentheses/],
    ["f((make().tupleof + 1)...);", /^5:4: error: .* put its result in a variable/],
    ["f((*make().next).tupleof...);", /in a variable/],
    ["f(((make(), 1).expand + 1)...);", /in a variable/],
    ["f(1 + args...);", /^5:7: error: .* one value must stand here/],
    ["return -args...;", /one value must stand here/],
    ["Args xs = -args...;", /make it a tuple/],
    ["auto xs = -args..., n = 1;", /make it a tuple/],
    ["auto xs = -k...;", /has no sequence to expand/],
    ["Pair pair = { -args... };", /only if its length is short and known/],
  ])("%s", (statement, message) => {
    expect(diagnosticsOf(`${PRELUDE}${statement}\n}`)).toEqual([expect.stringMatching(message)]);
  });
});

describe.each(COMPILERS)("%s refuses, on the user's line,", (compiler) => {
  test.concurrent.for([
    ["auto list = [(t.length + 1)...];", "has no sequence to expand"],
    ["auto xs = (args + two)...;", "differ in length"],
    ["f(t.length...);", "has no sequence to expand"],
    ["alias Lists = (AliasSeq!(args...)[] + two)...;", "differ in length"],
    ["f(args + two)...;", "differ in length"],
    ["f(args + t.tupleof)...;", "differ in length"],
    ["int sum = (args...)[0 .. 0] + ...;", "fold is empty"],
    ["int sum = (args + ... + hidden);", "only one side"],
    ["f(two + t.pair().expand)...;", "in a variable"],
    ["static if (true) f((two + three)...);", "differ in length"],
  ])("%s", async ([statement, message], { expect }) => {
    const program = `import std.meta : AliasSeq; void main() { run([1, 2].Box, 1, 2, 3); }
      alias two = AliasSeq!(1, 2), three = AliasSeq!(1, 2, 3); mixin("alias hidden = two;");
      struct Box { int[] items; alias items this; Pair pair(); } struct Pair { AliasSeq!(int, int) expand; } void f(int); void run(T, Args...)(T t, Args args) {
        ${statement}
      }`;
    const { status, output } = await check({ "main.d": lowered(program) }, compiler);
    expect(status).not.toBe(0);
    expect(output.split("\n")[0]).toMatch(new RegExp(`^main\\.d[(:]4\\b.*${message}`));
  });
});
