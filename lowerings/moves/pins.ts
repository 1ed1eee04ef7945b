import { lowerBound, type Node, type Range } from "../../grammar/index.js";
import { getOrCreate } from "../names/cache.js";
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
  /** By the condition under which they are copies, the uses that otherwise let the variable escape. */
  readonly doubtful: ReadonlyMap<string, { readonly condition: Condition; readonly copies: readonly Copy[] }>;
}

/** Finds what keeps variables in their place. */
export class Pins {
  /** By statement, the mentions that it goes over. */
  readonly walkedBy = new Map<Node, Mention[]>();
  readonly #hidden: readonly HiddenCode[];
  readonly #deferred: readonly HiddenCode[];
  readonly #starts = new Map<readonly HiddenCode[], number[]>();

  constructor(
    hidden: readonly HiddenCode[],
    private readonly escapes: Escapes,
    private readonly lazy: LazyArguments,
  ) {
    this.#hidden = hidden;
    this.#deferred = hidden.filter(({ isDeferred }) => isDeferred);
  }

  pinOf(variable: Variable, copyAt: (mention: Mention) => Copy | undefined): Pin {
    const pinned = (obstacle: Obstacle): Pin => ({ obstacle, undecided: [], doubtful: new Map() });
    const hidden = this.#hiddenNear(variable);
    const hold =
      variable.mentions.find((mention) => mention.hold)?.hold ?? (hidden && { reason: "hidden", at: hidden });
    if (hold) return pinned(hold);

    const undecided: Escape[] = [];
    const doubtful = new Map<string, { condition: Condition; copies: Copy[] }>();
    const walks: [Node, Mention][] = [];
    for (const mention of variable.mentions) {
      const laziness = this.lazy.around(mention.path);
      if (laziness?.reason === "lazy") return pinned(laziness);
      const copy = copyAt(mention);
      const isCopy = copy && typeof copy.verdict !== "string";
      if (isCopy && copy.verdict.length === 0) continue;
      const { escapes, walk } = this.escapes.fateOf(unitOf(mention).path);
      if (isCopy) {
        const condition = copy.passage?.condition ?? { test: "unconverted" };
        const group = () => getOrCreate(doubtful, JSON.stringify(condition), () => ({ condition, copies: [] }));
        if (escapes.length > 0 || walk) group().copies.push(copy);
        if (doubtful.size > MOST_UNDECIDED) return pinned({ reason: "stored", at: copy.taker.node });
        continue;
      }
      const certain = escapes.find((escape) => !escape.undecided);
      if (certain) return pinned(certain.obstacle);
      if (undecided.push(...escapes.slice(0, MOST_UNDECIDED + 1)) > MOST_UNDECIDED)
        return pinned(undecided[0].obstacle);
      if (walk) walks.push([walk.node, mention]);
    }
    for (const [statement, mention] of walks) getOrCreate(this.walkedBy, statement, () => []).push(mention);
    return { undecided, doubtful };
  }

  #hiddenNear({ scope, declarations }: Variable): Range | undefined {
    const firstFrom = (list: readonly HiddenCode[], offset: number) => {
      const starts = getOrCreate(this.#starts, list, () => list.map(({ start }) => start));
      const found = list.at(lowerBound(starts, offset));
      return found && found.start < scope.end ? found : undefined;
    };
    return firstFrom(this.#hidden, declarations[0].node.end) ?? firstFrom(this.#deferred, scope.start);
  }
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
