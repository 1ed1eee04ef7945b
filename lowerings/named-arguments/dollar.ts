import { mapChildren, type Identifier, type Node } from "../../grammar/index.js";

/** The code with a name in the place of each `$` that belongs to brackets outside it. */
export function withDollarAs<N extends Node>(name: () => Identifier, code: N): N | Identifier {
  if (code.kind === "KeywordExpression" && code.keyword === "$") return name();
  return mapChildren(code, (child, key) =>
    code.kind === "IndexExpression" && key === "arguments" ? child : withDollarAs(name, child),
  );
}
