import type { Node, Term } from "../../grammar/index.js";
import type { Context } from "../context.js";
import { isSameUnqualified } from "../names/index.js";
import type { Path } from "../path.js";
import type { Candidates } from "./candidates.js";
import { keyOf, type Condition } from "./conditions.js";
import type { Followed } from "./flow/expressions.js";
import type { Access } from "./flow/graph.js";
import { lastReads, nextRead } from "./flow/liveness.js";
import { flowOf } from "./flow/statements.js";
import type { Obstacle } from "./obstacle.js";
import { conditionsFrom, Pins, type Pin } from "./pins.js";
import type { Typing } from "./uses/arguments.js";
import { Calls } from "./uses/calls.js";
import { copyAt, reachesMark, type Copy } from "./uses/copies.js";
import { Escapes } from "./uses/escapes.js";
import { inheritedReads } from "./uses/inherited-contracts.js";
import { LazyArguments } from "./uses/lazy.js";
import { positionOf } from "./uses/positions.js";
import { partsOf } from "./uses/sequence-parts.js";
import { surveyOf, type FunctionNode, type Survey } from "./uses/survey.js";
import type { TypeFacts } from "../support/type-facts.js";
import { variablesNamed, type Mention, type Variable } from "./uses/variables.js";
import { WrittenOut } from "./written-out.js";

export interface Move {
  readonly mention: Mention;
  readonly value: Path<Term>;
  readonly isSequence: boolean;
  /** Whether the source shows a struct that `core.lifetime.move` takes. */
  readonly isKnownStruct: boolean;
  readonly conditions: readonly Condition[];
}

export interface Refusal {
  /** Not set for what is no variable of the function. */
  readonly mention?: Mention;
  readonly value: Path<Term>;
  readonly obstacle: Obstacle;
}

export type Decision = Move | Refusal;

export interface Findings {
  readonly decisions: readonly Decision[];
  /** The copies that must say that they are meant, since a second run would move them. */
  readonly unmoved: readonly Path[];
}

/** Decides, for each use in one function that could move, whether it does. */
export class Analysis {
  readonly #survey: Survey;
  readonly #typing: Typing;
  readonly #calls: Calls;
  readonly #lazy: LazyArguments;
  readonly #writtenOut: WrittenOut;
  readonly #copies = new Map<Mention, Copy | undefined>();

  constructor(
    private readonly owner: Path<FunctionNode>,
    private readonly candidates: Candidates,
    facts: TypeFacts,
    private readonly context: Context,
  ) {
    this.#survey = surveyOf(owner);
    this.#typing = { index: context.index, facts, returnCount: this.#survey.returns.length };
    this.#calls = new Calls(context.index);
    this.#lazy = new LazyArguments(this.#calls);
    this.#writtenOut = new WrittenOut(context);
  }

  run(): Findings {
    const survey = this.#survey;
    const variables = variablesNamed(this.candidates.namesIn(survey), survey, this.context.index)
      .filter((variable) => variable.isOwned && this.#typing.facts.isElaborate(variable.type) !== false)
      .flatMap(partsOf);
    const decisions = this.#decide(variables);
    const byMention = new Map(decisions.map((decision) => [decision.mention, decision]));
    const unmoved = variables.flatMap((variable) =>
      this.#writtenOut.unmovedAmong(variable, byMention, (mention) => this.#isAskedAgain(mention)),
    );
    return { decisions, unmoved };
  }

  /** Whether a second run would consider the use. The output has no `@value`, but an imported module still may. */
  #isAskedAgain(mention: Mention): boolean {
    if (this.context.options.moveLastUse) return true;
    const { source } = this.context.file;
    const passage = this.#copyAt(mention)?.passage;
    const slots = passage?.slots.filter(({ candidate }) => candidate.definition?.module.source !== source);
    return reachesMark(passage && slots && { ...passage, slots }, this.#typing);
  }

  #decide(variables: readonly Variable[]): Decision[] {
    const survey = this.#survey;
    const pins = new Pins(survey.hidden, new Escapes(survey.names, this.#calls, this.#typing), this.#lazy);
    const decisions: Decision[] = this.context.options.explainMoves ? this.#unowned(variables) : [];
    const open = new Map<Copy, readonly Condition[]>();
    for (const variable of variables) {
      const copies = this.#candidatesOf(variable);
      if (copies.length === 0) continue;
      const pin = pins.pinOf(variable, (mention) => this.#copyAt(mention));
      const returnCount = countReturnsOf(variable);
      for (const copy of copies) {
        const outcome = this.#judge(copy, pin, returnCount);
        if ("reason" in outcome) decisions.push({ mention: copy.mention, value: copy.path, obstacle: outcome });
        else open.set(copy, outcome);
      }
    }
    return open.size > 0 ? decisions.concat(this.#decideByFlow(open, pins)) : decisions;
  }

  #copyAt(mention: Mention): Copy | undefined {
    if (!this.#copies.has(mention)) this.#copies.set(mention, copyAt(mention, this.#calls, this.#typing));
    return this.#copies.get(mention);
  }

  #candidatesOf(variable: Variable): Copy[] {
    const { isMarked } = variable;
    return variable.mentions.flatMap((mention) => {
      const isAsked = isMarked || this.candidates.isUnderFlag(mention);
      if (!isAsked && !this.candidates.mayReachMark(mention.path, this.#survey)) return [];
      const copy = this.#copyAt(mention);
      return copy && (isAsked || reachesMark(copy.passage, this.#typing)) ? copy : [];
    });
  }

  /** What must hold for a copy to become a move if it is a last use, or what rules that out. */
  #judge(copy: Copy, pin: Pin, returnCount: number): readonly Condition[] | Obstacle {
    const { mention, verdict } = copy;
    if (mention.hold) return { reason: mention.hold.reason };
    const isOnlyResult = returnCount > 0 && returnCount === this.#survey.returns.length;
    if (isOnlyResult && isReturned(mention)) return { reason: "builtInPlace" };
    if (typeof verdict === "string") return { reason: verdict };
    if (returnCount > 0 && this.#isInCleanup(mention)) return { reason: "isResult" };
    if (copy.isRepeated) return { reason: "repeated" };
    if (mention.path.node.start < (this.owner.node.body?.start ?? Infinity)) return { reason: "inContract" };
    const outcome = this.#lazy.around(copy.taker) ?? conditionsFrom(pin, copy);
    return "reason" in outcome ? outcome : [...verdict, ...outcome, ...this.#cautionFor(copy)];
  }

  /** No one asked for a move that only the flag makes, so the type may not be ready to be destroyed as `T.init`. */
  #cautionFor({ mention: { variable }, passage }: Copy): Condition[] {
    const isAskedFor = variable.isMarked || reachesMark(passage, this.#typing);
    return isAskedFor || this.#typing.facts.forbidsDefault(variable.type) === false ? [] : [{ test: "acceptsInit" }];
  }

  /** Whether a use runs after a `return`, in a `finally` or a scope guard. */
  #isInCleanup({ path: use }: Mention): boolean {
    for (let path: Path = use; path.parent && path.node !== this.owner.node; path = path.parent) {
      if (path.key === "finalizer" || path.parent.is("ScopeGuardStatement")) return true;
    }
    return false;
  }

  #decideByFlow(open: ReadonlyMap<Copy, readonly Condition[]>, pins: Pins): Decision[] {
    const { context } = this;
    const variables = [...new Set([...open.keys()].map(({ mention }) => mention.variable))];
    const { graph, points } = flowOf(this.owner.node, this.#followed(variables, pins), context.file.source);
    const surelyLast = lastReads(graph, "read");
    const isUncertain = graph.accesses.some((access) => access?.effect === "assign");
    const last = isUncertain ? lastReads(graph, "write") : surelyLast;

    return [...open].map(([{ mention, path: value, isSequence }, needed]): Decision => {
      const point = points.get(mention);
      if (point === undefined || !last.has(point)) {
        const needsCause = context.options.explainMoves || this.#writtenOut.around(value) !== undefined;
        const later = point !== undefined && needsCause ? nextRead(graph, point) : undefined;
        return { mention, value, obstacle: later ?? { reason: "usedLater" } };
      }
      const all = surelyLast.has(point) ? needed : [...needed, { test: "overwritten" } as const];
      const { type } = mention.variable;
      return {
        mention,
        value,
        isSequence: isSequence !== false,
        isKnownStruct: type.kind === "aggregate" && this.#typing.facts.isElaborate(type) === true,
        conditions: [...new Map(all.map((condition) => [keyOf(condition, context), condition])).values()],
      };
    });
  }

  #followed(variables: readonly Variable[], { walkedBy }: Pins): Followed {
    const isInherited = inheritedReads(this.owner, this.context.index);
    const readsAtExit = variables
      .filter(({ parameter }) => parameter && isInherited(parameter.index ?? 0))
      .map((variable): Access => ({ effect: "read", variable, obstacle: { reason: "inheritedContract" } }));
    return {
      mentions: new Map(variables.flatMap(({ mentions }) => mentions.map((one) => [one.path.node, one]))),
      declarations: new Map<Node, Variable>(
        variables.flatMap((one) => one.declarations.map(({ node }) => [node, one])),
      ),
      effectOfAssignment: (target) => this.#effectOfAssignment(target),
      walkedBy,
      readsAtExit,
    };
  }

  #effectOfAssignment({ path: { parent }, variable: { type, isSequence } }: Mention): Access["effect"] {
    const { facts, index } = this.#typing;
    const anew = facts.assignsAnew(type);
    if (anew === false || isSequence !== false) return "read";
    // A value of another type is assigned to the target of an `alias this` alone.
    const isPartial = type.kind === "staticArray" ? false : facts.converts(type);
    const isWhole =
      isPartial === false ||
      (parent?.is("AssignExpression") && isSameUnqualified(index.typeOf(parent.get("right")), type));
    if (anew && isWhole) return "write";
    return isPartial ? "read" : "assign";
  }

  /** The arguments for `@value` parameters that are globals, fields, references or constants. */
  #unowned(owned: readonly Variable[]): Refusal[] {
    const { index, facts } = this.#typing;
    const mentioned = new Set(owned.flatMap(({ mentions }) => mentions.map(({ path }) => path.node)));
    return this.#survey.names.flatMap(({ path, hold }) => {
      if (hold || mentioned.has(path.node) || !this.candidates.mayReachMark(path, this.#survey)) return [];
      const meaning = index.meaningOf(path);
      const isCopied = meaning.kind === "value" && facts.isElaborate(meaning.type) !== false;
      const isCandidate = isCopied && reachesMark(this.#calls.passageOf(positionOf(path).whole), this.#typing);
      return isCandidate ? { value: path, obstacle: { reason: "notOwned" } } : [];
    });
  }
}

/** How many `return` statements name a local. The compiler may build such a one in the place of the result. */
function countReturnsOf({ mentions, declarations }: Variable): number {
  return declarations[0].is("Parameter") ? 0 : mentions.filter((one) => !one.hold && isReturned(one)).length;
}

function isReturned({ path }: Mention): boolean {
  const { whole, isBranch } = positionOf(path);
  return !isBranch && whole.parent?.node.kind === "ReturnStatement";
}
