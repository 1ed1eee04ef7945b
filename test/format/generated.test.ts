import { expect, it } from "vitest";
import { type Node, parse, Source } from "../../grammar/index.js";
import { DEFAULT_STYLE, type Doc, printGenerated, renderDoc } from "../../src/printer/index.js";
import { piecesOf } from "./faults.js";
import { FIXTURES } from "./fixtures.js";

function reprint(text: string, keep: (node: Node) => Doc | undefined = () => undefined) {
  return renderDoc(printGenerated(parse(new Source(text)).module, DEFAULT_STYLE, keep), DEFAULT_STYLE);
}

/** A tree holds no comments and no trailing commas. */
function essentialTokens(text: string) {
  const tokens = piecesOf(text).filter((piece) => !/^(\/[/*+]|#|__EOF__|$)/.test(piece));
  return tokens.filter((token, index) => token !== "," || !/^[)\]}:]$/.test(tokens[index + 1]));
}

it.each(FIXTURES)("prints the tokens of $name from the tree alone", ({ input }) => {
  expect(essentialTokens(reprint(input))).toEqual(essentialTokens(input));
});

it("gives a tuple of one its comma", () => {
  expect(reprint("(int,) a = (1,);")).toBe("(int,) a = (1,);");
});

it("keeps a short function literal on one line, and sets functions apart", () => {
  expect(reprint("auto a = () {\nreturn 1;\n}; void f() { if (a) return; }")).toBe(
    "auto a = () { return 1; };\n\nvoid f()\n{\n    if (a)\n        return;\n}",
  );
});

it.each([
  ["a chain", "auto a = b.c(1).d;", "b.c(1)", "auto a = KEPT.d;"],
  ["an `else if` chain", "debug {} else debug (x) {}", "debug (x) {}", "debug {}\nelse KEPT"],
  ["a `?:` chain", "auto a = b ? 1 : c ? 2 : 3;", "c ? 2 : 3", "auto a = b ? 1 : KEPT;"],
  ["a condition", "auto a = b && c;", "b && c", "auto a = KEPT;"],
  ["a function", "void f() { g(); }", "{ g(); }", "void f()\nKEPT"],
])("asks once about a kept part of %s, and does not look into it", (_, text, part, expected) => {
  const asked: Node[] = [];
  const printed = reprint(text, (node) => {
    asked.push(node);
    return text.slice(node.start, node.end) === part ? "KEPT" : undefined;
  });
  const start = text.indexOf(part);
  expect(printed).toBe(expected);
  expect(asked.filter((node) => node.start >= start && node.end <= start + part.length)).toHaveLength(1);
});

it("keeps an operator apart from kept text that would fuse with it", () => {
  expect(reprint("auto a = -1;", (node) => (node.kind === "Literal" ? ["-", "b"] : undefined))).toBe("auto a = - -b;");
});
