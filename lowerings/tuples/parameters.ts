import { TYPE_QUALIFIERS } from "../../grammar/index.js";
import type { Attribute, Identifier, NodeOf, Parameter, TemplateParameterList, Type } from "../../grammar/index.js";
import { attribute, make } from "../build.js";
import type { Context } from "../context.js";
import { hasMark } from "../support/parameter-marks.js";
import { hasKeyword, typeIn, UNKNOWN_TYPE, type TypeInfo } from "../names/index.js";
import type { Path } from "../path.js";
import { unpackOnEntry, type Argument, type Callable } from "./entry.js";
import { qualifiedType, tupleType } from "./library.js";
import { refuseKeywords } from "./unpacking/names.js";
import { isReference, leavesOf, readPattern, type Part, type Pattern } from "./unpacking/pattern.js";

/**
 * `void f((int x, int y)) {}` → `void f(Tuple!(int, int) p) { int x = p[0]; int y = p[1]; }`
 *
 * Where a part has no type, the argument's type is deduced: `void f((int x, ...)) {}` → `void f(P)(P p) { … }`
 */
export function lowerParameters(node: Callable, path: Path<Callable>, context: Context): Callable | undefined {
  const list = node.parameters;
  const written = path.get("parameters");
  if (!list || !written || !list.parameters.some(({ pattern }) => pattern)) return undefined;
  context.explain("The pattern becomes one parameter, which is unpacked on entry.");
  const unpacked: Argument[] = [];
  const deduced: Identifier[] = [];
  const parameters = list.parameters.map((parameter, index) => {
    const pattern = patternOf(parameter, written.at("parameters", index), context);
    if (!pattern) return parameter;
    const name = context.temporary("arg", pattern.path);
    let type = typeOfPattern(pattern, parameter, context);
    if (!type && node.kind === "FunctionDeclaration") {
      if (!node.body) throw missingTypes(pattern, context);
      deduced.push((type = context.temporary("Arg", pattern.path)));
    }
    const attributes = passing(parameter.attributes, pattern);
    const isByValue = !leavesOf(pattern).some(isReference) && !hasKeyword(parameter, "in", ...TYPE_QUALIFIERS);
    unpacked.push({ pattern, name, type: infoOf(pattern, context), isByValue });
    return make("Parameter", { attributes, type, name, defaultValue: parameter.defaultValue, variadic: false });
  });
  const lowered = unpackOnEntry({ ...node, parameters: { ...list, parameters } }, path, unpacked, context);
  if (lowered.kind === "FunctionLiteral" || deduced.length === 0) return lowered;
  return { ...lowered, templateParameters: withTypeParameters(lowered.templateParameters, deduced) };
}

type Signature = NodeOf<"FunctionType" | "TargetFirstAlias">;

/** `void delegate((int x, int y))` → `void delegate(Tuple!(int, int))` */
export function lowerFunctionType(node: Signature, path: Path<Signature>, context: Context): Signature | undefined {
  const list = node.parameters;
  const written = path.get("parameters");
  if (!list || !written || !list.parameters.some(({ pattern }) => pattern)) return undefined;
  const parameters = list.parameters.map((parameter, index) => {
    const pattern = patternOf(parameter, written.at("parameters", index), context);
    if (!pattern) return parameter;
    const type = typeOfPattern(pattern, parameter, context);
    if (!type) throw missingTypes(pattern, context);
    const { attributes, defaultValue } = parameter;
    return make("Parameter", { attributes: passing(attributes, pattern), type, defaultValue, variadic: false });
  });
  return { ...node, parameters: { ...list, parameters } };
}

function missingTypes({ path }: Pattern, context: Context) {
  return context.error(path, "tuple-parameter", "without a function body, each part of this pattern needs a type");
}

function patternOf(parameter: Parameter, path: Path<Parameter>, context: Context): Pattern | undefined {
  const written = path.get("pattern");
  if (!parameter.pattern || !written) return undefined;
  if (hasKeyword(parameter, "lazy")) {
    throw context.error(path, "tuple-storage", "a pattern is unpacked on entry, so it can't be `lazy`");
  }
  const pattern = readPattern({ node: parameter.pattern, path: written }, attributesOfNames(parameter, path, context));
  refuseKeywords(pattern, ["out", "lazy", "alias", "enum", "static"], "on a part of a parameter", context);
  return path.parent?.parent?.is("FunctionLiteral") ? pattern : withUnnamedParts(pattern, context);
}

/** What a parameter's attributes mean for the names that are declared from it. */
export function attributesOfNames(parameter: Parameter, path: Path<Parameter>, context: Context): Attribute[] {
  const isRvalue = hasMark(path, "rvalue", context.index);
  const qualifiers = TYPE_QUALIFIERS.filter((one) => hasKeyword(parameter, one, ...(one === "const" ? ["in"] : [])));
  return [...(isRvalue || hasKeyword(parameter, "ref", "out") ? ["ref"] : []), ...qualifiers].map(attribute);
}

/** As for a whole parameter, a type alone leaves the part unnamed: the `string` of `void f((int code, string))`. */
function withUnnamedParts(pattern: Pattern, context: Context): Pattern {
  const parts = pattern.parts.map((part): Part => {
    const { target, type, isRest } = part;
    if (part.pattern) return { ...part, pattern: withUnnamedParts(part.pattern, context) };
    if (type || isRest || target?.kind !== "Identifier") return part;
    const scope = part.path.closest("ParameterList") ?? part.path;
    const { definitions } = context.index.lookup(target.name, scope);
    const isType = definitions.some((definition) => context.index.meaningOf(definition).kind === "type");
    return isType ? { ...part, target: undefined, type: target } : part;
  });
  return { ...pattern, parts };
}

/** A `ref` part makes the whole parameter `ref`. */
export function passing(attributes: readonly Attribute[], pattern: Pattern): readonly Attribute[] {
  const lacksRef = leavesOf(pattern).some(isReference) && !hasKeyword({ attributes }, "ref", "out", "in");
  return lacksRef ? [...attributes, attribute("ref")] : attributes;
}

/** A `const` name can be made from a mutable element, but an `immutable`, `shared` or `inout` one can't. */
function typeOfPattern({ parts, path }: Pattern, whole: Parameter, context: Context): Type | undefined {
  const types = parts.map((part) => {
    if (part.pattern) return typeOfPattern(part.pattern, whole, context);
    const qualifiers = TYPE_QUALIFIERS.filter(
      (one) => one !== "const" && hasKeyword(part, one) && !hasKeyword(whole, one),
    );
    return part.type && qualifiedType(part.type, qualifiers);
  });
  return types.every((type) => type !== undefined) ? tupleType(types, path, context) : undefined;
}

/** The type of a pattern whose parts all have one, unless one of those may be a sequence. */
function infoOf({ parts }: Pattern, context: Context): TypeInfo {
  const elements = parts.map(({ pattern, type, path }) => {
    if (pattern) return infoOf(pattern, context);
    const written = path.is("Binding") ? path.get("type") : undefined;
    if (!written) return type && UNKNOWN_TYPE;
    const meaning = context.index.meaningOf(written);
    return meaning.kind === "sequence" ? undefined : typeIn(meaning);
  });
  return elements.every((type) => type !== undefined) ? { kind: "tuple", elements, qualifiers: [] } : UNKNOWN_TYPE;
}

/** They go last, where no explicit argument reaches them, but a sequence parameter must stay behind them. */
function withTypeParameters(
  list: TemplateParameterList | undefined,
  names: readonly Identifier[],
): TemplateParameterList {
  const added = names.map((name) => make("TemplateParameter", { role: "type", name }));
  if (!list) return make("TemplateParameterList", { parameters: added });
  const place = list.parameters.length - (list.parameters.at(-1)?.role === "sequence" ? 1 : 0);
  return { ...list, parameters: list.parameters.toSpliced(place, 0, ...added) };
}
