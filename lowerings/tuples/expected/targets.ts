import { typeOf } from "../../build.js";
import type { Context } from "../../context.js";
import type { Path } from "../../path.js";
import { storedType } from "../unpacking/shapes.js";
import { portableCopy, stated, writtenIn, type Expected } from "./expected.js";

/** What a pattern, one of its parts or an lvalue takes. */
export function expectedByTarget(target: Path, context: Context): Expected {
  if (target.is("TuplePattern")) return stated(target, "here", context);
  if (target.is("Binding")) return stated(writtenIn(target), "here", context);
  const type = storedType(target, context);
  // An unknown target may be a setter, which has no type.
  if (type.kind === "unknown") return { type, origin: "here" };
  const derive = () => {
    const copy = portableCopy(target, "here", target, context);
    return copy && typeOf(copy);
  };
  const written = type.qualifiers.length === 0 ? declaredType(target, context) : undefined;
  return { type, written, origin: "around", derive };
}

/** The type that a variable is declared with, which reads better than its `typeof`. */
function declaredType(variable: Path, { index }: Context): Path | undefined {
  if (!variable.is("Identifier")) return undefined;
  const { status, definitions } = index.resolve(variable);
  if (status !== "found" || definitions.length > 1 || definitions[0].bindings) return undefined;
  const path: Path = definitions[0].path;
  const holder = path.is("Declarator") ? path.parent : path;
  const isVariadic = holder?.is("Parameter") && holder.node.variadic;
  return holder?.is("VariableDeclaration", "Parameter") && !isVariadic ? holder.get("type") : undefined;
}
