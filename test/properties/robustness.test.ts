import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Source, tokenize } from "../../grammar/index.js";
import { lower } from "../../src/lower.js";
import { lowered } from "../support/lower.js";
import { propertyRuns } from "../support/runs.js";
import { FIXTURES } from "./fixtures.js";

/** Tokens outside strings, which may hold quoted code and so its comments. Blanks and line ends are left out. */
function skeletonOf(code: string) {
  const tokens = tokenize(new Source(code));
  // Line ends show as the `~ "\n"` of quoted code, and as the `- 1` that takes a `__LINE__` back to its call.
  const isMinus = (index: number) => tokens.is(index, "-") && tokens.is(index - 1, "__LINE__");
  const countsLines = (index: number) =>
    isMinus(index) || isMinus(index - 1) || (tokens.is(index, "~") && /^"(\\n)+"$/.test(tokens.text(index + 1)));
  const texts = Array.from({ length: tokens.count }, (_, index) =>
    tokens.is(index, "stringLiteral") || countsLines(index) ? "" : tokens.text(index),
  );
  return texts.filter((text) => text !== "" && text !== ",");
}

describe.each(FIXTURES)("$name", ({ text, options, tokens }) => {
  const indices = Array.from({ length: tokens.count }, (_, index) => index);

  test.each(["/* c# */", "// c#\n"])("keeps %j between any two tokens", (comment) => {
    // Beside the parts of an interpolated string, a comment would be text.
    const isText = (index: number) => tokens.name(index).startsWith("interpolation");
    const gaps = indices.filter(
      (index) => index > 0 && !isText(index - 1) && (!isText(index) || tokens.is(index, "interpolationHead")),
    );
    const pieces = gaps.map(
      (index, place) =>
        `${text.slice(tokens.starts[gaps[place - 1]] ?? 0, tokens.starts[index])} ${comment.replace("#", `${index}_`)} `,
    );
    const code = lowered(pieces.join("") + text.slice(tokens.starts[gaps.at(-1)]), options);
    const found = new Set(code.match(/c\d+_/g));
    expect(
      gaps.filter((index) => !found.has(`c${index}_`)).map((index) => tokens.source.line(tokens.starts[index])),
    ).toEqual([]);
    expect(skeletonOf(code)).toEqual(skeletonOf(lowered(text, options)));
  });

  test("with tokens dropped, replaced or cut off, gives a positioned error or code that lowers no further", () => {
    const token = fc.constantFrom(...indices);
    const replacement = fc.oneof(
      fc.constantFrom("", "...", "(,)", "()", "_", '"', "\0"),
      token.map((index) => ` ${tokens.text(index)} `),
    );
    const property = fc.property(token, replacement, fc.nat(9), (index, put, cut) => {
      const mutant = text.slice(0, tokens.starts[index]) + put + (cut === 0 ? "" : text.slice(tokens.ends[index]));
      const { code, diagnostics } = lower(mutant, options);
      for (const { start, source } of diagnostics) expect(start >= 0 && start <= source.text.length).toBe(true);
      if (code === undefined) expect(diagnostics.map(({ severity }) => severity)).toContain("error");
      else expect(lower(code, options).code ?? code).toBe(code);
    });
    fc.assert(property, propertyRuns(12));
  });
});
