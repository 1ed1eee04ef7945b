import { describe, expect, test } from "vitest";
import { NodeList, parse, Source } from "../../grammar/index.js";
import * as build from "../../lowerings/build.js";
import { Chain } from "../../lowerings/chain/run.js";
import { NameIndex } from "../../lowerings/names/index.js";
import { HelperFile } from "../../lowerings/support/helper-file.js";
import { createModuleReader } from "../../src/imports/index.js";
import { splice } from "../../src/splice/splice.js";

const HELPERS = new HelperFile(`module helpers;

/// Gives one.
private static int __one()()
{
    return __zero + 1;
}

private enum __zero = 0;

unittest { assert(__one == 1); }
`);

/** Calls to these names stand for the kinds of change that lowerings make. */
const CALLS = {
  sum: (node) => build.binary("+", node.arguments),
  negate: (node) => build.unary("-", node.arguments[0]),
  reverse: (node) => ({ ...node, arguments: node.arguments.toReversed() }),
  located: (node) => ({ ...node, arguments: [...node.arguments, build.keyword("__LINE__")] }),
  gone: () => build.identifier("nothing"),
  quote: (node) => build.mixin([build.quoted(node.arguments[0])]),
  cut: (node) => build.make("Unquote", { code: node.arguments[0], values: [build.integer(7)] }),
  helper: (_node, path, context) => context.helper(HELPERS, "__one", path),
  library: (_node, path, context) => context.library("std.typecons", "tuple", path),
};

const visitor = {
  CallExpression: (node, path, context) => CALLS[node.callee.name]?.(node, path, context),
  ExpressionStatement({ expression }, path, context) {
    if (expression.callee?.name !== "each") return undefined;
    return expression.arguments.map((value) => build.variable(context.temporary("t", path), value));
  },
  WhileStatement: (node) => ({
    ...node,
    body: build.block([build.staticForeach("i", build.identifier("s"), node.body)]),
  }),
  UnitTest: (node) => ({ ...node, body: { ...node.body, items: node.body.items.between([build.returning()]) } }),
  SynchronizedStatement: (node) => build.make("BlockStatement", { items: NodeList.of(node.body.items.nodes) }),
};

function rewrite(text: string, style = {}) {
  const file = parse(new Source(text));
  const options = { target: 2100, moveLastUse: false, explainMoves: false, fullParse: true };
  const chain = new Chain(options, new NameIndex(createModuleReader({})), [{ name: "test", triggers: [], visitor }]);
  const { segments } = splice(file, chain.lower(file).module, style);
  for (const segment of segments.filter(({ isCopied }) => isCopied))
    expect(segment.text).toBe(file.source.slice(segment));
  return segments.map((segment) => segment.text).join("");
}

describe("an expression", () => {
  test.each([
    ["a  =  sum( b,c )  * 2 ;", "a  =  (b + c)  * 2 ;"],
    ["sum(a ? b : c, d).e;", "((a ? b : c) + d).e;"],
    ["return-negate(negate(a));", "return- - -a;"],
    ["f(reverse(a,\n  b  +  c));", "f(reverse(b  +  c,\n  a));"],
    ["sum(/* one */ a, b /* two */);", "/* one */ a + b /* two */;"],
    ["gone(/* a */ 1 // b\n);", "/* a */ // b\nnothing;"],
    ["negate(b // last\n);", "-b // last\n;"],
    ["located(a, // first\n b);", "located(a, b, __LINE__) // first\n;"],
    ["reverse(a, // first\n b);", "reverse(\n    b,\n    a // first\n);"],
    ['quote(f("a", cut(b) /* c */ + 1));', 'mixin(`f("a", b`, 7, " /* c */ + 1)");'],
    ["quote(f(`\\`, // c\n 1));", "mixin(q{f(`\\`, // c\n 1)});"],
    ["quote(f(`\\`, // c\n cut(1)));", 'mixin("f(`\\\\`, // c\\n",\n    " 1", 7, ")");'],
  ])("%j", (code, expected) => {
    expect(rewrite(`void f() {\n${code}\n}`, { tabWidth: 4 })).toBe(`void f() {\n${expected}\n}`);
  });
});

test.each([
  ["", 2],
  [" + __LINE__", 1],
  [";\nenum line = __LINE__ - 1", 2],
])("a long replacement is broken, unless `__LINE__` would notice: %j", (after, lines) => {
  const name = "a".repeat(50);
  expect(rewrite(`auto b = sum(${name}, ${name}, ${name})${after};`).split("\n")).toHaveLength(lines);
});

describe("a statement", () => {
  test.each([
    ["{\n\teach(a, b); // c\n}", "{\n\tauto __t1 = a;\n\tauto __t2 = b; // c\n}"],
    ["{\r\n  if (c) each(a, b);\r\n}", "{\r\n  if (c)\r\n  {\r\n    auto __t1 = a;\r\n    auto __t2 = b;\r\n  }\r\n}"],
    ["{\n    l: each(a, b);\n    int __t1;\n}", "{\n    l: auto __t2 = a;\n    auto __t3 = b;\n    int __t1;\n}"],
    [
      "{\n    if (c) each(a, b); else d;\n}",
      "{\n    if (c)\n    {\n        auto __t1 = a;\n        auto __t2 = b;\n    }\n    else d;\n}",
    ],
    ["{\n    a;\n    each();\n    b;\n}", "{\n    a;\n    b;\n}"],
    ["{ each(a, b); }", "{\n    auto __t1 = a;\n    auto __t2 = b;\n}"],
    [
      "{\n    while (a)\n    {\n        b(`\n    x`);  \n\n        c;\n    }\n}",
      "{\n    while (a)\n    {\n        static foreach (i; s)\n        {\n            b(`\n    x`);  \n\n            c;\n        }\n    }\n}",
    ],
    [
      "{\n    synchronized {\n        a; // x\n\n        // y\n        b;\n    }\n}",
      "{\n    {\n        a; // x\n\n        // y\n        b;\n    }\n}",
    ],
  ])("%j", (body, expected) => {
    expect(rewrite(`void f()\n${body}\n`)).toBe(`void f()\n${expected}\n`);
  });

  test("follows the file's braces, unless a setting says otherwise", () => {
    const code = "void f() {\n  if (c)\n    each(a, b);\n}";
    expect(rewrite(code)).toBe("void f() {\n  if (c) {\n    auto __t1 = a;\n    auto __t2 = b;\n  }\n}");
    expect(rewrite(code, { braceStyle: "allman" })).toContain("if (c)\n  {\n");
  });

  test("goes above the comment of the one that it precedes", () => {
    expect(rewrite("unittest\n{\n    // a\n    a;\n}")).toBe("unittest\n{\n    return;\n    // a\n    a;\n}");
  });
});

describe("support", () => {
  const helpers =
    "/// Gives one.\nprivate static int __one()()\n{\n    return __zero + 1;\n}\n\nprivate enum __zero = 0;";

  test.each([
    ["int a = helper(); // end\n__EOF__ x", `int a = __one; // end\n\n${helpers}\n__EOF__ x`],
    ["int a;\n\n@nogc:\nint b = helper();", `int a;\n\n${helpers}\n\n@nogc:\nint b = __one;`],
    [`${helpers}\nint a = helper();`, `${helpers}\nint a = __one;`],
    ["int __zero = helper();", `int __zero = __one;\n\n${helpers.replaceAll("__zero", "__zero_2")}`],
    ["module m;\n\nauto a = library();", "module m;\n\nimport std.typecons : tuple;\n\nauto a = tuple;"],
    [
      "import b;\n\nauto tuple = library();",
      "import b;\nimport std.typecons : __tuple = tuple;\n\nauto tuple = __tuple;",
    ],
    ["import std.typecons : tuple;\nauto a = library();", "import std.typecons : tuple;\nauto a = tuple;"],
    ["public import b;\nauto a = library();", "public import b;\nimport std.typecons : tuple;\nauto a = tuple;"],
    ["#!x\n/// a\nauto a = library();", "#!x\nimport std.typecons : tuple;\n\n/// a\nauto a = tuple;"],
    ["class C : B { auto a = library(); }", "import std.typecons : tuple;\n\nclass C : B { auto a = .tuple; }"],
    [
      "mixin template M()\n{\n    auto a = library();\n}",
      "mixin template M()\n{\n    import std.typecons : __tuple = tuple;\n\n    auto a = __tuple;\n}",
    ],
  ])("%j", (code, expected) => {
    expect(rewrite(code)).toBe(expected);
  });
});
