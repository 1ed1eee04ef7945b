import type { Statement, UnpackDeclarator, VariableDeclaration } from "../../grammar/index.js";
import { make } from "../build.js";
import type { Context } from "../context.js";
import { hasKeyword } from "../names/index.js";
import type { Path } from "../path.js";
import { isInFunctionBody } from "./positions.js";
import { declare, mayMention, refuseKeywords } from "./unpacking/names.js";
import { isReference, leavesOf, readPattern, type Pattern } from "./unpacking/pattern.js";
import { unpackSource } from "./unpacking/sources.js";
import type { Phase } from "./unpacking/temporaries.js";

/** `auto (a, b) = f();` → `auto t = f(); auto a = t[0]; auto b = t[1];` */
export function lowerDeclaration(
  node: VariableDeclaration,
  path: Path<VariableDeclaration>,
  context: Context,
): Statement[] | undefined {
  if (!node.declarators.some(({ kind }) => kind === "UnpackDeclarator")) return undefined;
  context.explain("Each name of the pattern gets a declaration of its own.");
  return node.declarators.flatMap((declarator, index) => {
    if (declarator.kind === "Declarator")
      return make("VariableDeclaration", { attributes: node.attributes, declarators: [declarator] });
    const written = path.at("declarators", index) as Path<UnpackDeclarator>;
    const pattern = readPattern({ node: declarator.pattern, path: written.get("pattern") }, node.attributes);
    checkPattern(pattern, path, context);

    const source = { node: declarator.initializer, path: written.get("initializer") };
    // The names come into scope after the initializer.
    const captures = isInFunctionBody(path) && mayMention(source.path, pattern, context);
    return unpackSource(pattern, source, { phase: phaseOf(pattern, path), captures }, context).map((step) =>
      step.action === "bind" ? declare(step.part, step.target, step.value) : step.statement,
    );
  });
}

function checkPattern(pattern: Pattern, declaration: Path, context: Context): void {
  const leaves = leavesOf(pattern);
  const reference = leaves.find(isReference);
  if (reference) {
    const message =
      "a declaration can't unpack by `ref`, since front end 2.100 has no `ref` variables; index the tuple";
    throw context.error(reference.path, "tuple-ref", message);
  }
  refuseKeywords(pattern, ["out", "lazy", "alias"], "in a declaration that unpacks", context);

  // The `b` of `(int a, b) = e;` could be meant as a new variable or as an old one.
  for (const { target, type, attributes, path } of leaves) {
    if (target?.kind !== "Identifier" || type || attributes.length > 0) continue;
    if (
      context.index
        .lookup(target.name, declaration)
        .definitions.some(({ kind }) => kind === "variable" || kind === "parameter")
    ) {
      const message = `a pattern can't both declare and assign; write \`auto ${target.name}\` for a new variable`;
      throw context.error(path, "tuple-mixed", message);
    }
  }
}

function phaseOf(pattern: Pattern, declaration: Path): Phase {
  const leaves = leavesOf(pattern);
  if (leaves.every((part) => hasKeyword(part, "enum"))) return "manifest";
  if (leaves.some((part) => hasKeyword(part, "static", "enum", "__gshared"))) return "static";
  if (isInFunctionBody(declaration)) return "run";
  const owner = declaration.closest("TemplateDeclaration", "AggregateDeclaration", "NewAnonymousClass");
  return owner?.is("TemplateDeclaration") ? "mixedIn" : "static";
}
