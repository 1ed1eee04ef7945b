import { distance } from "fastest-levenshtein";
import { originOf, type NodeOf, type Note, type SourceError } from "../../grammar/index.js";
import type { Context } from "../context.js";
import type { Candidate, Doubt, Mismatch } from "../names/index.js";
import type { Path } from "../path.js";
import type { CallSite, Match } from "./site.js";

const MOST_NOTES = 5;
const TAKES_NAMES = ["CallExpression", "NewExpression", "NewAnonymousClass", "TemplateInstance", "StructInitializer"];

/** A call or an instance that none of its candidates can take. */
export interface Misfit {
  readonly path: Path;
  /** Each with its name, if it has one. */
  readonly arguments: readonly Path[];
  readonly matches: readonly Match[];
  readonly callee: string;
  readonly noun: "parameter" | "field" | "template parameter";
}

export function mismatchError({ call, path, matches, callee, context }: CallSite): SourceError {
  const written = call.arguments.map(({ name, value }) => (name !== undefined && value.parent) || value);
  const { definition } = matches[0].candidate;
  const owner = definition?.name === "__ctor" ? definition.owner?.node : undefined;
  const name = owner && "name" in owner ? owner.name?.name : definition?.name;
  const shown = name ?? (callee ? context.file.source.slice(context.locate(callee)) : "class");
  const noun = call.form === "literal" ? "field" : "parameter";
  return misfitError({ path, arguments: written, matches, callee: shown, noun }, context);
}

/** Tells the fault of the overload that comes nearest, and points at the declarations. */
export function misfitError(misfit: Misfit, context: Context): SourceError {
  const { matches, callee, noun } = misfit;
  const { candidate, binding } = matches.reduce((best, match) => (progress(match) > progress(best) ? match : best));
  const notes = matches.slice(0, MOST_NOTES).flatMap((match) => declarationNote(match.candidate, callee, context));
  const mismatch = binding.mismatch as Mismatch;
  const parameterName = (index: number) => {
    const { name } = candidate.parameters[index];
    return name === undefined ? `${noun} ${index + 1}` : `${noun} \`${name}\``;
  };
  if (mismatch.problem === "missing") {
    const message = `\`${callee}\` needs an argument for its ${parameterName(mismatch.parameter)}, which has no default`;
    return context.error(misfit.path, "missing-argument", message, { notes });
  }
  const argument = misfit.arguments[mismatch.argument];
  const label = argument.is("NamedArgument") ? argument.get("name") : undefined;
  if (mismatch.problem === "givenTwice") {
    const message = `the ${parameterName(mismatch.parameter)} of \`${callee}\` is given twice`;
    return context.error(label ?? argument, "argument-given-twice", message, { notes });
  }
  if (!label || mismatch.problem === "tooMany") {
    return context.error(argument, "too-many-arguments", `\`${callee}\` has no ${noun} left for this argument`, {
      notes,
    });
  }
  const { name } = label.node;
  if (candidate.parameters.some((parameter) => parameter.name === name)) {
    const message = `\`${name}\` is the variadic part of \`${callee}\`, which can't be named; pass its arguments without a name`;
    return context.error(label, "named-variadic", message, { notes });
  }
  const suggestion = nearestName(name, misfit);
  const hint = suggestion === undefined ? "" : `; did you mean \`${suggestion}\`?`;
  const message = `\`${callee}\` has no ${noun} \`${name}\`${hint}`;
  return context.error(label, "unknown-parameter", message, { notes, suggestion });
}

/** How far a candidate got with the arguments. */
function progress({ binding: { mismatch } }: Match): number {
  if (!mismatch || mismatch.problem === "missing") return Infinity;
  return mismatch.argument + (mismatch.problem === "unknownName" ? 0 : 0.5);
}

function nearestName(name: string, { matches, arguments: written }: Misfit): string | undefined {
  const taken = new Set(written.flatMap((argument) => (argument.is("NamedArgument") ? argument.node.name.name : [])));
  const names = matches.flatMap(({ candidate }) =>
    candidate.parameters.flatMap((parameter) => (parameter.arity === "deduced" ? [] : (parameter.name ?? []))),
  );
  const away = (other: string) => distance(name.toLowerCase(), other.toLowerCase());
  return names
    .filter((other) => !taken.has(other))
    .sort((left, right) => away(left) - away(right))
    .at(0);
}

function declarationNote({ definition, parameters }: Candidate, callee: string, context: Context): Note[] {
  const message = `\`${callee}\` is declared here`;
  if (definition) return [{ ...definition.location, message }];
  // A function pointer's type has no name of its own. It is shown if it stands in this file.
  let root: Path | undefined = parameters.at(0)?.path;
  const list = root?.parent;
  while (root?.parent) root = root.parent;
  const isHere = list && root && originOf(root.node) === context.file.module;
  return isHere ? [{ ...context.locate(list), message: `the parameters of \`${callee}\` are declared here` }] : [];
}

export function missingImportError(doubt: Extract<Doubt, { module: string }>, at: Path, context: Context): SourceError {
  const message =
    `these names need a declaration that may be in module \`${doubt.module}\`, which is not found; ` +
    "pass its import path with `-I`";
  return context.error(at, "missing-import", message, {
    notes: [{ ...doubt.location, message: "it is imported here" }],
  });
}

/** The grammar lets a name stand in any list, such as that of `assert` or `pragma`. */
export function refuseStrayName(_node: unknown, path: Path<NodeOf<"NamedArgument">>, context: Context): undefined {
  if (TAKES_NAMES.includes(path.parent?.node.kind ?? "")) return;
  const message = "only the arguments of a call, a literal or a template can be named";
  throw context.error(path.get("name"), "stray-argument-name", message);
}
