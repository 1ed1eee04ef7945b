import { forEachNode, lowerBound, type Node, type NodeOf } from "../../../grammar/index.js";
import { getOrCreate } from "../../support/cache.js";
import { hasKeyword, UNKNOWN_TYPE } from "../../names/index.js";
import type { Definition, TypeInfo } from "../../names/index.js";
import type { Path } from "../../path.js";
import type { Obstacle } from "../obstacle.js";
import type { Typing } from "./arguments.js";
import type { Calls } from "./calls.js";
import type { Name } from "./survey.js";

/** A way in which a variable may be read later without being named. */
export interface Escape {
  readonly obstacle: Obstacle;
  /** A stored value whose type is not known. It is harmless if the compiler finds no pointer in it. */
  readonly undecided?: Path;
}

type Walk = Path<NodeOf<"ForeachStatement" | "StaticForeach" | "WithStatement" | "SynchronizedStatement">>;

/** What becomes of a value that is a part of a variable, or may point into it. */
export interface Fate {
  readonly escapes: readonly Escape[];
  /** The statement that goes over it. */
  readonly walk?: Walk;
}

const HARMLESS: Fate = { escapes: [] };
/** These yield their operand, a part of it, or something that holds it. */
// prettier-ignore
const CARRIERS = [
  "ParenthesizedExpression", "MemberExpression", "CastExpression", "NamedArgument", "CommaExpression", "ArrayLiteral",
  "KeyValue", "TupleLiteral", "StructInitializer", "InterpolatedString", "Expansion", "TraitsExpression",
  "RvalueExpression", "CallExpression", "NewExpression",
] as const;
/** Even of a number, these yield the place where it is. */
const KEEPING_PLACE = new Set(["&", "++", "--"]);
const YIELDING_TRUTH = new Set(["&&", "||", "==", "!=", "<", "<=", ">", ">=", "is", "!is", "!in"]);

/** Follows values outward through their expressions, to where they are stored. */
export class Escapes {
  readonly #fates = new Map<Node, Fate>();
  readonly #flatJoins = new Map<Node, boolean>();
  readonly #starts: readonly number[];

  constructor(
    private readonly names: readonly Name[],
    private readonly calls: Calls,
    private readonly typing: Typing,
  ) {
    this.#starts = names.map(({ path }) => path.node.start);
  }

  /** The fate of a variable, or of something that stands for a part of it. */
  fateOf(part: Path): Fate {
    const address = this.#addressTaking(part);
    return address ? { escapes: [{ obstacle: { reason: "addressed", at: address.node } }] } : this.#follow(part);
  }

  /** The `&`, slice or `.ptr` that is applied to a value or to a part of it. */
  #addressTaking(value: Path): Path | undefined {
    for (let part = value; part.parent && !this.calls.passageOf(part); part = part.parent) {
      const { parent, key } = part;
      if (parent.is("UnaryExpression") && parent.node.operator === "&") return parent;
      if (key === "object" && (isSlice(parent) || this.#isPointerOfArray(parent))) return parent;
      const isKept = parent.is("ParenthesizedExpression", "CastExpression", "TraitsExpression");
      if (!isKept && !["object", "callee", "consequent", "alternative"].includes(key)) break;
    }
    return undefined;
  }

  #isPointerOfArray(path: Path): boolean {
    if (!path.is("MemberExpression") || path.node.member.kind !== "Identifier") return false;
    return path.node.member.name === "ptr" && this.typing.index.typeOf(path.get("object")).kind !== "aggregate";
  }

  #follow(value: Path): Fate {
    let fate = this.#fates.get(value.node);
    if (!fate) this.#fates.set(value.node, (fate = this.#step(value)));
    return fate;
  }

  #step(value: Path): Fate {
    const { parent, key } = value;
    if (!parent || this.#makesNewArray(parent)) return HARMLESS;
    if (parent.is("AssignExpression")) return key === "left" ? this.#follow(parent) : this.#assigned(value, parent);
    if (parent.is("Declarator", "DeclaringCondition", "UnpackDeclarator")) return this.#initializes(value, parent);
    if (parent.is("IndexExpression") && key === "arguments" && ["left", "operand"].includes(parent.key))
      return this.#keyed(value, parent);
    const passage = this.calls.passageOf(value);
    if (passage) {
      // What the callee keeps is out of sight, but its result may be what it was given.
      const isByValue = passage.isSure && passage.slots.every(({ parameter }) => parameter.passing === "value");
      return isByValue && this.#isInert(value) ? HARMLESS : this.#follow(passage.call);
    }
    if (parent.is("ForeachStatement", "StaticForeach", "WithStatement", "SynchronizedStatement"))
      return { walk: parent, escapes: this.#escapesIn(parent) };
    if (parent.is("IndexExpression") && key === "arguments") return HARMLESS;
    if (parent.is("BinaryExpression") && YIELDING_TRUTH.has(parent.node.operators[0])) return HARMLESS;
    if (parent.is("ThrowExpression"))
      return mayBeCaughtByName(parent) ? this.#stored(value, this.typing.index.typeOf(value)) : HARMLESS;
    if (parent.is("UnaryExpression") && KEEPING_PLACE.has(parent.node.operator)) return this.#follow(parent);
    if (parent.is("BinaryExpression", "UnaryExpression", "PostfixExpression", "Fold"))
      return this.#isScalar(value) ? HARMLESS : this.#follow(parent);
    const isCarried =
      (parent.isOneOf(CARRIERS) || parent.is("IndexExpression", "ConditionalExpression")) && key !== "condition";
    return isCarried ? this.#follow(parent) : HARMLESS;
  }

  #initializes(value: Path, declarator: Path): Fate {
    const declaration = declarator.is("DeclaringCondition") ? declarator : declarator.parent;
    if (!declaration?.is("VariableDeclaration", "DeclaringCondition")) return HARMLESS;
    if (hasKeyword(declaration.node, "ref"))
      return { escapes: [{ obstacle: { reason: "addressed", at: value.node } }] };
    return this.#stored(value, this.typing.index.typeOf(declaration.get("type") ?? value));
  }

  #assigned(value: Path, assignment: Path<NodeOf<"AssignExpression">>): Fate {
    const { operator } = assignment.node;
    if (operator !== "=" && operator !== "~=") return HARMLESS;
    const left = assignment.get("left");
    const { index } = this.typing;
    // A setter's own type is that of its result.
    const meaning = index.meaningOf(left);
    const type = meaning.kind === "value" ? meaning.type : UNKNOWN_TYPE;
    return this.#stored(value, operator === "~=" && type.kind === "array" ? type.element : type);
  }

  /** An associative array stores the key of an element that is assigned. */
  #keyed(value: Path, element: Path<NodeOf<"IndexExpression">>): Fate {
    const { index } = this.typing;
    const container = index.typeOf(element.get("object"));
    if (["array", "staticArray", "pointer"].includes(container.kind)) return HARMLESS;
    return this.#stored(value, container.kind === "associativeArray" ? container.key : index.typeOf(value));
  }

  #stored(value: Path, target: TypeInfo): Fate {
    const hasPointers = this.typing.facts.hasPointers(target);
    if (hasPointers === false || this.#isScalar(value)) return HARMLESS;
    return {
      escapes: [{ obstacle: { reason: "stored", at: value.node }, undecided: hasPointers ? undefined : value }],
    };
  }

  /** Whether a copy of the value can point nowhere, as whatever type it is taken. */
  #isInert(value: Path): boolean {
    const { index, facts } = this.typing;
    const type = index.typeOf(value);
    return facts.hasPointers(type) === false && facts.converts(type) === false;
  }

  /** Unlike a struct, a number has no operator that yields a pointer into it. */
  #isScalar(value: Path): boolean {
    return this.typing.index.typeOf(value).kind !== "aggregate" && this.#isInert(value);
  }

  /** `a ~ b` or `a.dup`, with elements that point nowhere. */
  #makesNewArray(path: Path): boolean {
    if (path.is("BinaryExpression") && path.node.operators[0] === "~") {
      const isFlat = (operand: Path) => this.#isFlatArray(operand) || this.#isScalar(operand);
      return getOrCreate(this.#flatJoins, path.node, () => path.all("operands").every(isFlat));
    }
    const member = path.is("MemberExpression") ? path.node.member : undefined;
    return member?.kind === "Identifier" && ["dup", "idup"].includes(member.name) && this.#isFlatArray(path);
  }

  #isFlatArray(value: Path): boolean {
    const type = this.typing.index.typeOf(value);
    return type.kind === "array" && this.typing.facts.hasPointers(type.element) === false;
  }

  /** A loop variable, or a member that a `with` makes known, stands for a part of the subject. */
  #escapesIn(walk: Walk): Escape[] {
    if (walk.is("SynchronizedStatement")) return [];
    const { body } = walk.node;
    const loopVariables = new Set<string>();
    for (const variable of "variables" in walk.node ? walk.node.variables : []) {
      forEachNode(variable, (node) =>
        node.kind === "Binding" && node.name ? loopVariables.add(node.name.name) : true,
      );
    }
    const standsForPart = ({ path }: Name) => {
      if (!walk.is("WithStatement")) return loopVariables.has(path.node.name);
      const { doubt, definitions } = this.typing.index.lookup(path.node.name, path);
      return doubt !== undefined || definitions.some(isMember);
    };
    const names = this.names.slice(lowerBound(this.#starts, body.start), lowerBound(this.#starts, body.end));
    return names
      .filter(standsForPart)
      .flatMap(({ path, hold }) => (hold ? { obstacle: hold } : this.fateOf(path).escapes));
  }
}

/** The variable of a `catch` in the same function stores what is thrown. */
function mayBeCaughtByName(thrown: Path): boolean {
  for (let inner = thrown; inner.outer; inner = inner.outer) {
    const { outer } = inner;
    if (outer.is("FunctionDeclaration", "FunctionLiteral")) break;
    const isTried = outer.is("TryStatement") && inner.ancestorAt(outer.depth + 1).key === "body";
    if (isTried && outer.node.catches.some(({ name }) => name)) return true;
  }
  return false;
}

function isSlice(path: Path): boolean {
  if (!path.is("IndexExpression")) return false;
  const indices = path.node.arguments;
  return indices.length === 0 || indices.some(({ kind }) => kind === "Interval");
}

function isMember({ owner, mixedInBy }: Definition): boolean {
  return mixedInBy !== undefined || (owner?.is("AggregateDeclaration", "NewAnonymousClass") ?? false);
}
