/** The types that parameters and fields state for their arguments. */

import type { Expression, Term, Type } from "../../../grammar/index.js";
import { index, instance, member, typeOf, unary } from "../../build.js";
import type { Context } from "../../context.js";
import { getOrCreate } from "../../names/cache.js";
import { bindArguments, isSameUnqualified } from "../../names/index.js";
import type { Call, CalleeParameter, CallPath, Candidate, TypeInfo } from "../../names/index.js";
import type { Path } from "../../path.js";
import { itemOf, portableCopy, stated, writtenIn, type Expected } from "./expected.js";

/** An overload that may take a call, with what it expects of each argument. */
type Fit = readonly (Expected | undefined)[];

const fitsByCall = new WeakMap<Path, { call: Call; fits: readonly Fit[] }>();

/** What all the overloads that may take the call expect of an argument, or of the `x` in `x.f(…)`. */
export function expectedOfArgument(argument: Path, context: Context): Expected | undefined {
  const { parent, key, index = 0 } = argument;
  const isReceiver = key === "object" && parent?.is("MemberExpression") === true;
  if (isReceiver && parent.key !== "callee") return expectedOfReceiver(parent, context);
  const path = isReceiver ? parent.parent : key === "arguments" ? parent : undefined;
  if (!path?.is("CallExpression", "NewExpression", "NewAnonymousClass")) return undefined;

  const { call, fits } = getOrCreate(fitsByCall, path, () => fitsOf(path, context));
  if (isReceiver && call.form !== "ufcs") return undefined;
  const place = isReceiver ? 0 : index + (call.form === "ufcs" ? 1 : 0);
  const [first, ...others] = fits.map((fit) => fit[place]);
  return first && others.every((other) => other && isSameUnqualified(first.type, other.type)) ? first : undefined;
}

/** `(3, 4).area`, which is a call without parentheses. */
function expectedOfReceiver(access: Path, context: Context): Expected | undefined {
  const { status, definitions } = context.index.resolve(access);
  const path: Path | undefined = definitions.at(0)?.path;
  if (status !== "found" || definitions.length > 1 || !path?.is("FunctionDeclaration")) return undefined;
  const parameter = path.get("parameters").all("parameters").at(0);
  return parameter && stated(writtenFor(parameter), "elsewhere", context);
}

function fitsOf(path: CallPath, context: Context): { call: Call; fits: Fit[] } {
  const call = context.index.resolveCall(path);
  if (!isReliable(call)) return { call, fits: [] };
  const fits = call.candidates.flatMap((candidate): Fit[] => {
    const { mismatch, parameterOf } = bindArguments(candidate, call.arguments);
    const expect = (place: number | undefined, argument: number) => {
      if (place === undefined) return undefined;
      const parameter = candidate.parameters[place];
      const derive = () => derivedType(path, call, candidate, place, context);
      const expected = { ...expectedBy(parameter, context), derive };
      const isElement = parameter.arity === "typesafe" && !call.arguments[argument].value.is("ArrayLiteral");
      return isElement ? itemOf(expected) : expected;
    };
    return mismatch ? [] : [parameterOf.map(expect)];
  });
  const mayTake = (fit: Fit) =>
    fit.every(
      (expected, place) => !expected || mayConvert(context.index.typeOf(call.arguments[place].value), expected.type),
    );
  return { call, fits: fits.length > 1 ? fits.filter(mayTake) : fits };
}

/** Whether the candidates are all that the call may run. */
function isReliable({ doubt }: Call): boolean {
  return !doubt || doubt.reason === "conditional";
}

function expectedBy({ path, type }: Pick<CalleeParameter, "path" | "type">, context: Context): Expected {
  const written = writtenFor(path);
  return written?.is("TuplePattern") ? stated(written, "elsewhere", context) : { type, written, origin: "elsewhere" };
}

function writtenFor(parameter: Path): Path | undefined {
  if (parameter.is("Parameter")) return writtenIn(parameter);
  return parameter.parent?.is("VariableDeclaration") ? parameter.parent.get("type") : undefined;
}

/** `Parameters!f[1]`, or `typeof(S.field)`, for a type that has no name at the call. */
function derivedType(path: Path, call: Call, candidate: Candidate, place: number, context: Context): Type | undefined {
  const callee: Path | undefined = path.is("CallExpression")
    ? path.get("callee")
    : path.is("NewExpression")
      ? path.get("type")
      : undefined;
  const isDeduced =
    candidate.isTemplate ||
    candidate.parameters.some(({ path }) => !writtenFor(path) || (path.is("Parameter") && path.node.pattern));
  if (!callee || call.candidates.length > 1 || isDeduced) return undefined;
  const isFree = call.form === "ufcs" && callee.is("MemberExpression");
  const copy = portableCopy(isFree ? callee.get("member") : callee, "here", path, context);
  if (!copy) return undefined;
  if (call.form === "literal") return typeOf(member(copy, candidate.parameters[place].name ?? ""));

  let callable: Term = copy;
  if (call.form === "constructor") callable = member(callee.is("KeywordExpression") ? typeOf(copy) : copy, "__ctor");
  else if (call.form === "method") callable = typeOf(unary("&", copy as Expression));
  else if (call.form === "opCall") callable = typeOf(unary("&", member(copy, "opCall")));
  else if (call.form === "indirect") callable = typeOf(copy);
  return index(instance(context.library("std.traits", "Parameters", path), [callable]), place) as Term as Type;
}

/** What a struct initializer's field expects: `S s = { size: (3, 4) };` */
export function expectedOfField(item: Path, struct: Expected | undefined, context: Context): Expected | undefined {
  if (struct?.type.kind !== "aggregate" || !item.parent?.is("StructInitializer")) return undefined;
  const { fields, doubt } = context.index.fieldsOf(struct.type);
  const items = item.parent.node.items.nodes.slice(0, (item.index ?? 0) + 1);
  const lastNamed = items.findLastIndex(({ kind }) => kind === "NamedArgument");
  const named = lastNamed < 0 ? undefined : items[lastNamed];
  const start = named?.kind === "NamedArgument" ? fields.findIndex(({ name }) => name === named.name.name) : -1;
  const field = doubt ? undefined : fields.at(start + items.length - 1 - lastNamed);
  if (!field) return undefined;
  const select = (value: Expression) => member(value, field.name);
  const expected = expectedBy({ path: field.path, type: context.index.typeOf(field) }, context);
  return { ...expected, whole: { expected: struct, select } };
}

/** False only where no value of the one type converts to the other. */
function mayConvert(given: TypeInfo, wanted: TypeInfo): boolean {
  if (given.kind === "tuple" && wanted.kind === "tuple") {
    const [parts, places] = [given.elements, wanted.elements];
    if (!parts || !places) return true;
    return parts.length === places.length && parts.every((part, index) => mayConvert(part, places[index]));
  }
  if (given.kind === "fundamental" && wanted.kind === "fundamental") {
    return !FLOATING_POINT.has(given.name) || FLOATING_POINT.has(wanted.name);
  }
  if (given.kind === "tuple" && wanted.kind === "aggregate") return false;
  const [from, to] = [FAMILIES[given.kind], FAMILIES[wanted.kind]];
  return !from || !to || from === to;
}

const FLOATING_POINT = new Set(["float", "double", "real"]);

/** Nothing converts from one family to another. A string literal converts to a pointer. */
const FAMILIES: Partial<Record<TypeInfo["kind"], string>> = {
  fundamental: "scalar",
  tuple: "tuple",
  array: "memory",
  staticArray: "memory",
  associativeArray: "memory",
  pointer: "memory",
};
