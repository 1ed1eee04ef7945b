import { lowerBound, type Node, type Range } from "../../grammar/index.js";
import { getOrCreate } from "../support/cache.js";
import type { Path } from "../path.js";
import type { Condition } from "./conditions.js";
import type { Obstacle } from "./obstacle.js";
import type { Copy } from "./uses/copies.js";
import type { Escape, Escapes } from "./uses/escapes.js";
import type { LazyArguments } from "./uses/lazy.js";
import { unitOf } from "./uses/positions.js";
import type { HiddenCode } from "./uses/survey.js";
import { scopeOf, type Mention, type Variable } from "./uses/variables.js";

/** Beyond this, the tests in front of a move would cost the reader more than the copy costs the program. */
const MOST_UNDECIDED = 4;

/** What may read a variable unseen, and so bears on all of its moves. */
export interface Pin {
  /** Set if it never moves. */
  readonly obstacle?: Obstacle;
  readonly undecided: readonly Escape[];
  /** The uses that let it escape unless a condition makes them copies. */
  readonly doubtful: ReadonlyMap<string, DoubtfulCopies>;
}

interface DoubtfulCopies {
  readonly condition: Condition;
  readonly copies: Copy[];
}

/** Finds what keeps variables in their place. */
export class Pins {
  /** By statement, the mentions that it goes over. */
  readonly walkedBy = new Map<Node, Mention[]>();
  readonly #hidden: RangeSearch;
  readonly #deferred: RangeSearch;

  constructor(
    hidden: readonly HiddenCode[],
    private readonly escapes: Escapes,
    private readonly lazy: LazyArguments,
  ) {
    this.#hidden = searchAmong(hidden);
    this.#deferred = searchAmong(hidden.filter(({ isDeferred }) => isDeferred));
  }

  pinOf(variable: Variable, copyAt: (mention: Mention) => Copy | undefined): Pin {
    const pin = { undecided: [] as Escape[], doubtful: new Map<string, DoubtfulCopies>() };
    const hold = this.#holdOn(variable);
    if (hold) return { ...pin, obstacle: hold };

    const walks: [Node, Mention][] = [];
    for (const mention of variable.mentions) {
      const copy = copyAt(mention);
      const conditions = typeof copy?.verdict === "string" ? undefined : copy?.verdict;
      if (conditions?.length === 0) continue;
      const { escapes, walk } = this.escapes.fateOf(unitOf(mention).path);
      if (escapes.length === 0 && !walk) continue;
      if (copy && conditions) {
        const condition = copy.passage?.condition ?? { test: "unconverted" };
        getOrCreate(pin.doubtful, JSON.stringify(condition), () => ({ condition, copies: [] })).copies.push(copy);
      } else {
        const certain = escapes.find(({ undecided }) => !undecided);
        if (certain) return { ...pin, obstacle: certain.obstacle };
        pin.undecided = pin.undecided.concat(escapes);
        if (walk) walks.push([walk.node, mention]);
      }
      if (pin.undecided.length + pin.doubtful.size > MOST_UNDECIDED)
        return { ...pin, obstacle: { reason: "stored", at: mention.path.node } };
    }
    for (const [statement, mention] of walks) getOrCreate(this.walkedBy, statement, () => []).push(mention);
    return pin;
  }

  /** Code that may read the variable at any time. */
  #holdOn({ mentions, scope, declarations }: Variable): Obstacle | undefined {
    const hidden = this.#hidden({ start: declarations[0].node.end, end: scope.end }) ?? this.#deferred(scope);
    if (hidden) return { reason: "hidden", at: hidden };
    const held = mentions.find(({ hold }) => hold);
    return held?.hold ?? mentions.map(({ path }) => this.lazy.around(path)).find((one) => one?.reason === "lazy");
  }
}

/** Gives the first of some sorted ranges that starts within another. */
type RangeSearch = (within: Range) => Range | undefined;

function searchAmong(ranges: readonly Range[]): RangeSearch {
  const starts = ranges.map(({ start }) => start);
  return ({ start, end }) => {
    const found = ranges.at(lowerBound(starts, start));
    return found && found.start < end ? found : undefined;
  };
}

/** What the compiler must find for a copy of a pinned variable to become a move, or why it can't be asked. */
export function conditionsFrom(pin: Pin, copy: Copy): Condition[] | Obstacle {
  if (pin.obstacle) return pin.obstacle;
  const conditions: Condition[] = [];
  for (const { obstacle, undecided } of pin.undecided) {
    const condition = undecided && harmlessness(undecided, copy);
    if (!condition) return obstacle;
    conditions.push(condition);
  }
  for (const { condition, copies } of pin.doubtful.values()) {
    if (copies.some((other) => other !== copy)) conditions.push(condition);
  }
  return conditions;
}

/** A test, valid where the copy is, that a stored value holds no pointer. */
function harmlessness(value: Path, { path, mention }: Copy): Condition | undefined {
  const declarator = value.parent;
  if (declarator?.is("Declarator") && declarator.node.name) {
    const scope = scopeOf(declarator);
    const isUnconditional = declarator.parent?.parent?.node === scope;
    if (isUnconditional && declarator.node.end <= path.node.start && path.node.end <= scope.end)
      return { test: "pointerFree", term: declarator.node.name };
  }
  let root = value;
  while (root.is("MemberExpression") || (root.is("CallExpression") && root.node.arguments.length === 0))
    root = root.children()[0];
  const isOfVariable = root.is("Identifier") && root.node.name === mention.variable.name;
  return isOfVariable && value.is("MemberExpression", "CallExpression")
    ? { test: "isNumber", term: value.node }
    : undefined;
}
