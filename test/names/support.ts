import { parse, Source } from "../../grammar/index.js";
import { NameIndex } from "../../lowerings/names/index.js";
import type { Definition, Lookup, Meaning, TypeInfo } from "../../lowerings/names/index.js";
import { Path } from "../../lowerings/path.js";
import { createModuleReader } from "../../src/imports/index.js";

export type Modules = Record<string, string>;

const installed = createModuleReader();

/** Modules in memory, and the installed library if `withLibrary`. */
export function readerOf(modules: Modules, withLibrary = false) {
  const sources = new Map(
    Object.entries(modules).map(([name, text]) => [
      name.replace(/\.package$/, ""),
      new Source(text, `${name.replaceAll(".", "/")}.d`),
    ]),
  );
  return {
    find: (name: string) => sources.get(name),
    rootOf: () => undefined,
    findInstalled: (name: string) => (withLibrary ? installed.findInstalled(name) : undefined),
  };
}

/** Indexes `main.d`. Its `probes` are the arguments of each `probe(…)` and `probe!(…)` in it. */
export function indexed(code: string, modules: Modules = {}, withLibrary = false) {
  const index = new NameIndex(readerOf(modules, withLibrary));
  const file = parse(new Source(code, "main.d"));
  index.add(file);
  return { index, file, probes: probesIn(new Path(file.module)) };
}

export function probesIn(path: Path): Path[] {
  const name = path.is("CallExpression") ? path.node.callee : path.is("TemplateInstance") ? path.node.name : undefined;
  return name?.kind === "Identifier" && name.name === "probe"
    ? path.all("arguments")
    : path.children().flatMap(probesIn);
}

/** A definition goes by the comment before its name, or else by its name. */
export function label({ name, location: { source, start } }: Definition) {
  return /\/\*(\w+)\*\/\s*$/.exec(source.text.slice(Math.max(0, start - 30), start))?.[1] ?? name;
}

/** `A B` if found, `absent`, or `unknown(reason) A B`. */
export function showLookup({ status, definitions, doubt }: Lookup) {
  const head = status === "found" ? [] : [doubt ? `unknown(${doubt.reason})` : status];
  return [...head, ...definitions.map(label).sort()].join(" ");
}

export function showType(type: TypeInfo): string {
  return type.qualifiers.reduce((text, qualifier) => `${qualifier}(${text})`, showShape(type));
}

function showShape(type: TypeInfo): string {
  switch (type.kind) {
    case "fundamental":
      return type.name;
    case "aggregate":
    case "enum":
    case "templateParameter":
      return label(type.definition);
    case "pointer":
      return `${showType(type.target)}*`;
    case "array":
      return `${showType(type.element)}[]`;
    case "staticArray":
      return `${showType(type.element)}[${type.length ?? "?"}]`;
    case "associativeArray":
      return `${showType(type.element)}[${showType(type.key)}]`;
    case "tuple":
      return `(${type.elements?.map(showType).join(", ") ?? "…"})`;
    case "callable":
      return "callable";
    case "unknown":
      return "?";
  }
}

export function showMeaning(meaning: Meaning): string {
  if (meaning.kind === "sequence")
    return `<${meaning.elements?.map(showMeaning).join(", ") ?? `${meaning.holds ?? ""}…`}>`;
  if (meaning.kind === "module") return `module ${meaning.name}`;
  return "type" in meaning ? `${meaning.kind} ${showType(meaning.type)}` : meaning.kind;
}
