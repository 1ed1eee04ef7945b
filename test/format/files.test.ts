import { describe, expect, it } from "vitest";
import { format } from "../../src/format.js";
import { findFault } from "./faults.js";

describe("a file as it was saved", () => {
  it.each([
    ["nothing", "", ""],
    ["only blanks", " \n\n", ""],
    ["only a comment", "\n// note", "// note\n"],
    ["no final line end", "int  a;", "int a;\n"],
    ["a byte order mark", "\uFEFF// note\nint  a;", "\uFEFF// note\nint a;\n"],
    ["a byte order mark and an inline comment", "\uFEFF/* note */ int  a;", "\uFEFF/* note */ int a;\n"],
    ["CRLF", "int  a; // note\r\n\r\n\r\nint b;", "int a; // note\r\n\r\nint b;\r\n"],
    ["CR", "int  a; // note\r\rint b;", "int a; // note\r\rint b;\r"],
    ["mixed line ends", "int a;\nint b;\r\nint c;\r\n", "int a;\r\nint b;\r\nint c;\r\n"],
    ["a Unicode line separator", "// note\u2028int  a;", "// note\nint a;\n"],
    ["a shebang", "#!/usr/bin/env  rdmd\r\nint  a;", "#!/usr/bin/env  rdmd\r\nint a;\r\n"],
    ["__EOF__", "int  a;\n\n__EOF__ \r\n  {  ", "int a;\n\n__EOF__ \r\n  {  "],
    ["Ctrl-Z", "int  a;\x1A  rest", "int a;\n\x1A  rest"],
    ["NUL", "int  a;\r\n\0\n\0", "int a;\r\n\0\n\0"],
    ["stray Latin-1 bytes", "int  a; // caf\uDCE9", "int a; // caf\uDCE9\n"],
    ["non-ASCII names", "int  größe=1;", "int größe = 1;\n"],
    [
      "blanks that end a comment",
      "int  a; // one \n/* two\t\n */\n// three ",
      "int a; // one \n/* two\t\n */\n// three \n",
    ],
    ["blanks that end a line of a string", "auto  s = `a  \n  b`;", "auto s = `a  \n  b`;\n"],
    ["no `dfmt on`", "int  a;\n// dfmt off\nint  b;\n\n", "int a;\n// dfmt off\nint  b;\n"],
  ])("with %s", (_, input, expected) => {
    expect(format(input).code).toBe(expected);
    expect(findFault(input)).toBeUndefined();
  });

  it("keeps the odd line ends in strings and comments", () => {
    const text = "/* a\nb */\r\nenum s = q{\r1\n};\r\nenum t = `\n`;\r\nint a;\r\nint b;\r\n";
    expect(format(text).code).toBe(text);
  });

  it("converts line ends on request, except in a token string, whose value they are part of", () => {
    const { code } = format("/* a\r\nb */\r\nenum s = q{\r\n}, t = `\r\n`;\r\n", { endOfLine: "lf" });
    expect(code).toBe("/* a\nb */\nenum s = q{\r\n}, t = `\n`;\n");
  });
});

describe("bad input", () => {
  it("gets a diagnostic with the place, also from inside a block", () => {
    const { code, diagnostics } = format("void f()\n{\n    a +;\n}\n", { path: "bad.d" });
    const [{ source, start }] = diagnostics;
    expect(code).toBeUndefined();
    expect([source.path, source.position(start)]).toEqual(["bad.d", { line: 3, column: 8 }]);
  });

  it("is refused if it nests deeper than the stack allows", () => {
    expect(format(`auto a = ${"b => ".repeat(20_000)}1;`).diagnostics).toMatchObject([{ id: "too-complex" }]);
  });
});

describe("generated code", () => {
  const repeat = (count: number, item: (index: number) => string) => Array.from({ length: count }, (_, i) => item(i));

  it.each([
    ["an `else if` chain", `void f() { ${repeat(2000, (i) => `if (a == ${i}) g();`).join(" else ")} }`],
    ["a `static if` chain", repeat(2000, (i) => `static if (a == ${i}) { int b; }`).join(" else ")],
    ["a `~` chain", `auto a = ${repeat(5000, (i) => `b${i}`).join(" ~ ")};`],
    ["a `?:` chain", `auto a = ${repeat(5000, (i) => `b == ${i} ? ${i} : `).join("")}0;`],
    ["an assignment chain", `void f() { ${repeat(5000, (i) => `b${i} = `).join("")}0; }`],
    ["a call chain", `auto a = b${repeat(5000, (i) => `.f(${i})`).join("")};`],
    ["a table", `auto a = [${repeat(50_000, String).join(", ")}];`],
    ["a long string", `auto a = \`${"line\n".repeat(200_000)}\`;`],
  ])("may hold %s of thousands", { timeout: 60_000 }, (_, text) => {
    expect(findFault(text)).toBeUndefined();
    expect(format(text).code).not.toMatch(/^.{121}/m);
  });

  it("may nest brackets hundreds deep", () => {
    expect(findFault(`auto a = ${"f(b, (".repeat(240)}1${"))".repeat(240)};`)).toBeUndefined();
    expect(findFault(`void f() ${"{ if (a) ".repeat(480)}{}${"}".repeat(480)}`)).toBeUndefined();
  });
});
