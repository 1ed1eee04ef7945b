/**
 * `auto (x, y) = (a, a);` and `take(a, xs) && ...` copy `a`, but are written out as plain D in which its last use would
 * move. So that a second run changes nothing, such a copy says that it is meant: `auto y = __unmoved(a);`.
 */

import type { Node } from "../../grammar/index.js";
import type { Context } from "../context.js";
import { writtenLengthOf } from "../expansion/written-length.js";
import type { Path } from "../path.js";
import { getOrCreate } from "../support/cache.js";
import type { Decision } from "./analysis.js";
import type { Reason } from "./obstacle.js";
import { constructsAround, positionOf, unitOf } from "./uses/positions.js";
import type { Mention, Variable } from "./uses/variables.js";

/** The obstacles that may be gone from the plain form. */
const PASSING = new Set<Reason>(["usedAlongside", "repeated", "stored", "converted", "unknownShape", "unknownTarget"]);

/** An unpacking, expansion or fold that becomes plain D. */
interface Construct {
  /** Whether it has no elements, so that the uses in it vanish. */
  readonly isEmpty: boolean;
}

export class WrittenOut {
  readonly #lengths = new Map<Node, number | undefined>();

  constructor(private readonly context: Context) {}

  around(use: Path): Construct | undefined {
    for (const holder of constructsAround(use)) {
      if (holder.is("UnpackDeclarator")) return { isEmpty: false };
      if (!holder.is("Expansion", "Fold")) continue;
      const length = getOrCreate(this.#lengths, holder.node, () => writtenLengthOf(holder, this.context));
      if (length !== undefined) return { isEmpty: length === 0 };
    }
    return undefined;
  }

  /** The uses of a variable that are copied now, but might not be in the output. */
  unmovedAmong(
    variable: Variable,
    decisions: ReadonlyMap<Mention | undefined, Decision>,
    isAskedAgain: (mention: Mention) => boolean,
  ): Path[] {
    const constructs = variable.mentions.flatMap(({ path }) => this.around(path) ?? []);
    if (constructs.length === 0) return [];
    const losesUse = constructs.some(({ isEmpty }) => isEmpty);
    return variable.mentions.flatMap((mention) => {
      const decision = decisions.get(mention);
      const reason = decision && "obstacle" in decision ? decision.obstacle.reason : undefined;
      const mayMove = reason ? PASSING.has(reason) || (losesUse && reason === "usedLater") : this.#isOperand(mention);
      return mayMove && isAskedAgain(mention) ? (termOf(mention) ?? []) : [];
    });
  }

  /** The operand of a fold becomes that of an operator, which may take it by value. */
  #isOperand({ path, hold }: Mention): boolean {
    return !hold && positionOf(path).whole.parent?.node.kind === "Fold" && this.around(path) !== undefined;
  }
}

/** The one value that a mention stands for. A struct initializer takes `xs...` element by element. */
function termOf(mention: Mention): Path | undefined {
  const { path, isSequence } = unitOf(mention);
  if (isSequence === false) return path;
  return path.is("Expansion") && path.parent?.is("StructInitializer") ? mention.path : undefined;
}
