import type { NodeOf, Term } from "../../../grammar/index.js";
import { bindArguments, functionCandidate, isSameDefinition, literalCandidate } from "../../names/index.js";
import { SPECIAL_NAMES, spellingOf } from "../../names/index.js";
import type { CallPath, Candidate, Definition, Doubt, NameIndex, WrittenArgument } from "../../names/index.js";
import { insideParentheses } from "../../parentheses.js";
import type { Path } from "../../path.js";
import type { Condition } from "../conditions.js";
import { areDifferent, isStruct } from "../../support/type-facts.js";

/** What an expression may run, and with what. Operators, setters and struct initializers count as calls. */
export interface Invocation {
  /** The expression that has the result. */
  readonly call: Path;
  readonly candidates: readonly Candidate[];
  readonly arguments: readonly WrittenArgument[];
  /** Whether the candidates are all that there can be. */
  readonly isSure: boolean;
  /** Set where the compiler can make them sure. */
  readonly condition?: Condition;
}

type IndexPath = Path<NodeOf<"IndexExpression">>;
type MemberPath = Path<NodeOf<"MemberExpression">>;

const OVERLOADABLE = new Set(["+", "-", "*", "/", "%", "^^", "&", "|", "^", "<<", ">>", ">>>", "~", "in"]);

/** There is no result if the expression calls nothing that the source shows. */
export function invocationAt(site: Path, index: NameIndex): Invocation | undefined {
  if (site.is("CallExpression", "NewExpression", "NewAnonymousClass")) return written(site, index);
  if (site.is("MemberExpression")) return mayBeUfcs(site, index) ? ufcs(site, site, [], index) : undefined;
  if (site.is("AssignExpression")) return assignment(site, index);
  if (site.is("BinaryExpression")) return binary(site, index);
  if (site.is("IndexExpression")) return indexing(site, index);
  if (site.is("Declarator")) return construction(site, index);
  return site.is("StructInitializer") ? initializer(site, index) : undefined;
}

export function mayBeUfcs(member: MemberPath, index: NameIndex): boolean {
  const name = spellingOf(member);
  if (name === undefined) return false;
  if (index.lookupMember(index.typeOf(member.get("object")), name, member).status === "found") return false;
  const free = index.lookupUfcs(name, member);
  return free.definitions.length > 0 || (free.doubt !== undefined && member.key === "callee");
}

function written(call: CallPath, index: NameIndex): Invocation {
  const { form, candidates, doubt, arguments: given } = index.resolveCall(call);
  const invocation = { call, candidates, arguments: given, isSure: isComplete(doubt) };
  const callee = call.is("CallExpression") ? insideParentheses(call.get("callee")) : undefined;
  if (invocation.isSure || !callee) return invocation;
  if (callee.is("MemberExpression") && form === "ufcs") return ufcs(call, callee, given.slice(1), index);
  return { ...invocation, condition: callee.is("Identifier") ? sameInHost(callee, candidates, index) : undefined };
}

/** `a.f`, or `a.f(rest)` where `a` may have a member `f`. */
function ufcs(call: Path, member: MemberPath, rest: readonly WrittenArgument[], index: NameIndex): Invocation {
  const name = spellingOf(member) ?? "";
  const receiver = member.get("object");
  const members = index.lookupMember(index.typeOf(receiver), name, member);
  const free = functionsAmong(index.resolve(member).definitions, index.lookupUfcs(name, member).doubt);
  const invocation = { call, ...free, arguments: [single(receiver), ...rest] };
  if (members.status === "absent") return invocation;
  const isOnlyRival = free.isSure && members.definitions.length === 0;
  return { ...invocation, isSure: false, condition: isOnlyRival ? { test: "lacksMember", name } : undefined };
}

/** In a mixin template a name means what it does in the host, which mostly is what it means here. */
function sameInHost(
  callee: Path<NodeOf<"Identifier">>,
  seen: readonly Candidate[],
  index: NameIndex,
): Condition | undefined {
  const template = callee.closest("TemplateDeclaration");
  if (!template?.node.isMixin || !template.parent?.is("Module")) return undefined;
  const { name } = callee.node;
  const { status, definitions } = index.lookup(name, template);
  if (status !== "found" || seen.length !== definitions.length) return undefined;
  const module = definitions[0].module.name;
  const isOutside = ({ definition }: Candidate) =>
    definition?.module.name === module && definitions.some((one) => isSameDefinition(one, definition));
  return seen.every(isOutside) ? { test: "isFromModule", name, module } : undefined;
}

function assignment(call: Path<NodeOf<"AssignExpression">>, index: NameIndex): Invocation | undefined {
  const left = call.get("left");
  const value = single(call.get("right"));
  const suffix = call.node.operator === "=" ? "Assign" : "OpAssign";
  if (left.is("IndexExpression")) {
    const indices = indicesOf(left);
    const found = operator(call, left.get("object"), `opIndex${suffix}`, [value, ...indices], index);
    if (found) return { ...found, isSure: found.isSure && indices.length === left.node.arguments.length };
  } else if (call.node.operator === "=" && index.meaningOf(left).kind === "function") {
    const given = left.is("MemberExpression") && mayBeUfcs(left, index) ? [single(left.get("object")), value] : [value];
    const { definitions, doubt } = index.resolve(left);
    const setters = functionsAmong(definitions, doubt);
    if (setters.candidates.some((setter) => !bindArguments(setter, given).mismatch))
      return { call, ...setters, arguments: given };
  }
  return operator(call, left, `op${suffix}`, [value], index);
}

/** `a[b]`, where no slice, `opIndexAssign` or `opIndexUnary` is involved. */
function indexing(call: IndexPath, index: NameIndex): Invocation | undefined {
  const indices = indicesOf(call);
  if (call.key === "left" || call.key === "operand" || indices.length < call.node.arguments.length) return undefined;
  return operator(call, call.get("object"), "opIndex", indices, index);
}

function indicesOf(element: IndexPath): WrittenArgument[] {
  return element.all("arguments").flatMap((one) => (one.is("Interval") ? [] : single(one as Path<Term>)));
}

/** `a + b`, where the type of just one operand has a say. */
function binary(call: Path<NodeOf<"BinaryExpression">>, index: NameIndex): Invocation | undefined {
  const { operators } = call.node;
  if (operators.length > 1 || !OVERLOADABLE.has(operators[0])) return undefined;
  const [left, right] = call.all("operands");
  const lacks = (operand: Path, name: string) =>
    index.lookupMember(index.typeOf(operand), name, call).status === "absent";
  const ofLeft = operator(call, left, "opBinary", [single(right)], index);
  if (ofLeft) return lacks(right, "opBinaryRight") ? ofLeft : undefined;
  const ofRight = operator(call, right, "opBinaryRight", [single(left)], index);
  return ofRight && lacks(left, "opBinary") ? ofRight : undefined;
}

/** `S s = a;` runs a constructor of `S` if `a` is no `S` and can't stand for one. */
function construction(call: Path<NodeOf<"Declarator">>, index: NameIndex): Invocation | undefined {
  const stated = call.parent?.is("VariableDeclaration") ? call.parent.get("type") : undefined;
  const value = call.get("initializer");
  if (!stated || !value || !isStruct(index.typeOf(stated))) return undefined;
  const type = index.typeOf(value);
  if (!areDifferent(type, index.typeOf(stated)) || (type.kind === "aggregate" && index.aliasThisOf(type)))
    return undefined;
  return operator(call, stated, SPECIAL_NAMES.constructor, [single(value)], index);
}

function operator(call: Path, receiver: Path, name: string, given: readonly WrittenArgument[], index: NameIndex) {
  const type = index.typeOf(receiver);
  if (type.kind !== "aggregate") return undefined;
  const { definitions, doubt } = index.lookupDeclaredMember(type, name);
  return definitions.length > 0 ? { call, ...functionsAmong(definitions, doubt), arguments: given } : undefined;
}

/** `S s = { a, second: b };` */
function initializer(call: Path<NodeOf<"StructInitializer">>, index: NameIndex): Invocation | undefined {
  const declaration = call.parent?.parent;
  const stated = declaration?.is("VariableDeclaration") ? declaration.get("type") : undefined;
  const type = stated && index.typeOf(stated);
  if (!type || !isStruct(type)) return undefined;
  const { fields, doubt } = index.fieldsOf(type);
  const given = call
    .all("items")
    .map((item) =>
      item.is("NamedArgument")
        ? { ...single(item.get("value")), name: item.node.name.name }
        : single(item as Path<Term>),
    );
  return { call, candidates: [literalCandidate(type.definition, fields)], arguments: given, isSure: !doubt };
}

function single(value: Path<Term>): WrittenArgument {
  return { value, count: 1 };
}

function isComplete(doubt: Doubt | undefined): boolean {
  return doubt === undefined || doubt.reason === "conditional";
}

function functionsAmong(definitions: readonly Definition[], doubt: Doubt | undefined) {
  const candidates = definitions.flatMap((one) => (one.kind === "function" ? functionCandidate(one) : []));
  return { candidates, isSure: isComplete(doubt) && candidates.length === definitions.length };
}
