import type { Node } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { ContextCache } from "../context-cache.js";
import { resultOf } from "../meaning/definitions.js";
import { typeOfTerm } from "../meaning/terms.js";
import { agreedType, UNKNOWN_TYPE } from "../meaning/types.js";
import type { DefinitionOf } from "../model/definitions.js";
import type { TypeInfo } from "../model/meanings.js";

const inferred = new ContextCache<Node, TypeInfo>();

/** Each call of a template is a new instance, so the cache would never see that one leads back to itself. */
const inferring = new Set<Node>();

/** The stated result, or else the one that the body shows. The bodies of imported modules stay unparsed. */
export function resultOfFunction(definition: DefinitionOf<"function">): TypeInfo {
  const { path, module } = definition;
  if (path.node.returnType || module.source !== module.program.main.source) return resultOf(path, definition);
  if (inferring.has(path.node)) return UNKNOWN_TYPE;
  inferring.add(path.node);
  try {
    return inferred.resolve(definition, path.node, () => inferResult(definition), UNKNOWN_TYPE);
  } finally {
    inferring.delete(path.node);
  }
}

/** Only an aggregate counts, since a function may return any other value in a wider or less qualified type. */
function inferResult(definition: DefinitionOf<"function">): TypeInfo {
  const body = definition.path.get("body");
  const type = agreedType(body ? returnedIn(body) : [], (value) =>
    value ? typeOfTerm(value, definition) : UNKNOWN_TYPE,
  );
  return type.kind === "aggregate" ? type : UNKNOWN_TYPE;
}

/** The value of each `return`. It is missing for a bare one, and for a string mixin, which may hold one. */
function returnedIn(body: Path): (Path | undefined)[] {
  const values: (Path | undefined)[] = [];
  const pending = [body];
  for (let path = pending.pop(); path; path = pending.pop()) {
    if (path.is("ReturnStatement", "ShortenedBody")) values.push(path.get("value"));
    else if (path.is("MixinDeclaration", "MixinExpression")) values.push(undefined);
    else if (!path.is("FunctionDeclaration", "FunctionLiteral", "AggregateDeclaration", "NewAnonymousClass"))
      for (const child of path.children()) pending.push(child);
  }
  return values;
}
