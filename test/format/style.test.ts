import { expect, it } from "vitest";
import { format } from "../../src/format.js";

const SOURCE = "struct S { void f() { if (a) { b; } else { c; } } }";

it.each([
  ["allman", "struct S\n{\nvoid f()\n{\nif (a)\n{\nb;\n}\nelse\n{\nc;\n}\n}\n}\n"],
  ["otbs", "struct S {\nvoid f() {\nif (a) {\nb;\n} else {\nc;\n}\n}\n}\n"],
  ["stroustrup", "struct S {\nvoid f() {\nif (a) {\nb;\n}\nelse {\nc;\n}\n}\n}\n"],
  ["knr", "struct S {\nvoid f()\n{\nif (a) {\nb;\n} else {\nc;\n}\n}\n}\n"],
] as const)("places %s braces", (braceStyle, expected) => {
  expect(format(SOURCE, { braceStyle }).code?.replace(/^ +/gm, "")).toBe(expected);
});

it("leaves a brace below a comment that ends the line", () => {
  expect(format("void f() // why\n{ g(); }", { braceStyle: "otbs" }).code).toBe("void f() // why\n{\n    g();\n}\n");
});

it("indents as it is told", () => {
  expect(format("void f() { g(); }", { useTabs: true }).code).toBe("void f()\n{\n\tg();\n}\n");
  expect(format("void f() { g(); }", { tabWidth: 2 }).code).toBe("void f()\n{\n  g();\n}\n");
});

it("breaks a line only past the width", () => {
  const line = "auto all = first.map!twice.array;\n";
  expect(format(line, { printWidth: 33 }).code).toBe(line);
  expect(format(line, { printWidth: 32 }).code).toBe("auto all = first\n    .map!twice\n    .array;\n");
});

it("takes an undefined option for a missing one", () => {
  expect(format(SOURCE, { tabWidth: undefined, braceStyle: undefined }).code).toBe(format(SOURCE).code);
});
