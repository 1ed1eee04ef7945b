import { expect, test } from "vitest";
import { isBinary, isDependencyList } from "../../src/files/recognize.js";
import { CALLER, EXTENDED, LIBRARY, LOWERED, SILENT, Workspace } from "./command.js";

const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer);
const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  utf16le: utf16,
  utf16be: (text) => utf16(text).swap16(),
  utf32le: utf32,
  utf32be: (text) => utf32(text).swap32(),
};

/** Each gives the bytes of a text that is saved in that way. */
const FORMS: Record<string, (text: string) => Buffer> = {
  ...ENCODINGS,
  ...Object.fromEntries(
    Object.entries(ENCODINGS).map(([name, save]) => [`${name}-bom`, (text) => save(`\uFEFF${text}`)]),
  ),
  crlf: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  cr: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  shebang: (text) => Buffer.from(`#!/usr/bin/env rdmd\n${text}`),
  "ctrl-z": (text) => Buffer.from(`${text}\x1A"rest`),
  eof: (text) => Buffer.concat([Buffer.from(`${text}__EOF__\n`), Buffer.alloc(200, 1)]),
  latin1: (text) => Buffer.concat([Buffer.from("// Grüße\n", "latin1"), Buffer.from(text)]),
};
const NAMES = "int größe; // 😀\n";

const savedAs = (text, nameOf = (form) => `${form}.d`) =>
  Object.fromEntries(Object.entries(FORMS).map(([form, save]) => [nameOf(form), save(text)]));

test.each([
  ["--write .", NAMES + EXTENDED, NAMES + LOWERED],
  ["format --write .", `${NAMES}int  x ;\n`, `${NAMES}int x;\n`],
])("`%s` keeps each file's form", async (args, before, after) => {
  const space = new Workspace({ ...savedAs(before), "empty.d": "" });
  expect(await space.dlower(args)).toEqual(SILENT);
  for (const [name, bytes] of Object.entries(savedAs(after))) expect(space.bytes(name), name).toEqual(bytes);
  expect(space.read("empty.d")).toBe("");
});

test("the patch of a review applies to each form, under any spelling of its path", async () => {
  const nameOf = (form) => `my größe/${form}.d`;
  const space = new Workspace({ ...savedAs(NAMES + EXTENDED, nameOf), "unended.d": EXTENDED.trimEnd() });
  const script = 'git init -q; ln -s unended.d link.d; $DLOWER review --unified "$PWD"/my* ./link.d > patch';
  expect((await space.shell(`${script} && git apply patch`)).status).toBe(0);
  for (const [name, bytes] of Object.entries(savedAs(NAMES + LOWERED, nameOf))) {
    expect(space.bytes(name), name).toEqual(bytes);
  }
  expect(space.read("unended.d")).toBe(LOWERED.trimEnd());
});

test("an imported module may have any form", async () => {
  const callers = Object.keys(FORMS).map((form) => `${form}/app.d`);
  const space = new Workspace(savedAs(LIBRARY, (form) => `${form}/library.d`));
  space.write(Object.fromEntries(callers.map((name) => [name, CALLER])));
  expect(await space.dlower(["--write", ...callers])).toEqual(SILENT);
  for (const name of callers) expect(space.read(name), name).toContain("area(1, 2)");
});

test("columns count characters in every form", async () => {
  const { stderr } = await new Workspace(savedAs("/* é😀 */ int x = ;\n")).dlower("--full-parse --check .");
  expect(stderr.match(/:\d+(?=: error)/g)).toEqual(Object.keys(FORMS).map(() => ":18"));
});

test.each([
  ["main.o: main.c util.h\n", true],
  ["# made by cc\r\n\r\nobj/a.o obj/a.d \\\r\n  : a.c\r\n\r\na.h:\r\n", true],
  ["$(OUT)/a.o: C:/src/a.c", true],
  ["", false],
  ["private:\n", false],
  ["@attributes.cold:\n", false],
  ["main: main.c util.h\n", true],
  ["target/debug/tool: src/main.rs\n\n# env-dep:FLAGS=a;b\n", true],
  ["private: // see a.c\n", false],
  ["#!/bin/rdmd --eval={}\nprivate: int a = b.c;\n", false],
  ["extern (C++, a.b):\n", false],
  ["// see a.c: it has the rest\n", false],
  ["import std.stdio : writeln;\n", false],
])("%j is a dependency list: %s", (text, expected) => {
  expect(isDependencyList(text)).toBe(expected);
});

test.each(["", "\x1A", "// \x07\n", `int x;\0${"\x01".repeat(99)}`, "\f\v\t\r\n"])("%j is not binary", (text) => {
  expect(isBinary(text)).toBe(false);
});
