import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Source, tokenize } from "../../grammar/index.js";
import { format } from "../../src/format.js";
import { BRACE_STYLES } from "../../src/printer/style.js";
import { propertyRuns } from "../support/runs.js";
import { findFault } from "./faults.js";
import { FIXTURES } from "./fixtures.js";

const RUNS = propertyRuns(100);

// prettier-ignore
const COMMENTS = [
  "/* a */", "// a\n", "\n// a\n", "/* a */\n", "\n/* a */", "\n\n/+ a +/\n\n", "/* a\n b */", "/* a */ /* b */",
  "/* a */ // b \n", "\n#line 5\n", "\n\n", "// dfmt off\n", "\n// dfmt on\n", "// prettier-ignore\n",
];
const styles = fc.record({ printWidth: fc.constantFrom(40, 80, 120), braceStyle: fc.constantFrom(...BRACE_STYLES) });

function insertAll(text: string, insertions: [number, string][]) {
  const lastFirst = insertions.toSorted(([a], [b]) => b - a);
  return lastFirst.reduce((result, [at, comment]) => `${result.slice(0, at)} ${comment} ${result.slice(at)}`, text);
}

describe.each(FIXTURES)("$name", { timeout: 600_000 }, ({ input }) => {
  const tokens = tokenize(new Source(input));
  const indices = Array.from({ length: tokens.count }, (_, index) => index);
  // Beside the parts of an interpolated string, a comment would be text.
  const isInString = (index: number) => tokens.name(index).startsWith("interpolation");
  const gaps = indices.filter((index) => !isInString(index) && !isInString(index - 1)).map((i) => tokens.starts[i]);

  it.each(["/* a */", "// a\n", "\n// a\n"])("keeps %j in every gap at once", (comment) => {
    const everywhere = gaps.map((at): [number, string] => [at, comment]);
    expect(findFault(insertAll(input, everywhere))).toBeUndefined();
  });

  it("keeps any comments between any tokens", () => {
    const insertions = fc.array(fc.tuple(fc.constantFrom(...gaps), fc.constantFrom(...COMMENTS)), { size: "medium" });
    const property = fc.property(insertions, styles, (chosen, style) => {
      expect(findFault(insertAll(input, chosen), style)).toBeUndefined();
    });
    fc.assert(property, RUNS);
  });

  it("is formatted soundly or refused as bad D when tokens are dropped, replaced or cut off", () => {
    const token = fc.constantFrom(...indices);
    const replacement = fc.oneof(
      fc.constant(""),
      token.map((index) => ` ${tokens.text(index)} `),
    );
    const property = fc.property(token, replacement, fc.boolean(), styles, (index, text, isCut, style) => {
      const mutant = input.slice(0, tokens.starts[index]) + text + (isCut ? "" : input.slice(tokens.ends[index]));
      const { code, diagnostics } = format(mutant, style);
      if (code === undefined) expect(diagnostics[0].id).not.toBe("format-mismatch");
      else expect(findFault(mutant, style)).toBeUndefined();
    });
    fc.assert(property, RUNS);
  });
});

it("a comment before `dfmt off` keeps its place, however the kept code is indented", () => {
  const code =
    "void f()\n{\n    switch (x)\n    {\n    case 1:\n        g();\n// a\n// dfmt off\n case 2: h();\n    }\n}\n";
  expect(findFault(code, {})).toBeUndefined();
});
