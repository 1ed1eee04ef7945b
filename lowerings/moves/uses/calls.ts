import type { Node, NodeOf } from "../../../grammar/index.js";
import { bindArguments, functionCandidate, isSameDefinition, literalCandidate, spellingOf } from "../../names/index.js";
import type { CalleeParameter, CallPath, Candidate, Doubt, Lookup, NameIndex, TypeInfo } from "../../names/index.js";
import type { WrittenArgument } from "../../names/index.js";
import type { Path } from "../../path.js";
import type { Condition } from "../conditions.js";
import { isStruct } from "./type-facts.js";

/** A parameter that an argument may go to. */
export interface Slot {
  readonly candidate: Candidate;
  readonly parameter: CalleeParameter;
}

/** How a value is handed to a function. Operators, setters and struct initializers count as calls. */
export interface Passage {
  /** The expression that has the result. */
  readonly call: Path;
  readonly slots: readonly Slot[];
  /** Whether the slots are all that there can be. */
  readonly isSure: boolean;
  /** Set where the compiler can make them sure. */
  readonly condition?: Condition;
}

interface Invocation extends Omit<Passage, "slots"> {
  readonly candidates: readonly Candidate[];
  readonly arguments: readonly WrittenArgument[];
}

type Passages = ReadonlyMap<Node, Passage>;

/** Tells which parameters the values in a function are passed to. */
export class Calls {
  readonly #passages = new Map<Node, Passages | undefined>();

  constructor(private readonly index: NameIndex) {}

  /** There is no result if the value is no argument. */
  passageOf(value: Path): Passage | undefined {
    const argument = value.parent?.is("NamedArgument") ? value.parent : value;
    const { parent, key } = argument;
    if (!parent || key === "callee" || key === "left") return undefined;
    // The receiver in `a.f(b)` and in `a.f = b` is an argument of the whole.
    const isCalled = parent.is("MemberExpression") && (parent.key === "callee" || parent.key === "left");
    const site = (isCalled && parent.parent) || parent;
    if (isCalled && key === "object" && !this.#mayBeUfcs(parent)) return undefined;
    if (!this.#passages.has(site.node)) {
      const invocation = this.#invocationAt(site);
      this.#passages.set(site.node, invocation && passagesOf(invocation));
    }
    return this.#passages.get(site.node)?.get(value.node);
  }

  #invocationAt(site: Path): Invocation | undefined {
    if (site.is("CallExpression", "NewExpression", "NewAnonymousClass")) return this.#call(site);
    if (site.is("MemberExpression")) return this.#mayBeUfcs(site) ? this.#ufcs(site, site, []) : undefined;
    if (site.is("AssignExpression")) return this.#assignment(site);
    if (site.is("BinaryExpression")) return this.#binary(site);
    return site.is("StructInitializer") ? this.#initializer(site) : undefined;
  }

  #call(call: CallPath): Invocation {
    const { form, candidates, doubt, arguments: written } = this.index.resolveCall(call);
    const invocation = { call, candidates, arguments: written, isSure: isComplete(doubt) };
    const callee = call.is("CallExpression") ? call.get("callee") : undefined;
    if (invocation.isSure || !callee) return invocation;
    if (callee.is("MemberExpression") && form === "ufcs") return this.#ufcs(call, callee, written.slice(1));
    return { ...invocation, condition: callee.is("Identifier") ? this.#sameInHost(callee, candidates) : undefined };
  }

  #mayBeUfcs(member: Path<NodeOf<"MemberExpression">>): boolean {
    const name = spellingOf(member);
    if (name === undefined) return false;
    const type = this.index.typeOf(member.get("object"));
    if (this.index.lookupMember(type, name, member).status === "found") return false;
    const free = this.index.lookupUfcs(name, member);
    return free.definitions.length > 0 || (free.doubt !== undefined && member.key === "callee");
  }

  /** `a.f`, or `a.f(rest)` where `a` may have a member `f`. */
  #ufcs(call: Path, member: Path<NodeOf<"MemberExpression">>, rest: readonly WrittenArgument[]): Invocation {
    const name = spellingOf(member) ?? "";
    const receiver = member.get("object");
    const members = this.index.lookupMember(this.index.typeOf(receiver), name, member);
    const isFree = members.status === "absent";
    const { doubt } = this.index.lookupUfcs(name, member);
    const free = functionsIn({ definitions: this.index.resolve(member).definitions, doubt });
    const isSure = free.isSure && isFree;
    // The free function takes the receiver, or none does. Of the other arguments nothing is known.
    const condition =
      free.isSure && !isFree && members.definitions.length === 0 ? ({ test: "lacksMember", name } as const) : undefined;
    return { call, ...free, arguments: [{ value: receiver, count: 1 }, ...rest], isSure, condition };
  }

  /** In a mixin template a name means what it does in the host, which mostly is what it means here. */
  #sameInHost(callee: Path<NodeOf<"Identifier">>, candidates: readonly Candidate[]): Condition | undefined {
    const template = callee.closest("TemplateDeclaration");
    if (!template?.node.isMixin || !template.parent?.is("Module")) return undefined;
    const { name } = callee.node;
    const { status, definitions } = this.index.lookup(name, template);
    const module = definitions.at(0)?.module.name;
    const isSeen = ({ definition }: Candidate) =>
      definition?.module.name === module && definitions.some((one) => definition && isSameDefinition(one, definition));
    const holds = status === "found" && candidates.length === definitions.length && candidates.every(isSeen);
    return holds && module !== undefined ? { test: "isFromModule", name, module } : undefined;
  }

  #assignment(call: Path<NodeOf<"AssignExpression">>): Invocation | undefined {
    const left = call.get("left");
    const value = { value: call.get("right"), count: 1 };
    const infix = call.node.operator === "=" ? "" : "Op";
    if (left.is("IndexExpression")) {
      const indices = left.all("arguments").filter((index) => !index.is("Interval"));
      const written = [value, ...left.all("arguments").map((index) => ({ value: index, count: 1 }) as WrittenArgument)];
      const operator = this.#operator(call, this.index.typeOf(left.get("object")), `opIndex${infix}Assign`, written);
      if (operator) return { ...operator, isSure: operator.isSure && indices.length === written.length - 1 };
    } else if (infix === "" && this.index.meaningOf(left).kind === "function") {
      const isUfcs = left.is("MemberExpression") && this.#mayBeUfcs(left);
      const written = isUfcs ? [{ value: left.get("object"), count: 1 }, value] : [value];
      const setters = functionsIn(this.index.resolve(left));
      if (setters.candidates.some((setter) => !bindArguments(setter, written).mismatch))
        return { call, ...setters, arguments: written };
    }
    return this.#operator(call, this.index.typeOf(left), `op${infix}Assign`, [value]);
  }

  /** The right operand of `a + b`, unless its own type may have a say. */
  #binary(call: Path<NodeOf<"BinaryExpression">>): Invocation | undefined {
    const { operators } = call.node;
    if (operators.length > 1 || !OVERLOADABLE.has(operators[0])) return undefined;
    const [left, right] = call.all("operands");
    const operator = this.#operator(call, this.index.typeOf(left), "opBinary", [{ value: right, count: 1 }]);
    const hasRival = () => this.index.lookupMember(this.index.typeOf(right), "opBinaryRight", call).status !== "absent";
    return operator && !hasRival() ? operator : undefined;
  }

  #operator(call: Path, type: TypeInfo, name: string, written: readonly WrittenArgument[]): Invocation | undefined {
    const lookup = type.kind === "aggregate" ? this.index.lookupDeclaredMember(type, name) : undefined;
    return lookup?.definitions.length ? { call, ...functionsIn(lookup), arguments: written } : undefined;
  }

  /** `S s = { a, second: b };` */
  #initializer(call: Path<NodeOf<"StructInitializer">>): Invocation | undefined {
    const declaration = call.parent?.parent;
    const stated = declaration?.is("VariableDeclaration") ? declaration.get("type") : undefined;
    const type = stated ? this.index.typeOf(stated) : this.passageOf(call)?.slots.at(0)?.parameter.type;
    if (!type || !isStruct(type)) return undefined;
    const { fields, doubt } = this.index.fieldsOf(type);
    const written = call.all("items").map((item) => {
      return item.is("NamedArgument")
        ? { value: item.get("value"), name: item.node.name.name, count: 1 }
        : ({ value: item, count: 1 } as WrittenArgument);
    });
    return { call, candidates: [literalCandidate(type.definition, fields)], arguments: written, isSure: !doubt };
  }
}

const OVERLOADABLE = new Set(["+", "-", "*", "/", "%", "^^", "&", "|", "^", "<<", ">>", ">>>", "~"]);

function isComplete(doubt: Doubt | undefined): boolean {
  return doubt === undefined || doubt.reason === "conditional";
}

function functionsIn({
  definitions,
  doubt,
}: Pick<Lookup, "definitions" | "doubt">): Pick<Invocation, "candidates" | "isSure"> {
  const candidates = definitions.flatMap((one) => (one.kind === "function" ? functionCandidate(one) : []));
  return { candidates, isSure: isComplete(doubt) && candidates.length === definitions.length };
}

function passagesOf({ call, candidates, arguments: given, isSure, condition }: Invocation): Passages {
  const written = given.map(({ name, count }) => ({ name, count }));
  const fitting = candidates
    .map((candidate) => ({ candidate, binding: bindArguments(candidate, written) }))
    .filter(({ binding }) => !binding.mismatch);
  const slotsAt = (place: number) =>
    fitting.flatMap(({ candidate, binding }) => {
      // A sequence, or an argument after one, may reach any parameter from its earliest on.
      const first = binding.parameterOf[place];
      const limit = first !== undefined && written[place].count === 1 ? first + 1 : undefined;
      return candidate.parameters.slice(first, limit).map((parameter) => ({ candidate, parameter }));
    });
  // If the receiver has the member after all, it is not known how that takes the other arguments.
  const conditionAt = (place: number) => (condition?.test === "lacksMember" && place > 0 ? undefined : condition);
  return new Map(
    given.map(({ value }, place) => [
      value.node,
      { call, isSure, slots: slotsAt(place), condition: conditionAt(place) },
    ]),
  );
}
