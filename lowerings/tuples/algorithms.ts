/** Tells Phobos's `map` from the program's own. */

import type { Node, TemplateInstance } from "../../grammar/index.js";
import type { Context } from "../context.js";
import type { Lookup } from "../names/index.js";
import type { Path } from "../path.js";
import { UNARY_ALGORITHMS } from "./triggers.js";

export function isUnaryAlgorithm(algorithm: Path<TemplateInstance>, context: Context): boolean {
  const lookup = context.index.resolve(algorithm.get("name"));
  if (!isStandard(lookup) || !lookup.definitions.every(({ name }) => UNARY_ALGORITHMS.has(name))) return false;
  // A receiver of unknown type could have a member of the name, if the program declares one.
  const receiver = algorithm.key === "member" && lookup.doubt ? rangeOf(algorithm) : undefined;
  if (!receiver || !context.index.mayDeclareMember(algorithm.node.name.name, context.file)) return true;
  return isStandardRange(receiver, context);
}

/** What the algorithm is given: before its dot, or as its first argument. */
export function rangeOf({ parent, key }: Path): Path | undefined {
  if (key === "member" && parent?.is("MemberExpression")) return parent.get("object");
  return key === "callee" && parent?.is("CallExpression") ? parent.all("arguments").at(0) : undefined;
}

/** Whether all that a name is seen to mean is Phobos's. Without an installed compiler, the import has to tell. */
function isStandard({ definitions, doubt }: Lookup): boolean {
  if (definitions.length > 0) return definitions.every(({ module }) => module.name.startsWith("std."));
  return doubt?.reason === "missingImport" && doubt.module.startsWith("std.");
}

/** Whether a value can be traced to an array or to a result of Phobos, through `auto` variables and functions. */
function isStandardRange(range: Path, { index }: Context): boolean {
  const seen = new Set<Node>();
  for (let value: Path | undefined = range; value && !seen.has(value.node);) {
    seen.add(value.node);
    const { kind } = index.typeOf(value);
    if (kind === "array") return true;
    const name: Path = value.is("CallExpression") ? value.get("callee") : value;
    const lookup = index.resolve(name);
    if (!isStandard(lookup)) value = kind === "unknown" ? inferredFrom(lookup) : undefined;
    // The name may again be a member of an unknown receiver.
    else if (lookup.doubt && name.is("MemberExpression")) value = name.get("object");
    else return true;
  }
  return false;
}

/** The initializer of a variable, or what a function returns at its end. */
function inferredFrom({ definitions }: Lookup): Path | undefined {
  const path: Path | undefined = definitions.length === 1 ? definitions[0].path : undefined;
  if (path?.is("Declarator")) return path.get("initializer");
  const body: Path | undefined = path?.is("FunctionDeclaration") ? path.get("body") : undefined;
  const count = body?.is("BlockStatement") ? body.node.items.length : 0;
  const last = body?.is("BlockStatement") && count > 0 ? body.at("items", count - 1) : body;
  return last?.is("ReturnStatement", "ShortenedBody") ? last.get("value") : undefined;
}
