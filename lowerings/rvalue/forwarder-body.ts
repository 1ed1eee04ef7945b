import type * as Tree from "../../grammar/index.js";
import * as build from "../build.js";
import type { Context } from "../context.js";
import { isInMixinTemplate } from "../mixin-templates.js";
import { hasKeyword, type NameIndex, type TypeInfo } from "../names/index.js";
import { Path } from "../path.js";
import { TypeFacts } from "../support/type-facts.js";
import { FORWARDING } from "./forwarding.js";
import type { MarkedFunction } from "./marked-function.js";

/** What a forwarder calls, and with what. */
export interface Forwarding {
  readonly marked: MarkedFunction;
  /** The name of the `ref` function. */
  readonly name: Tree.Identifier;
  readonly parameters: readonly (Tree.Parameter & { readonly name: Tree.Identifier })[];
  /** The template parameter by which `super.f!"direct"(…)` asks for a call that is not virtual. */
  readonly direct?: Tree.Identifier;
  readonly hasRivals: boolean;
}

const THIS = build.keyword("this");

/** `{ return draw(v, __pass(pen)); }` */
export function forwarderBody(forwarding: Forwarding, context: Context): Tree.BlockStatement {
  const { marked, name, direct } = forwarding;
  const { role, returnType } = marked.path.node;
  const list = forwarding.parameters.map((_, place) => argumentFor(forwarding, place, context));
  if (role === "constructor")
    return build.block([...fieldGuard(marked, context), build.statement(build.call(THIS, list))]);

  const isVoid = returnType?.kind === "FundamentalType" && returnType.name === "void";
  const calling = (callee: Tree.Term) => (isVoid ? build.statement : build.returning)(build.call(callee, list));
  const usual = calling(calleeOf(forwarding));
  if (!direct) return build.block([usual]);
  return build.block([
    build.make("ConditionalCompilation", {
      attributes: [],
      condition: build.make("StaticIfCondition", { test: build.member(direct, "length") }),
      consequent: calling(build.member(build.typeOf(THIS), name)),
      alternative: usual,
    }),
  ]);
}

/**
 * `is(typeof(draw(__passEach!(v, pen))))`, for the forwarder's own constraint. The compiler leaves a template out of
 * a call that its constraint makes with the same arguments, so this tells whether another of that name takes them.
 */
export function takenByAnother(forwarding: Forwarding, context: Context): Tree.Expression {
  const { marked, name, parameters } = forwarding;
  const callee = name.name === "this" ? build.member(THIS, "__ctor") : qualified(name, forwarding);
  const passed = passEach(
    parameters.map((one) => one.name),
    marked.path,
    context,
  );
  return build.make("IsExpression", { type: build.typeOf(build.call(callee, [passed])), parameters: [] });
}

function calleeOf(forwarding: Forwarding): Tree.Term {
  const { marked, name } = forwarding;
  const own = marked.path.node.templateParameters?.parameters.map((one) => build.identifier(one.name.name));
  return qualified(own ? build.instance(name, own) : name, forwarding);
}

function qualified(
  target: Tree.Identifier | Tree.TemplateInstance,
  { marked, name, parameters }: Forwarding,
): Tree.Term {
  // By its bare name, a method with a `shared` overload is ambiguous.
  if (marked.home === "aggregate" && !hasKeyword(marked, "static")) return build.member(THIS, target);
  if (!parameters.some((parameter) => parameter.name.name === name.name)) return target;
  if (marked.home === "aggregate") return build.member(build.typeOf(THIS), target);
  return build.make("ModuleScopedName", { name: target });
}

function argumentFor({ marked, parameters, hasRivals }: Forwarding, place: number, context: Context): Tree.Expression {
  const { path } = marked;
  const parameter = parameters[place];
  const { name } = parameter;
  const through = (helper: string) => build.call(context.helper(FORWARDING, helper, path), [name]);
  if (hasKeyword(parameter, "ref", "out", "lazy", "in")) return name;
  const written = path.get("parameters").at("parameters", place).get("type");
  const type = written && context.index.typeOf(written);
  if (parameter.variadic) {
    return type?.kind === "array" && !hasKeyword(parameter, "scope") ? through("__passVariadic") : name;
  }
  if (type && !hasRivals && isPlainData(type, context.index)) return name;
  if (written && isOneType(written, context.index)) return through("__pass");
  return passEach([name], path, context);
}

/** A helper in a mixin template may become a member, and then `__passEach` would need two contexts. */
export function passEach(names: readonly Tree.Identifier[], at: Path, context: Context): Tree.Expression {
  const each = isInMixinTemplate(at)
    ? context.library("core.lifetime", "forward", at)
    : context.helper(FORWARDING, "__passEach", at);
  return build.instance(each, names);
}

/** Whether it is no sequence of types. */
function isOneType(written: Path, index: NameIndex): boolean {
  if (index.meaningOf(written).kind === "type") return true;
  const { definitions } = index.resolve(written);
  return definitions.length > 0 && definitions.every(({ kind }) => kind === "aggregate" || kind === "enum");
}

/** Whether it surely has no copy constructor, postblit or destructor. */
function isPlainData(type: TypeInfo, index: NameIndex): boolean {
  return new TypeFacts(index).isElaborate(type) === false;
}

/** `version (D_Exceptions) scope (failure) __forgetFields(this.tupleof);`, where a field could be destroyed twice. */
function fieldGuard(marked: MarkedFunction, context: Context): Tree.Statement[] {
  const attributes = [...marked.attributes, ...marked.path.node.trailingAttributes];
  if (hasKeyword({ attributes }, "nothrow") || hasOnlyPlainFields(marked, context.index)) return [];
  const forget = build.call(context.helper(FORWARDING, "__forgetFields", marked.path), [build.member(THIS, "tupleof")]);
  return [
    build.make("ConditionalCompilation", {
      attributes: [],
      condition: build.make("VersionCondition", { keyword: "version", tag: "D_Exceptions" }),
      consequent: build.make("ScopeGuardStatement", { event: "failure", body: build.statement(forget) }),
    }),
  ];
}

function hasOnlyPlainFields({ path, owner }: MarkedFunction, index: NameIndex): boolean {
  if (!owner?.is("AggregateDeclaration")) return false;
  const type = index.typeOf(new Path(THIS, path, "body"));
  if (type.kind !== "aggregate") return false;
  const { fields, doubt } = index.fieldsOf(type);
  return !doubt && fields.every((field) => isPlainData(index.typeOf(field), index));
}
