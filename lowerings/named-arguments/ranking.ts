/** Which of two overloads the compiler prefers, where their declarations show it. */

import type { Node } from "../../grammar/index.js";
import type { CalleeParameter, Candidate, NameIndex } from "../names/index.js";
import type { Path } from "../path.js";
import { mentionedIn } from "../support/mentions.js";
import { accepts, isOfEnum } from "./conversions.js";
import { isForwarded, isInWrittenOrder, type Match } from "./site.js";
import { constraintOf, templateParametersOf, typeOfParameter } from "./templates.js";

/** A positional call, with the overloads that the names allow. A value is missing where its type is not plain to see. */
interface Contest {
  readonly viable: readonly Match[];
  readonly values: readonly (Path | undefined)[];
  readonly index: NameIndex;
}

/** Of two overloads that differ only in where their parameters stand, the one that is nearer to the call wins. */
export function yieldsTo(match: Match, other: Match): boolean {
  const { candidate, binding } = match;
  if (distanceOf(other) >= distanceOf(match) || !binding.exact || !other.binding.exact) return false;
  const hasTwin = (theirs: CalleeParameter) =>
    candidate.parameters.some((own) => own.name === theirs.name && isSpelledAlike(own, theirs, candidate));
  const nameAt = ({ candidate: { parameters } }: Match, place = 0) => parameters[place].name;
  return (
    haveOneHead(candidate, other.candidate) &&
    other.candidate.parameters.every(hasTwin) &&
    binding.parameterOf.every(
      (place, argument) => nameAt(match, place) === nameAt(other, other.binding.parameterOf[argument]),
    )
  );
}

/** Moving an argument counts for more than skipping a default. */
function distanceOf(match: Match): number {
  const { skipped, parameterOf } = match.binding;
  const skips = skipped.some((parameter) => parameterOf.some((given = 0) => given > parameter));
  return (isInWrittenOrder(match) ? 0 : 2) + (skips ? 1 : 0);
}

/** Whether a rival that takes the positional call surely loses it to a viable overload. */
export function isOutranked(rival: Match, contest: Contest): boolean {
  const beats = (match: Match) =>
    match.binding.exact &&
    !isForwarded(match.candidate) &&
    areBeside(match.candidate, rival.candidate) &&
    (beatsByBeingPlain(match, rival, contest) || beatsByEnum(match, rival, contest));
  return contest.viable.every(beats) || contest.viable.some((match) => isEnumTwin(match, rival, contest));
}

/** A function that takes the arguments, however loosely, beats a template that has to deduce a type. */
function beatsByBeingPlain({ candidate, binding }: Match, rival: Match, { values, index }: Contest): boolean {
  const isTaken = (parameter: number | undefined, place: number) =>
    parameter !== undefined && accepts(candidate.parameters[parameter], values[place], index);
  return !candidate.isTemplate && deducesFreely(rival.candidate) && binding.parameterOf.every(isTaken);
}

/**
 * An overload that converts no argument beats one that makes a number of an enum. Only the standard library is trusted
 * to have no constraint that leaves such a call to the wrong one.
 */
function beatsByEnum(match: Match, rival: Match, contest: Contest): boolean {
  const { candidate } = match;
  const { values, index } = contest;
  if (!candidate.definition?.module.isStandard || (candidate.isTemplate && !deducesFreely(rival.candidate)))
    return false;
  const narrowed = placesOfEnums(match, rival, contest);
  const isUnconverted = (value: Path | undefined, place: number) =>
    narrowed.includes(place) ||
    accepts(candidate.parameters[place], value, index) ||
    takesAsItIs(candidate, place, value && index.typeOf(value).kind === "array");
  return narrowed.length > 0 && values.every(isUnconverted);
}

/** Of two overloads that are alike but for an enum where the other has a number, the first is more specialized. */
function isEnumTwin(match: Match, rival: Match, contest: Contest): boolean {
  const { candidate } = match;
  const { parameters } = candidate;
  if (parameters.length !== contest.values.length || !haveOneHead(candidate, rival.candidate)) return false;
  const narrowed = placesOfEnums(match, rival, contest);
  const isAlike = (own: CalleeParameter, place: number) =>
    narrowed.includes(place) || isSpelledAlike(own, rival.candidate.parameters[place], candidate);
  return narrowed.length > 0 && parameters.every(isAlike);
}

/** Where an argument meets its own enum in one overload, and a number in the rival. */
function placesOfEnums(match: Match, rival: Match, { values, index }: Contest): number[] {
  const isPlain = ({ candidate, binding }: Match) =>
    binding.exact &&
    binding.parameterOf.every((parameter, place) => parameter === place) &&
    candidate.parameters.every(({ arity }) => arity === "one");
  if (!isPlain(match) || !isPlain(rival)) return [];
  return [...values.keys()].filter((place) => {
    const own = match.candidate.parameters[place];
    const isNumber = rival.candidate.parameters[place].type.kind === "fundamental";
    return isNumber && ["value", "in"].includes(own.passing) && isOfEnum(own, values[place], index);
  });
}

/** Whether a parameter is a `T`, or for an array a `const(T)[]`, whose `T` its argument alone decides. */
function takesAsItIs(candidate: Candidate, place: number, isArray = false): boolean {
  let type = typeOfParameter(candidate.parameters[place]);
  if (isArray && type?.kind === "ArrayType" && !type.index) type = type.element;
  if (type?.kind === "QualifiedType" && type.qualifier === "const") type = type.type;
  const deduced = type?.kind === "Identifier" ? mentionedIn(type, freeParametersOf(candidate)) : [];
  const uses = candidate.parameters.filter((one) => mentionedIn(typeOfParameter(one), deduced).length > 0);
  return uses.length === 1 && !candidate.isInstantiated;
}

function deducesFreely(candidate: Candidate): boolean {
  const free = freeParametersOf(candidate);
  return candidate.parameters.some((one) => !one.optional && mentionedIn(typeOfParameter(one), free).length > 0);
}

function freeParametersOf(candidate: Candidate) {
  return templateParametersOf(candidate).filter(({ specialization }) => !specialization);
}

function areBeside({ definition: left }: Candidate, { definition: right }: Candidate): boolean {
  return !!left && !!right && left.name === right.name && left.path.parent?.node === right.path.parent?.node;
}

/** Whether two overloads stand together, with the same attributes, template parameters and constraint. */
function haveOneHead(left: Candidate, right: Candidate): boolean {
  const headOf = (candidate: Candidate): Node[] => {
    const { attributes = [], path } = candidate.definition ?? {};
    const trailing = path?.node.kind === "FunctionDeclaration" ? path.node.trailingAttributes : [];
    return [attributes, trailing, templateParametersOf(candidate), constraintOf(candidate) ?? []].flat();
  };
  const existAlways = [left, right].every(({ definition }) => definition?.branches.length === 0);
  const areOfOneKind = areBeside(left, right) && existAlways && left.isTemplate === right.isTemplate;
  return areOfOneKind && isSameText(headOf(left), headOf(right), left);
}

/** Whether two parameters, of `holder` and of an overload beside it, have the same type and storage. */
function isSpelledAlike(left: CalleeParameter, right: CalleeParameter, holder: Candidate): boolean {
  const partsOf = ({ path: { node } }: CalleeParameter): Node[] =>
    node.kind === "Parameter" ? [...node.attributes, node.type ?? node] : [node];
  return left.arity === "one" && right.arity === "one" && isSameText(partsOf(left), partsOf(right), holder);
}

function isSameText(left: readonly Node[], right: readonly Node[], { definition }: Candidate): boolean {
  const textOf = (node: Node) => (node.start < 0 ? undefined : definition?.module.source.slice(node));
  const isSame = (node: Node, place: number) => textOf(node) !== undefined && textOf(node) === textOf(right[place]);
  return left.length === right.length && left.every(isSame);
}
