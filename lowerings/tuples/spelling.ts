import { bracesLookLikeTuple, tupleSpellingError, type NodeOf } from "../../grammar/index.js";
import type { Context } from "../context.js";
import type { Path } from "../path.js";

type Braces = NodeOf<"StructInitializer" | "BlockStatement">;

/** Reports a `{1, 2}` that the grammar reads as something else. The parser itself reports the others, and `#(1, 2)`. */
export function refuseBraces(node: Braces, path: Path, { file: { tokens } }: Context): undefined {
  const isSuspect = node.kind === "BlockStatement" ? path.parent?.is("FunctionLiteral") : lacksStructType(path);
  if (!isSuspect || node.start < 0) return;
  const open = tokens.indexAt(node.start);
  if (bracesLookLikeTuple(tokens, open)) throw tupleSpellingError(tokens, open);
}

/** Whether the declaration that an initializer belongs to has no type, or a tuple type. */
function lacksStructType(initializer: Path): boolean {
  let holder = initializer.parent;
  while (holder?.is("ArrayLiteral", "KeyValue", "Declarator")) holder = holder.parent;
  if (!holder?.is("VariableDeclaration")) return false;
  let { type } = holder.node;
  while (type?.kind === "ArrayType") type = type.element;
  return type === undefined || type.kind === "TupleType";
}
