import type { Term } from "../../../grammar/index.js";
import { detached } from "../../build.js";
import {
  isSameDefinition,
  isSameUnqualified,
  type Definition,
  type NameIndex,
  type TypeInfo,
} from "../../names/index.js";
import type { Path } from "../../path.js";
import type { Condition } from "../conditions.js";
import type { Reason } from "../obstacle.js";
import type { Passage, Slot } from "./calls.js";
import { areDifferent, type TypeFacts } from "../../support/type-facts.js";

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
  const isDecided = typeof unconverted !== "string" && unconverted.length === 0;
  const term = isDecided || passage.slots.length > 1 ? undefined : typeSpelledAt(passage.call, slots[0], typing.index);
  if (term) return [...conditions, { test: "hasType", term }];
  return typeof unconverted === "string" ? unconverted : [...conditions, ...unconverted];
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

/** The type of a parameter as it is written, if that text means the same at the call. */
function typeSpelledAt(call: Path, { parameter: { path } }: Slot, index: NameIndex): Term | undefined {
  const meansTheSame = (part: Path): boolean => {
    if (part.is("FundamentalType", "Literal") || (part.is("Identifier") && part.key === "member")) return true;
    if (part.is("TemplateInstance", "MemberExpression", "QualifiedType", "ArrayType", "PointerType"))
      return part.children().every(meansTheSame);
    if (!part.is("Identifier") || part.parent?.key === "member") return false;
    const [there, here] = [part, call].map((at) => index.lookup(part.node.name, at));
    const isShared = (definition: Definition) =>
      definition.kind !== "templateParameter" &&
      !definition.owner?.is("TemplateDeclaration", "AggregateDeclaration") &&
      there.definitions.some((other) => isSameDefinition(definition, other));
    return here.status === "found" && there.status === "found" && here.definitions.every(isShared);
  };
  const declaration = path.is("Parameter") ? path : path.parent;
  const type = declaration?.is("Parameter", "VariableDeclaration") ? declaration.get("type") : undefined;
  return type && meansTheSame(type) ? detached(type.node) : undefined;
}
