/** The types that parameters and fields state for their arguments. */

import type { Expression, Node, NodeOf, Term, Type } from "../../../grammar/index.js";
import { identifier, instance, integer, make, member, typeOf, unary } from "../../build.js";
import type { Context } from "../../context.js";
import { getOrCreate } from "../../support/cache.js";
import type { Call, CalleeParameter, CallPath, Fields, TypeOf } from "../../names/index.js";
import { bindArguments, UNKNOWN_TYPE } from "../../names/index.js";
import type { Path } from "../../path.js";
import { HELPERS } from "../library.js";
import { mayTake } from "./convertible.js";
import { agreedAmong, itemOf, portableCopy, stated, writtenIn, type Expected } from "./expected.js";

/** An overload that may take a call, with what it expects of each argument. */
type Fit = readonly (Expected | undefined)[];

const fitsByCall = new WeakMap<Path, { call: Call; fits: readonly Fit[] }>();

/** What all the overloads that may take the call expect of an argument, or of the `x` in `x.f(…)`. */
export function expectedOfArgument(argument: Path, context: Context): Expected | undefined {
  const { parent, key, index = 0 } = argument;
  const isReceiver = key === "object" && parent?.is("MemberExpression") === true;
  if (isReceiver && parent.key !== "callee") return expectedOfBareCall(parent, context);
  const path = isReceiver ? parent.parent : key === "arguments" ? parent : undefined;
  if (!path?.is("CallExpression", "NewExpression", "NewAnonymousClass")) return undefined;

  const { call, fits } = getOrCreate(fitsByCall, path, () => fitsOf(path, context));
  if (isReceiver && call.form !== "ufcs") return undefined;
  const place = isReceiver ? 0 : index + (call.form === "ufcs" ? 1 : 0);
  if (!isReliable(call)) return expectedDespiteDoubt(path, call, place, context);
  return agreedAmong(fits.map((fit) => fit[place]));
}

/** The one argument of a call without parentheses: `(3, 4).area`, or `box.size = (3, 4)`, where `size` may have a getter. */
export function expectedOfBareCall(callee: Path, context: Context): Expected | undefined {
  const { status, definitions } = context.index.resolve(callee);
  const functions = definitions.flatMap(({ path }) => (path?.is("FunctionDeclaration") ? [path] : []));
  if (status !== "found" || functions.length < definitions.length) return undefined;
  const firsts = functions.flatMap((path) => path.get("parameters").all("parameters").slice(0, 1));
  return firsts.length === 1 ? stated(writtenFor(firsts[0]), "elsewhere", context) : undefined;
}

function fitsOf(path: CallPath, context: Context): { call: Call; fits: Fit[] } {
  const call = context.index.resolveCall(path);
  if (!isReliable(call)) return { call, fits: [] };
  const fits = call.candidates.flatMap((candidate): Fit[] => {
    const { mismatch, parameterOf } = bindArguments(candidate, call.arguments);
    const expect = (place: number | undefined, argument: number) => {
      if (place === undefined) return undefined;
      const parameter = candidate.parameters[place];
      const derive = () => derivedType(path, call, place, context);
      const expected = { ...expectedBy(parameter, context), derive };
      const isElement = parameter.arity === "typesafe" && !call.arguments[argument].value.is("ArrayLiteral");
      return isElement ? itemOf(expected) : expected;
    };
    return mismatch ? [] : [parameterOf.map(expect)];
  });
  const isViable = (fit: Fit) =>
    fit.every((expected, place) => !expected || mayTake(expected.type, call.arguments[place].value, context));
  return { call, fits: fits.length > 1 ? fits.filter(isViable) : fits };
}

/** A mixin or a missing import could hide or overload the function that is seen, so the compiler is asked about it. */
function expectedDespiteDoubt(path: Path, call: Call, place: number, context: Context): Expected | undefined {
  const callee = call.form === "function" ? calleeOf(path, call.form) : undefined;
  if (!callee?.is("Identifier") || call.candidates.length !== 1 || call.candidates[0].isTemplate) return undefined;
  const parameter = bindArguments(call.candidates[0], call.arguments).parameterOf[place];
  if (parameter === undefined) return undefined;
  const derive = () =>
    instance(context.helper(HELPERS, "__ParameterOf", path), [identifier(callee.node.name), integer(parameter)]);
  return { type: UNKNOWN_TYPE, origin: "elsewhere", derive };
}

/** Whether the candidates are all that the call may run. */
function isReliable({ doubt }: Call): boolean {
  return !doubt || doubt.reason === "conditional";
}

export function expectedBy({ path, type }: Pick<CalleeParameter, "path" | "type">, context: Context): Expected {
  const written = writtenFor(path);
  return written?.is("TuplePattern") ? stated(written, "elsewhere", context) : { type, written, origin: "elsewhere" };
}

function writtenFor(parameter: Path): Path | undefined {
  if (parameter.is("Parameter")) return writtenIn(parameter);
  return parameter.parent?.is("VariableDeclaration") ? parameter.parent.get("type") : undefined;
}

/** `Parameters!f[1]`, or `typeof(S.field)`, for a type that has no name at the call. */
function derivedType(path: Path, { form, candidates }: Call, place: number, context: Context): Type | undefined {
  const [{ isTemplate, parameters }] = candidates;
  const isTyped = ({ path }: CalleeParameter) => writtenFor(path)?.is("TuplePattern") === false;
  if (candidates.length > 1 || isTemplate || !parameters.every(isTyped)) return undefined;
  const written = calleeOf(path, form);
  const callee = written && portableCopy(written, "here", path, context);
  if (!callee) return undefined;
  if (form === "literal") return typeOf(member(callee, parameters[place].name ?? ""));
  const list = instance(context.library("std.traits", "Parameters", path), [callableFor(callee, form)]);
  return make("ArrayType", { element: list, index: integer(place) });
}

function calleeOf(call: Path, form: Call["form"]): Path | undefined {
  if (call.is("NewExpression")) return call.get("type");
  const callee: Path | undefined = call.is("CallExpression") ? call.get("callee") : undefined;
  return form === "ufcs" && callee?.is("MemberExpression") ? callee.get("member") : callee;
}

/** The symbol or the type that has the parameters of what a call runs. */
function callableFor(callee: Term, form: Call["form"]): Term {
  switch (form) {
    case "constructor":
      return member(callee.kind === "KeywordExpression" ? typeOf(callee) : callee, "__ctor");
    case "method":
      return typeOf(unary("&", callee as Expression));
    case "opCall":
      return typeOf(unary("&", member(callee, "opCall")));
    case "indirect":
      return typeOf(callee);
    default:
      return callee;
  }
}

/** What a struct initializer's field expects: `S s = { size: (3, 4) };` */
export function expectedOfField(item: Path, struct: Expected | undefined, context: Context): Expected | undefined {
  if (struct?.type.kind !== "aggregate" || !item.parent?.is("StructInitializer")) return undefined;
  const { type } = struct;
  const initializer = item.parent.node;
  const field = getOrCreate(initializedFields, initializer, () => fieldsSetBy(initializer, type, context)).at(
    item.index ?? 0,
  );
  if (!field) return undefined;
  const select = (value: Expression) => member(value, field.name);
  const expected = expectedBy({ path: field.path, type: context.index.typeOf(field) }, context);
  return { ...expected, whole: { expected: struct, select } };
}

type Field = Fields["fields"][number];

const initializedFields = new WeakMap<Node, readonly (Field | undefined)[]>();

/** An item without a name sets the field after that of the item before it. */
function fieldsSetBy(
  { items }: NodeOf<"StructInitializer">,
  type: TypeOf<"aggregate">,
  { index }: Context,
): (Field | undefined)[] {
  const { fields, doubt } = index.fieldsOf(type);
  if (doubt) return [];
  const places = new Map(fields.map(({ name }, place) => [name, place]));
  let place = -1;
  return items.nodes.map((item) => {
    place = item.kind === "NamedArgument" ? (places.get(item.name.name) ?? Infinity) : place + 1;
    return fields.at(place);
  });
}
