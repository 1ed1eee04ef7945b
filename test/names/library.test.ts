import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse, Source } from "../../grammar/index.js";
import { isSameDefinition } from "../../lowerings/names/index.js";
import { mayExport, mayReexportAll } from "../../lowerings/names/lookup/standard-text.js";
import { Library, Program } from "../../lowerings/names/program.js";
import { isSelective } from "../../lowerings/names/scopes/declared-names.js";
import { definitionsIn } from "../../lowerings/names/scopes/definitions.js";
import { itemsOf } from "../../lowerings/names/scopes/items.js";
import { Path } from "../../lowerings/path.js";
import { libraryFiles } from "../support/libraries.js";
import { readerOf } from "./support.js";

/** Checks the shortcuts that the index takes against a full parse of real modules. */
describe("in LDC's library", () => {
  const faults = { unscanned: [], unseen: [], reexported: [], attributes: [] };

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

  test("tokens and raw text hide no declaration, and no module exports a `value` or an `rvalue`", () => {
    const files = libraryFiles("ldc2").filter((file) => !/\b(windows|internal)\b/.test(file));
    files.forEach(checkModule);
    expect(files.length).toBeGreaterThan(200);
    expect(faults).toEqual({ unscanned: [], unseen: [], reexported: [], attributes: [] });
  }, 240_000);
});
