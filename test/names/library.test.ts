import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse, Source } from "../../grammar/index.js";
import { isSameDefinition } from "../../lowerings/names/index.js";
import { mayExport, mayReexportAll } from "../../lowerings/names/lookup/standard-text.js";
import { Library, ModuleView, Program } from "../../lowerings/names/program.js";
import { isSelective } from "../../lowerings/names/scopes/declared-names.js";
import { definitionsIn } from "../../lowerings/names/scopes/definitions.js";
import { itemsOf } from "../../lowerings/names/scopes/items.js";
import { isMeantForMixing } from "../../lowerings/names/scopes/mixin-templates.js";
import { Path } from "../../lowerings/path.js";
import { libraryFiles } from "../support/libraries.js";
import { readerOf } from "./support.js";

const summaryOf = (name, view) =>
  definitionsIn(view.tree.root, view, name)
    .map(({ path, visibility }) => [path.node.start, visibility, isMeantForMixing(path, view)])
    .join();

test.each([
  ["/**\nParams: a\n    map = the key\n*/\n", false],
  ["auto least(alias map, T)(T items);\n", false],
  ["/** The key. */\nint map;\n", true],
  ["/+\n/* in an example\n+/\nint map;\n/* */\n", true],
  ['enum open = "(", map = 1;\n', true],
])("the raw text %j may export `map`: %s", (text, expected) => {
  expect(mayExport(new Source(`module std.a;\n${text}`), "map")).toBe(expected);
});

/** Checks the shortcuts that the index takes against a full parse of real modules. */
describe("in LDC's library", () => {
  const faults = { unscanned: [], unseen: [], reexported: [], attributes: [], outlined: [] };

  function checkModule(path: string) {
    const file = parse(new Source(readFileSync(path, "utf8"), path));
    const root = new Path(file.module);
    const module = new Program(new Library(readerOf({})), file).viewOf(root);
    const all = definitionsIn(root, module);
    for (const { name, kind, visibility, path: place } of all) {
      if (visibility === "private" || visibility === "package") continue;
      if (kind !== "module" && kind !== "namespace" && !name.startsWith("__") && !mayExport(file.source, name))
        faults.unseen.push(`${path} ${name}`);
      if (name === "value" || name === "rvalue") faults.attributes.push(path);
      const isOpenImport = place.is("ImportedModule") && !place.node.alias && !isSelective(place);
      if (isOpenImport && !mayReexportAll(file.source)) faults.reexported.push(path);
    }
    const whole = new ModuleView(module.program, file.source, module.name, false);
    const outlined = new ModuleView(module.program, file.source, module.name, true);
    for (const name of new Set(all.map(({ name }) => name))) {
      if (summaryOf(name, outlined) !== summaryOf(name, whole)) faults.outlined.push(`${path} ${name}`);
    }
    const bodies = itemsOf(root, module).flatMap(({ path: item }) =>
      item.node.name && item.node.body?.items ? item.get("body") : [],
    );
    for (const scope of [root, ...bodies]) {
      for (const definition of definitionsIn(scope, module)) {
        if (!definitionsIn(scope, module, definition.name).some((one) => isSameDefinition(one, definition)))
          faults.unscanned.push(`${path} ${definition.name}`);
      }
    }
  }

  test("tokens, outlines and raw text hide no declaration, and no module exports a `value` or an `rvalue`", () => {
    const files = libraryFiles("ldc2").filter((file) => !/\b(windows|internal)\b/.test(file));
    files.forEach(checkModule);
    expect(files.length).toBeGreaterThan(200);
    expect(faults).toEqual({ unscanned: [], unseen: [], reexported: [], attributes: [], outlined: [] });
  }, 240_000);
});
