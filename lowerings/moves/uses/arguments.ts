import { identifier } from "../../build.js";
import { isSameDefinition, isSameUnqualified, type NameIndex, type TypeInfo } from "../../names/index.js";
import type { Path } from "../../path.js";
import type { Condition } from "../conditions.js";
import type { Reason } from "../obstacle.js";
import type { Passage, Slot } from "./calls.js";
import { areDifferent, type TypeFacts } from "./type-facts.js";

/** What must hold for a use to be a copy of the variable, or why it is none. */
export type Verdict = readonly Condition[] | Reason;

/** What is known of the types in one function. */
export interface Typing {
  readonly index: NameIndex;
  readonly facts: TypeFacts;
  readonly returnCount: number;
}

/** An argument is a copy if every overload that could take it does so by value, and as it is. */
export function judgeArgument(type: TypeInfo, passage: Passage, typing: Typing): Verdict {
  if (!passage.isSure && !passage.condition) return "unknownCallee";
  const slots = passage.slots.filter((slot) => mayTake(slot.parameter.type, type, typing));
  if (slots.some(({ parameter }) => parameter.passing !== "value")) return "byReference";
  if (slots.length === 0 || slots.some(isConverting)) return "converted";

  const conditions = passage.condition ? [passage.condition] : [];
  // The other overloads are reached only by a conversion.
  const hasOthers = slots.length < passage.slots.length;
  if (!hasOthers && slots.every((slot) => takesAsItIs(slot, type))) return conditions;
  const unconverted = judgeConversion(type, typing);
  if (typeof unconverted === "string") return unconverted;
  const exact = unconverted.length > 0 && !hasOthers ? typeNamedAt(passage.call, slots, typing) : undefined;
  return [...conditions, ...(exact ? [exact] : unconverted)];
}

/** A value that can't convert is copied wherever it is taken by value. */
export function judgeConversion(type: TypeInfo, { facts }: Typing): Verdict {
  const converts = facts.converts(type);
  if (converts === undefined) return [{ test: "unconverted" }];
  return converts ? "converted" : [];
}

/** Whether a target could have the type of a variable that is worth moving. */
export function mayTake(target: TypeInfo, type: TypeInfo, { facts }: Typing): boolean {
  return !areDifferent(target, type) && facts.isElaborate(target) !== false;
}

/** A copy constructor may make these of a mutable value, which a move can't. */
export function isOtherwiseQualified({ qualifiers }: TypeInfo): boolean {
  return qualifiers.includes("immutable") || qualifiers.includes("shared");
}

function isConverting({ parameter: { path, type } }: Slot): boolean {
  return isOtherwiseQualified(type) || (path.is("Parameter") && path.node.variadic);
}

function takesAsItIs(slot: Slot, type: TypeInfo): boolean {
  const target = slot.parameter.type;
  if (isSameUnqualified(target, type)) return true;
  if (!slot.candidate.isTemplate || slot.candidate.isInstantiated) return false;
  // The call deduces the arguments of `Unique!T`, or the whole type.
  return (target.kind === "aggregate" && type.kind === "aggregate") || isDeducedAlone(slot);
}

/** Whether its type is a bare template parameter that no other argument has a say in. */
function isDeducedAlone({ candidate: { definition, parameters }, parameter }: Slot): boolean {
  if (definition?.kind !== "function") return false;
  const name = typeNameOf(parameter.path);
  const list = definition.path.node.templateParameters ?? definition.template?.path.node.templateParameters;
  const deduced = list?.parameters.find((one) => one.name.name === name);
  return (
    !!deduced && !deduced.specialization && parameters.filter(({ path }) => typeNameOf(path) === name).length === 1
  );
}

function typeNameOf(parameter: Path): string | undefined {
  const written = parameter.is("Parameter") ? parameter.node.type : undefined;
  const type = written?.kind === "QualifiedType" ? written.type : written;
  return type?.kind === "Identifier" ? type.name : undefined;
}

/** A test for the one type that the slots have, if its bare name means it at the call. */
function typeNamedAt(call: Path, slots: readonly Slot[], { index }: Typing): Condition | undefined {
  const { type } = slots[0].parameter;
  if (type.kind !== "aggregate" || type.definition.bindings) return undefined;
  if (!slots.every(({ parameter }) => isSameUnqualified(parameter.type, type))) return undefined;
  const { name } = type.definition;
  const { status, definitions } = index.lookup(name, call);
  const isVisible = status === "found" && definitions.every((one) => isSameDefinition(one, type.definition));
  return isVisible ? { test: "hasType", term: identifier(name) } : undefined;
}
