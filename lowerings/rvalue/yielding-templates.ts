/**
 * With `auto ref`, a template would outrank overloads that it loses to as a `ref` one: the user's other templates, and
 * the forwarders of functions. So its constraint leaves an rvalue to any of those that takes it.
 */

import type { Expression, FunctionDeclaration } from "../../grammar/index.js";
import { binary, detached, identifier, make, member, traits, unary } from "../build.js";
import type { Context } from "../context.js";
import type { NameIndex } from "../names/index.js";
import type { Path } from "../path.js";
import { getOrCreate } from "../support/cache.js";
import { mentionedIn } from "../support/mentions.js";
import { takenByAnother } from "./forwarder-body.js";
import { asMarked, markedAmong, type MarkedFunction } from "./marked-function.js";
import { rivalsOf } from "./overloads.js";
import { refuses } from "./rival-templates.js";

/** `void f(T)(auto ref T v)` → the same `if (__traits(isRef, v) || !is(typeof(f(__passEach!v))))`, where it has rivals. */
export function yieldingRvalues(
  node: FunctionDeclaration,
  marked: MarkedFunction,
  context: Context,
): FunctionDeclaration {
  if (!yields(marked, context.index)) return node;
  const { parameters } = node.parameters;
  const named = parameters.flatMap(({ name, ...rest }) => (name ? { ...rest, name: identifier(name.name) } : []));
  const name = detached(node.name);
  const areLvalues = named.filter((_, place) => marked.marks[place]).map((one) => traits("isRef", [one.name]));
  const isTaken = takenByAnother({ marked, name, parameters: named, hasRivals: true }, context);
  const isLeft = binary("||", [binary("&&", areLvalues), unary("!", isTaken)]);
  return constrained(node, isLeft);
}

/** A constraint can't see that a call has template arguments. Such a call must not reach the forwarder in its place. */
export function refusingTemplateArguments(
  forwarder: FunctionDeclaration,
  marked: MarkedFunction,
  index: NameIndex,
): FunctionDeclaration {
  const ranking = forwarder.templateParameters?.parameters.at(0);
  const isYieldedTo = markedAmong(rivalsOf(marked, index).templates, index).some((one) => yields(one, index));
  if (!isYieldedTo || ranking?.role !== "sequence" || marked.path.node.parameters.parameters.some(({ type }) => !type))
    return forwarder;
  return constrained(forwarder, unary("!", member(identifier(ranking.name.name), "length")));
}

function constrained(node: FunctionDeclaration, condition: Expression): FunctionDeclaration {
  const own = node.constraint ? [node.constraint.condition] : [];
  return { ...node, constraint: make("Constraint", { condition: binary("&&", [...own, condition]) }) };
}

/** Each overload asks this of the template. */
const answers = new WeakMap<Path, boolean>();

function yields(marked: MarkedFunction, index: NameIndex): boolean {
  return getOrCreate(answers, marked.path, () => isCalledByArguments(marked.path.node) && hasRival(marked, index));
}

/** Whether a call with one argument for each parameter, and no template arguments, is the only kind that it needs. */
function isCalledByArguments({ templateParameters, parameters }: FunctionDeclaration): boolean {
  const own = templateParameters?.parameters;
  if (!own || own.some(({ role }) => role === "sequence")) return false;
  if (
    parameters.parameters.some(({ name, type, variadic, defaultValue }) => !name || !type || variadic || defaultValue)
  )
    return false;
  const mentioned = parameters.parameters.flatMap(({ type }) => mentionedIn(type, own));
  return own.every((one) => mentioned.includes(one));
}

function hasRival(marked: MarkedFunction, index: NameIndex): boolean {
  const { functions, templates } = rivalsOf(marked, index);
  // Two templates that each asked the other would both yield.
  if (markedAmong(functions, index).some(({ isTemplate }) => isTemplate)) return false;
  const count = marked.marks.length;
  const mayTakeAsMany = ({ parameters: { parameters }, templateParameters }: FunctionDeclaration) =>
    parameters.some(({ variadic }) => variadic) ||
    templateParameters?.parameters.some(({ role }) => role === "sequence") ||
    (count <= parameters.length && parameters.slice(count).every(({ defaultValue }) => defaultValue));
  return (
    templates.some(({ kind }) => kind === "template") ||
    functions.some(
      ({ path }) =>
        (path.node.templateParameters ?? asMarked(path, index)) &&
        mayTakeAsMany(path.node) &&
        !refuses(path, marked.path, index),
    )
  );
}
