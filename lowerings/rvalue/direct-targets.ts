import type { MemberExpression, Node, Term } from "../../grammar/index.js";
import { detached, typeOf } from "../build.js";
import { getOrCreate } from "../support/cache.js";
import { bindArguments, countOf, functionCandidate, hasKeyword, isSameDefinition, isSameType } from "../names/index.js";
import type {
  ArgumentBinding,
  Candidate,
  Definition,
  Meaning,
  NameIndex,
  TypeInfo,
  WrittenArgument,
} from "../names/index.js";
import { insideParentheses } from "../parentheses.js";
import type { Path } from "../path.js";
import { isStruct } from "../support/type-facts.js";
import { asEarlierForwarder, forwardsTo } from "./earlier-forwarders.js";
import { asMarked, mayBeOverridden } from "./marked-function.js";
import { fingerprintOf } from "./signatures.js";

/** What takes a call: surely no virtual method's forwarder, surely one, or what only the compiler can tell. */
export type Target = "function" | "forwarder" | "forwarderOrFunction" | "forwarderOrTemplate";

/** The class that `super.f`, `Base.f` or `object.Base.f` names. Any other member has none. */
export function classOfDirectCall(callee: Path<MemberExpression>, index: NameIndex): Term | undefined {
  const object: Path<Term> = callee.get("object");
  if (isSuper(object.node)) return typeOf(detached(object.node));
  if (!isClass(index.meaningOf(object)) && !namesBase(object)) return undefined;
  const hasReceiver = object.is("MemberExpression") && index.meaningOf(object.get("object")).kind === "value";
  return hasReceiver ? typeOf(detached(object.node)) : detached(object.node);
}

function isClass(meaning: Meaning): boolean {
  return meaning.kind === "type" && meaning.type.kind === "aggregate" && meaning.type.keyword === "class";
}

/** Whether it is written as the base of the class around it, which tells even of a template parameter. */
function namesBase(type: Path): boolean {
  if (type.is("TypeofExpression")) return type.node.arguments.some(isSuper);
  const bases = type.closest("AggregateDeclaration", "NewAnonymousClass")?.node.bases ?? [];
  return bases.some((base) => fingerprintOf(base) === fingerprintOf(type.node));
}

function isSuper(node: Node): boolean {
  return node.kind === "KeywordExpression" && node.keyword === "super";
}

export function targetOf(callee: Path<MemberExpression>, values: readonly Path[], index: NameIndex): Target {
  const { definitions, doubt } = index.resolve(callee);
  const written = values.map((value) => writtenArgument(value, index));
  // A forwarder that is there already speaks for its function.
  const forwarders = definitions.filter(({ path }) => asEarlierForwarder(path.node));
  const overloads = definitions.filter(({ path }) => !forwarders.some((one) => forwardsTo(one.path.node, path.node)));
  const fits = new Set(overloads.map((definition) => fitOf(definition, written, index)));
  if (fits.has("takes") && !doubt) return "function";
  if (!fits.has("forwards")) {
    const mayBeUnseen = doubt !== undefined && doubt.reason !== "conditional";
    return mayBeUnseen && written.some(({ value }) => !isLvalue(value, index)) ? "forwarderOrFunction" : "function";
  }
  if (fits.has("template")) return "forwarderOrTemplate";
  return fits.has("mayTake") || doubt ? "forwarderOrFunction" : "forwarder";
}

/** What one overload does with a call. It `forwards` if it may need its forwarder for it, and is virtual. */
type Fit = "refuses" | "takes" | "mayTake" | "template" | "forwards";

const candidates = new WeakMap<Definition, Candidate>();

function fitOf(definition: Definition, written: readonly WrittenArgument[], index: NameIndex): Fit {
  if (definition.kind !== "function") return definition.kind === "template" ? "template" : "mayTake";
  const candidate = getOrCreate(candidates, definition, () => functionCandidate(definition));
  const binding = bindArguments(candidate, written);
  if (binding.mismatch) return "refuses";
  const pairs = written.flatMap(({ value, count }, place) => {
    const parameter = candidate.parameters.at(binding.parameterOf[place] ?? Infinity);
    return count === 1 && parameter?.arity === "one" ? { type: index.typeOf(value), parameter } : [];
  });
  if (pairs.some(({ type, parameter }) => cannotConvert(type, parameter.type, index))) return "refuses";
  const earlier = asEarlierForwarder(definition.path.node);
  if (candidate.isTemplate && !earlier) return "template";
  const marked = asMarked(definition.path, index);
  const forwarder = marked ? { isVirtual: mayBeOverridden(marked), marks: marked.marks } : earlier;
  if (forwarder)
    return forwarder.isVirtual && !getsLvalues(forwarder.marks, binding, written, index) ? "forwards" : "mayTake";
  const matches = pairs.filter(
    ({ type, parameter }) => parameter.passing === "value" && isSameType(type, parameter.type),
  );
  return binding.exact && matches.length === written.length ? "takes" : "mayTake";
}

/** Nothing converts to a struct, and a struct converts to nothing, but through `alias this`. */
function cannotConvert(from: TypeInfo, to: TypeInfo, index: NameIndex): boolean {
  const isKnown = ({ kind }: TypeInfo) => ["fundamental", "pointer", "array", "aggregate"].includes(kind);
  if (![from, to].some(isStruct) || ![from, to].every(isKnown)) return false;
  if (from.kind !== "aggregate") return true;
  return !index.aliasThisOf(from) && !(to.kind === "aggregate" && isSameDefinition(from.definition, to.definition));
}

function writtenArgument(argument: Path, index: NameIndex): WrittenArgument {
  const value = argument.is("NamedArgument") ? argument.get("value") : (argument as Path<Term>);
  const name = argument.is("NamedArgument") ? argument.node.name.name : undefined;
  return { value, name, count: countOf(index.meaningOf(value)) };
}

/** Whether each `@rvalue` parameter surely gets an lvalue, so that the call needs no forwarder. */
function getsLvalues(
  marks: readonly boolean[],
  { exact, parameterOf }: ArgumentBinding,
  written: readonly WrittenArgument[],
  index: NameIndex,
): boolean {
  const argumentOf = new Map(written.map(({ value }, place) => [parameterOf[place], value]));
  const getsLvalue = (place: number) => {
    const value = argumentOf.get(place);
    return value !== undefined && isLvalue(value, index);
  };
  return exact && marks.every((isMarked, place) => !isMarked || getsLvalue(place));
}

/** Whether it surely is one. */
function isLvalue(term: Path, index: NameIndex): boolean {
  const value = insideParentheses(term);
  if (value.is("UnaryExpression"))
    return value.node.operator === "*" && index.typeOf(value.get("operand")).kind === "pointer";
  if (value.is("IndexExpression")) {
    const isElement = value.node.arguments.length === 1 && value.node.arguments[0].kind !== "Interval";
    return isElement && index.typeOf(value.get("object")).kind === "array";
  }
  if (value.is("MemberExpression")) {
    const object: Path = value.get("object");
    if (!object.is("KeywordExpression") && !isLvalue(object, index)) return false;
  }
  if (!value.is("Identifier", "MemberExpression", "ModuleScopedName")) return false;
  const { definitions } = index.resolve(value);
  return definitions.length > 0 && definitions.every(isVariable);
}

function isVariable(definition: Definition): boolean {
  const isConstant = hasKeyword(definition, "enum", "lazy") || definition.path.parent?.is("StaticForeach");
  return (definition.kind === "variable" || definition.kind === "parameter") && !isConstant;
}
