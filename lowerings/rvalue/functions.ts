import { NodeList } from "../../grammar/index.js";
import type { Attribute, Declaration, FunctionDeclaration } from "../../grammar/index.js";
import { make } from "../build.js";
import type { Context } from "../context.js";
import type { Replacement } from "../lowering.js";
import type { Path } from "../path.js";
import { isInstanceAddressed } from "./addresses.js";
import { forwarderOf, nameOfNested } from "./forwarder.js";
import { isHeld } from "./held-forwarders.js";
import { asMarked, type MarkedFunction } from "./marked-function.js";
import { byValueTemplates, rivalsOf } from "./overloads.js";
import { addHeading } from "./rival-templates.js";
import { takingAutoRef, takingRef } from "./signatures.js";
import { refusingTemplateArguments, yieldingRvalues } from "./yielding-templates.js";

/** `int f(@rvalue Vec v) { … }` → `int f(ref Vec v) { … } int f(__unused...)(auto ref Vec v) { return f(v); }` */
export function lowerFunction(
  node: FunctionDeclaration,
  path: Path<FunctionDeclaration>,
  context: Context,
): Replacement {
  const marked = asMarked(path, context.index);
  if (!marked) return addHeading(node, path, context);
  if (marked.isTemplate) return lowerTemplate(node, marked, context);
  const original = takingRef(node, marked);
  if (isHeld(marked)) return original;
  const forwarder = forwarderOf(node, marked, context);
  if (!forwarder) return original;
  if (marked.home !== "function")
    return inOneScope(original, refusingTemplateArguments(forwarder, marked, context.index));
  context.explain("A nested function has no overloads: a template takes its name and forwards to it.");
  // The forwarder comes first, so that the body can call it.
  return [forwarder, { ...original, name: nameOfNested(marked, context) }];
}

/** `T pop(T)(@rvalue ref T[] stack)` → `T pop(T)(auto ref T[] stack)` */
function lowerTemplate(node: FunctionDeclaration, marked: MarkedFunction, context: Context): Replacement {
  const { index } = context;
  const byValue = byValueTemplates(marked, rivalsOf(marked, index), index);
  // A forwarder ranks below the by-value templates by a sequence parameter, and a template may have only one.
  const canRank = node.templateParameters?.parameters.every(({ role }) => role !== "sequence");
  const needsRef = byValue.length > 0 || (marked.home !== "function" && isInstanceAddressed(node.name.name, context));
  const forwarder = needsRef && canRank ? forwarderOf(node, marked, context) : undefined;
  if (forwarder) return inOneScope(takingRef(node, marked), yieldingRvalues(forwarder, marked, context));
  const count = node.parameters.parameters.length;
  if (byValue.some(({ constraint, parameters }) => !constraint && parameters.parameters.length === count)) {
    context.explain("Takes the parameter by `ref`, since a by-value overload gets the rvalues.");
    return takingRef(node, marked);
  }
  context.explain("A template takes lvalues and rvalues by `auto ref`.");
  return yieldingRvalues(takingAutoRef(node, marked), marked, context);
}

/** `extern (C++, space)` opens a scope, which must hold both. */
function inOneScope(original: FunctionDeclaration, forwarder: FunctionDeclaration): Declaration[] {
  const namespaces = original.attributes.filter(opensScope);
  if (namespaces.length === 0) return [original, forwarder];
  const inner = { ...original, attributes: original.attributes.filter((one) => !opensScope(one)) };
  return [make("DeclarationBlock", { attributes: namespaces, items: NodeList.of([inner, forwarder]) })];
}

function opensScope(attribute: Attribute): boolean {
  return (
    attribute.kind === "LinkageAttribute" &&
    attribute.arguments.some(({ kind }) => kind === "Identifier" || kind === "MemberExpression")
  );
}
