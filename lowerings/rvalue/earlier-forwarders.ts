/** A module that was lowered before, as by `--write`, has no `@rvalue` left. Its forwarders still show where one was. */

import type { FunctionDeclaration, Node, Source } from "../../grammar/index.js";
import type { Context } from "../context.js";
import { hasKeyword } from "../names/index.js";
import { getOrCreate } from "../support/cache.js";
import { fingerprintOf } from "./signatures.js";

const DIRECT = "__direct";
const UNUSED = "__unused";
/** The name before `(__direct...)` or `(string __direct`. A false lead costs only a needless look. */
const VIRTUAL_FORWARDER = new RegExp(String.raw`(?<![^\s*\])])([^\s()*\]]+)\s*\(\s*(?:string\s+)?${DIRECT}`, "g");

const namesBySource = new WeakMap<Source, readonly string[]>();

/** The virtual methods that have a forwarder already, in the file or in a module that it reaches. */
export function forwardedMethodNames({ file, index }: Context): string[] {
  const { text } = file.source;
  if (!text.includes("class") && !text.includes("super")) return [];
  const namesIn = (source: Source) =>
    source.searchText.includes(DIRECT) ? Array.from(source.text.matchAll(VIRTUAL_FORWARDER), ([, name]) => name) : [];
  return [file.source, ...index.dependenciesOf(file).sources].flatMap((source) =>
    getOrCreate(namesBySource, source, () => namesIn(source)),
  );
}

export interface EarlierForwarder {
  readonly isVirtual: boolean;
  /** For each parameter, whether it had `@rvalue`. */
  readonly marks: readonly boolean[];
}

export function asEarlierForwarder(node: Node): EarlierForwarder | undefined {
  if (node.kind !== "FunctionDeclaration") return undefined;
  const ranking = node.templateParameters?.parameters.at(0)?.name.name;
  if (!ranking?.startsWith(DIRECT) && !ranking?.startsWith(UNUSED)) return undefined;
  return {
    isVirtual: ranking.startsWith(DIRECT),
    marks: node.parameters.parameters.map((one) => hasKeyword(one, "auto")),
  };
}

/** Whether the second is the `ref` function that the first forwards to. */
export function forwardsTo(forwarder: Node, target: Node): boolean {
  if (forwarder.kind !== "FunctionDeclaration" || target.kind !== "FunctionDeclaration") return false;
  return !target.templateParameters && !!asEarlierForwarder(forwarder) && passingOf(forwarder) === passingOf(target);
}

function passingOf({ parameters: { parameters } }: FunctionDeclaration): string {
  return parameters.map((one) => [hasKeyword(one, "ref"), one.type && fingerprintOf(one.type)]).join(";");
}
