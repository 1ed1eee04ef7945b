import { describe, expect, test } from "vitest";
import { Source, tokenize } from "../../grammar/index.js";
import { parse } from "../../src/parse.js";
import { errorIn } from "./sketch.js";

function texts(code: string) {
  const tokens = tokenize(new Source(code));
  return Array.from({ length: tokens.count }, (_, index) => tokens.text(index));
}

describe("tokens", () => {
  test.each([
    [
      "1..2 1.max 1. 1.e5 .5f 1e-3L 2i 3Li",
      ["1", "..", "2", "1", ".", "max", "1.", "1", ".", "e5", ".5f", "1e-3L", "2i", "3Li"],
    ],
    ["0x1p-2 0xFF.a 0b1_0UL 1...", ["0x1p-2", "0xFF", ".", "a", "0b1_0UL", "1", "..."]],
    ["a>>>=b^^=c=>d", ["a", ">>>=", "b", "^^=", "c", "=>", "d"]],
    [String.raw`'\'' '\\' '\&amp;' 'é' '𝒳'`, [String.raw`'\''`, String.raw`'\\'`, String.raw`'\&amp;'`, "'é'", "'𝒳'"]],
    ['"a\\"b"w r"\\" `"`d x"0A"', ['"a\\"b"w', 'r"\\"', '`"`d', 'x"0A"']],
    ['q"(a(")b)" q"/x/" q"END\nEND \nEND"', ['q"(a(")b)"', 'q"/x/"', 'q"END\nEND \nEND"']],
    ['q{ { "}" } /* } */ ( } z', ['q{ { "}" } /* } */ ( }', "z"]],
    ['i"a $(f(")")) \\$(b) $ c"', ['i"a $', "(", "f", "(", '")"', ")", ")", ' \\$(b) $ c"']],
    [
      'iq{ { $(x) } "$(y)" } i`$(i"$(z)")`',
      ["iq{ { $", "(", "x", ")", ' } "$(y)" }', "i`$", "(", 'i"$', "(", "z", ")", '"', ")", "`"],
    ],
    ["a /+ /+ +/ b +/ c /* /* */ d // e\u2028f", ["a", "c", "d", "f"]],
    ['\uFEFF#!/usr/bin/env rdmd\na\n#line 5 "x"\nb', ["a", "b"]],
    ["größe __EOF__ ' (", ["größe"]],
    ["a \x1A (", ["a"]],
    ["a \0 (", ["a"]],
  ])("%j", (code, expected) => {
    expect(texts(code)).toEqual(expected);
  });

  test("a string of a million escapes is one token", () => {
    expect(texts(`"${"\\x00".repeat(1e6)}"c;`)).toHaveLength(2);
  });

  test("comments keep their kinds and ranges", () => {
    const tokens = tokenize(new Source("#!x\r\n// a\r\n/*b*/ /+c+/"));
    const comments = tokens.commentsIn({ start: 0, end: Infinity });
    expect(comments.map((comment) => [comment.kind, tokens.source.slice(comment)])).toEqual([
      ["directive", "#!x"],
      ["line", "// a"],
      ["block", "/*b*/"],
      ["nested", "/+c+/"],
    ]);
  });
});

describe("what is never closed is reported where it opens", () => {
  test.each([
    ['int a;\nauto s = "abc;\n', "2:10: this string is never closed"],
    ["auto s = q{ {};", "1:10: this string is never closed"],
    ['auto s = q"END\nabc";', "1:10: this string is never closed"],
    ['auto s = i"$(a";', "1:15: this string is never closed"],
    ["auto s = i`$(a", "1:12: this `$(` is never closed"],
    ["\r\r/+ /+ +/", "3:1: this comment is never closed"],
    ["char c = 'abc;", "1:10: this character literal is never closed"],
    ["void f() { g(1; }", "1:13: this `(` is never closed"],
    ["auto a = [1, 2);", "1:10: this `[` is never closed"],
    ["void f()\n{\n    if (a)\n    {\n        b();\n}\n", "4:5: this `{` is never closed"],
    ["void f() { g()); }", "1:15: this `)` closes nothing"],
    ["int 𝒳 = \\;", "1:9: `\\` can't stand in D code"],
    ["(".repeat(501), "1:501: brackets nest more than 500 deep here, which is dlower's limit"],
    [
      `void f() {\n${"if (a) ".repeat(501)}b(); }`,
      "2:3501: statements nest more than 500 deep here, which is dlower's limit",
    ],
    [
      `void f() {\n${"if (a) {} else ".repeat(20_000)}b(); }`,
      "2:1: this chain has more than 20000 arms, which is dlower's limit",
    ],
    ["q{".repeat(501), "1:1001: strings nest more than 500 deep here, which is dlower's limit"],
  ])("%#", (code, expected) => {
    expect(errorIn(code)).toBe(expected);
  });
});

test.each([
  ['auto poem = "two\nlines";\nvoid f() { g("abc);\n h("d"); }', [3]],
  ['void f() { g("abc);\n h("d\\n"); }', [1]],
  ['auto poem = "two\nlines";\nauto s = "abc;', []],
])("a note names the string that swallowed the next one's quote: %j", (code, lines) => {
  const { diagnostics } = parse(code);
  expect(diagnostics).toHaveLength(1);
  expect(diagnostics[0].notes.map(({ source, start }) => source.line(start))).toEqual(lines);
});
