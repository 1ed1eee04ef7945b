import type * as Tree from "../../grammar/index.js";
import * as build from "../build.js";
import type { Context } from "../context.js";
import { leadingAttributes, trailingAttributes } from "./forwarder-attributes.js";
import { forwarderBody, takenByAnother, type Forwarding } from "./forwarder-body.js";
import { mayBeOverridden, type MarkedFunction } from "./marked-function.js";
import { inheritsForwarder, isServedByTwin, rivalsOf } from "./overloads.js";
import { nameOfHeadings, whomToAsk } from "./rival-templates.js";
import { takingAutoRef } from "./signatures.js";

/** What the `ref` function is called where its forwarder takes its name. */
export function nameOfNested({ path }: MarkedFunction, context: Context): Tree.Identifier {
  return context.freshName(`${path.node.name.name}Ref`);
}

/**
 * `int draw(@rvalue const Vec v, Pen pen)` → `int draw(__unused...)(auto ref const Vec v, Pen pen) { … }`
 *
 * `auto ref` with the written type converts an rvalue, and refuses an lvalue that would need a conversion. The sequence
 * parameter ranks the template below every function that is not one. There is no result if another's forwarder serves.
 */
export function forwarderOf(
  node: Tree.FunctionDeclaration,
  marked: MarkedFunction,
  context: Context,
): Tree.FunctionDeclaration | undefined {
  const { index } = context;
  const rivals = rivalsOf(marked, index);
  const isInherited = inheritsForwarder(marked, rivals, index);
  if (isServedByTwin(marked, rivals, index) || (isInherited && !mayBeOverridden(marked))) return undefined;

  const signature = build.detached(takingAutoRef({ ...node, contracts: [], body: undefined }, marked));
  const direct = mayBeOverridden(marked) ? context.freshName("direct") : undefined;
  const rest = signature.parameters.parameters.some(({ type }) => !type) ? context.freshName("Rest") : undefined;
  const parameters = signature.parameters.parameters.map((one) => nameable(one, rest, marked, context));
  const name = marked.home === "function" ? nameOfNested(marked, context) : signature.name;
  const forwarding: Forwarding = { marked, name, parameters, direct, hasRivals: !rivals.isEmpty };

  const added =
    isInherited && direct
      ? [directParameter(direct), ...(rest ? [sequence(rest)] : [])]
      : rankingParameters(direct, rest, context);
  return {
    ...signature,
    attributes: leadingAttributes(signature, marked, index),
    templateParameters: build.make("TemplateParameterList", {
      parameters: [...(signature.templateParameters?.parameters ?? []), ...added],
    }),
    parameters: build.parameterList(parameters),
    trailingAttributes: trailingAttributes(signature),
    constraint: yieldingToTemplates(forwarding, context) ?? signature.constraint,
    bodyKeyword: undefined,
    body: forwarderBody(forwarding, context),
  };
}

/** `if (!is(typeof(draw(__passEach!(v, pen)))))`, which leaves to the user's templates the calls that they take. */
function yieldingToTemplates(forwarding: Forwarding, context: Context): Tree.Constraint | undefined {
  const asked = whomToAsk(forwarding.marked, context);
  if (!asked) return undefined;
  const name = asked === "headings" ? nameOfHeadings(forwarding.marked.path.node, context) : forwarding.name;
  return build.make("Constraint", { condition: build.unary("!", takenByAnother({ ...forwarding, name }, context)) });
}

/** `__unused...`, or for a virtual method `__direct...`. A C-style `...` needs the one sequence for its arguments. */
function rankingParameters(
  direct: Tree.Identifier | undefined,
  rest: Tree.Identifier | undefined,
  context: Context,
): Tree.TemplateParameter[] {
  if (!rest) return [sequence(direct ?? context.freshName("unused"))];
  return direct ? [{ ...directParameter(direct), defaultValue: build.string("") }, sequence(rest)] : [sequence(rest)];
}

function sequence(name: Tree.Identifier): Tree.TemplateParameter {
  return build.make("TemplateParameter", { role: "sequence", name });
}

/** Without a default it serves only `super.f!"direct"(…)`, and leaves other calls to an inherited forwarder. */
function directParameter(name: Tree.Identifier): Tree.TemplateParameter {
  return build.make("TemplateParameter", { role: "value", type: build.identifier("string"), name });
}

/** The parameter with a name by which the body can hand it on. A C-style `...` becomes `Rest name`. */
function nameable(
  parameter: Tree.Parameter,
  rest: Tree.Identifier | undefined,
  { path, home }: MarkedFunction,
  context: Context,
): Tree.Parameter & { readonly name: Tree.Identifier } {
  // A member of a template has no qualified name that gets past a parameter which hides it.
  const hidesFunction = parameter.name?.name === path.node.name.name && home === "template";
  const name = parameter.name && !hidesFunction ? parameter.name : context.temporary("argument", path);
  const attributes = parameter.attributes.filter(({ kind }) => kind === "KeywordAttribute");
  return parameter.type
    ? { ...parameter, attributes, name }
    : { ...parameter, attributes, type: rest, name, variadic: false };
}
