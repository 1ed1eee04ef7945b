import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { OPERATORS, Source, SourceError, tokenize } from "../../grammar/index.js";
import { libraryFiles } from "../support/libraries.js";
import { propertyRuns } from "../support/runs.js";

/** Each token as its kind and its place, or the fault. */
function outcome(code: string, options = {}) {
  try {
    const { kinds, starts, ends } = tokenize(new Source(code), options);
    return Array.from(kinds, (kind, index) => `${kind} ${starts[index]} ${ends[index]}`);
  } catch (error) {
    if (error instanceof SourceError) return [error.diagnostic.message];
    throw error;
  }
}

/** The outcome that skipping must have: that of a whole lexing, without what stands in unit tests. */
function withoutUnitTests(code: string) {
  const tokens = tokenize(new Source(code));
  const kept = [];
  for (let index = 0; index <= tokens.count; index++) {
    kept.push(`${tokens.kinds[index]} ${tokens.starts[index]} ${tokens.ends[index]}`);
    if (tokens.is(index, "{") && tokens.is(index - 1, "unittest")) index = tokens.partners[index] - 1;
  }
  return kept;
}

/** The tokens of an outline, with those of each pair of braces in their place. */
function unfolded({ tokens, first, limit }) {
  const all = [];
  for (let index = first; index < limit; index++) {
    all.push(`${tokens.kinds[index]} ${tokens.starts[index]} ${tokens.ends[index]}`);
    if (tokens.is(index, "{")) for (const token of unfolded(tokens.inside(index))) all.push(token);
  }
  return all;
}

function outlineOf(code: string) {
  const tokens = tokenize(new Source(code), { isOutline: true });
  return unfolded({ tokens, first: 0, limit: tokens.count + 1 });
}

const phobos = () => libraryFiles("ldc2").filter((path) => /std\/(?:algorithm|format|regex)\//.test(path));

describe("shortcuts give the tokens that Moo gives", () => {
  const pieces = [
    ...OPERATORS.filter((operator) => !"()[]{}".includes(operator)),
    ...[
      "r",
      "q",
      "x",
      "i",
      "iq",
      "if",
      "int",
      "__EOF__",
      "__FILE__",
      "line",
      "_",
      "é",
      "e5",
      "0",
      "0x",
      "9",
      "1.",
      "f",
      "L",
    ],
    ...['"a"', "`b`", "{c}", "(d)", "'e'", " ", "\n", "\u2028", "n".repeat(999)],
  ];

  test("for any run of pieces", () => {
    const codes = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(""));
    const agrees = (code) => expect(outcome(code)).toEqual(outcome(code, { withoutShortcuts: true }));
    fc.assert(
      fc.property(codes, (code) => void agrees(code)),
      propertyRuns(5000),
    );
  });

  test("for real modules", () => {
    expect(phobos().length).toBeGreaterThan(10);
    for (const path of phobos()) {
      const code = readFileSync(path, "utf8");
      expect(outcome(code).join() === outcome(code, { withoutShortcuts: true }).join(), path).toBe(true);
    }
  });
});

describe("skipping unit tests, or all braces, leaves every other token as it is", () => {
  test.each([
    `'}' '{' '"' '\\''`,
    String.raw`"}\"}" r"}\" ` + "`}\\`",
    String.raw`color"}\"}" q"(}")" q"END` + '\n}"\nEND"',
    "// }\n /* } */ /+ /+ } +/ } +/ a / b /= c",
    `q{ "}" { } } iq{ $(f("}")) } i"$("}") }" x"7D"`,
    "{ { } } unittest { }",
    `a /= "}"c; b = 4 / 2 // " }\r c = "{"w ~ r"\\";`,
    '"}", '.repeat(300),
    "",
  ])("%s", (body) => {
    const code = `int a; unittest {${body}} version (unittest) { int b; }`;
    expect(outcome(code, { skipsUnitTests: true })).toEqual(withoutUnitTests(code));
    expect(outlineOf(code)).toEqual(outcome(code));
  });

  test("in the whole of LDC's Phobos", () => {
    const files = libraryFiles("ldc2").filter((path) => path.includes("/std/"));
    expect(files.length).toBeGreaterThan(100);
    for (const path of files) {
      const code = readFileSync(path, "utf8");
      expect(outcome(code, { skipsUnitTests: true }).join() === withoutUnitTests(code).join(), path).toBe(true);
      expect(outlineOf(code).join() === outcome(code).join(), path).toBe(true);
    }
  });

  test("an outline holds nothing of what braces hold, and lexes that once", () => {
    const tokens = tokenize(new Source("struct S { void f() { g(); } }"), { isOutline: true });
    expect(tokens.count).toBe(4);
    expect(tokens.inside(2)).toMatchObject({ first: 1, limit: 7 });
    expect(tokens.inside(2).tokens).toBe(tokens.inside(2).tokens);
  });

  test("one that is never closed is still a fault", () => {
    for (const options of [{ skipsUnitTests: true }, { isOutline: true }]) {
      expect(outcome("unittest { { }", options)).toEqual(["this `{` is never closed"]);
    }
  });
});
