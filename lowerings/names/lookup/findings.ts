import type { Node } from "../../../grammar/index.js";
import { getOrCreate } from "../../support/cache.js";
import type { Branch, Definition, Doubt, Lookup } from "../model/definitions.js";
import { templateParametersOf } from "../scopes/structure.js";

/** What a search has seen so far. */
export interface Findings {
  readonly definitions: readonly Definition[];
  readonly doubt?: Doubt;
  /** Whether the name is declared in every build, so that it hides what lies further out. */
  readonly settled: boolean;
}

export const NOTHING: Findings = { definitions: [], settled: false };
export const COMPUTED: Findings = doubted({ reason: "computed" });
export const MIXED_IN: Findings = doubted({ reason: "mixin" });

export function doubted(doubt: Doubt): Findings {
  return { definitions: [], doubt, settled: false };
}

/** The members of a type that is not known. A missing import is worth telling even where it only hides a type. */
export function unknownOwner(cause?: Doubt): Findings {
  return doubted(cause && "module" in cause ? cause : { reason: "type" });
}

export function findingsOf(definitions: readonly Definition[]): Findings {
  return { definitions, settled: definitions.some(({ branches }) => branches.length === 0) };
}

export function isEmpty({ definitions, doubt }: Findings): boolean {
  return definitions.length === 0 && !doubt;
}

/** Findings of equal rank, such as those of two imports. */
export function merge(all: readonly Findings[]): Findings {
  const parts = all.filter((part) => part !== NOTHING);
  if (parts.length <= 1) return parts[0] ?? NOTHING;
  const doubts = parts.flatMap(({ doubt }) => doubt ?? []);
  return {
    definitions: parts.flatMap(({ definitions }) => definitions),
    // The doubt that the user can remove is the one to tell.
    doubt: doubts.find((doubt) => "module" in doubt) ?? doubts.at(0),
    settled: parts.some(({ settled }) => settled),
  };
}

/** Findings of falling rank: the next count only while the first leave the name open. */
export function orElse(findings: Findings, next: () => Findings): Findings {
  if (findings.settled) return findings;
  return findings === NOTHING ? next() : merge([findings, next()]);
}

/** Findings that hold only in some branches. */
export function under(branches: readonly Branch[], findings: Findings): Findings {
  if (branches.length === 0 || findings === NOTHING) return findings;
  const definitions = findings.definitions.map((one) => ({ ...one, branches: [...branches, ...one.branches] }));
  return { definitions, doubt: findings.doubt, settled: false };
}

/** Whether a second declaration of equal rank would be an error, so that none needs to be looked for. */
export function excludesRivals({ definitions }: Findings): boolean {
  return definitions.some((definition) => definition.branches.length === 0 && !mayBeOverloaded(definition));
}

function mayBeOverloaded({ kind, path }: Definition): boolean {
  if (kind === "function" || kind === "module" || templateParametersOf(path)) return true;
  if (kind !== "alias") return false;
  return !("target" in path.node && /Type$|^Typeof/.test(path.node.target.kind));
}

export function conclude(findings: Findings): Lookup {
  const definitions = withoutRepeats(findings.definitions);
  if (findings.doubt) return { status: "unknown", definitions, doubt: findings.doubt };
  if (definitions.length === 0) return { status: "absent", definitions };
  if (definitions.length === 1 || comeTogether(definitions)) return { status: "found", definitions };
  return { status: "unknown", definitions, doubt: { reason: "conditional" } };
}

/** Two imports may lead to one declaration. In two instances of a template, it is two things. */
export function withoutRepeats(definitions: readonly Definition[]): readonly Definition[] {
  if (definitions.length < 2) return definitions;
  const byInstance = new Map<unknown, Map<Node, Definition>>();
  for (const definition of definitions) {
    const unique = getOrCreate(byInstance, definition.bindings, () => new Map<Node, Definition>());
    const { node } = definition.path;
    if (definition.branches.length < (unique.get(node)?.branches.length ?? Infinity)) unique.set(node, definition);
  }
  return [...byInstance.values()].flatMap((unique) => [...unique.values()]);
}

/** Whether every build has all of the definitions or none. */
function comeTogether(definitions: readonly Definition[]): boolean {
  const [first] = definitions;
  const isPackage = ({ kind, path }: Definition) => kind === "module" && !("alias" in path.node && path.node.alias);
  const covers = (left: Definition, right: Definition) =>
    left.branches.every(({ test, holds }) =>
      right.branches.some((other) => other.test === test && other.holds === holds),
    );
  return definitions.every(isPackage) || definitions.every((one) => covers(first, one) && covers(one, first));
}
