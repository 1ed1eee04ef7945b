import { hasMark } from "../../support/parameter-marks.js";
import { isSameUnqualified } from "../../names/index.js";
import type { Path } from "../../path.js";
import { judgeArgument, judgeConversion, type Typing, type Verdict } from "./arguments.js";
import type { Calls, Passage } from "./calls.js";
import { positionOf, unitOf, type Unit } from "./positions.js";
import { judgeStore } from "./stores.js";
import type { Mention } from "./variables.js";

/** A use of a whole variable in a place that takes a value. */
export interface Copy extends Unit {
  readonly mention: Mention;
  readonly verdict: Verdict;
  /** Set if it is an argument. */
  readonly passage?: Passage;
  /** The expression that makes the copy. */
  readonly taker: Path;
}

export function copyAt(mention: Mention, calls: Calls, typing: Typing): Copy | undefined {
  const unit = unitOf(mention);
  const { whole, isBranch } = positionOf(unit.path);
  const { type } = mention.variable;
  const passage = calls.passageOf(whole);
  const verdict = passage ? judgeArgument(type, passage, typing) : judgeStore(whole, type, typing);
  if (!verdict) return undefined;
  const copy = { ...unit, mention, passage, verdict, taker: passage?.call ?? whole };
  // `b.f` is more likely a member of `b` than a function that fails to take it.
  if (typeof verdict === "string") return whole.key === "object" && !passage?.isSure ? undefined : copy;

  if (unit.isSequence !== false) {
    // Only one value can be returned, and only a list has room for any number.
    if (whole.key === "value" && !passage) return { ...copy, isSequence: false };
    const isListed = !isBranch && (whole.key === "arguments" || whole.key === "elements");
    if (!isListed && !(unit.isSequence && whole.key === "initializer" && verdict.length === 0))
      return { ...copy, verdict: "unknownShape" };
    // The elements may have any number of types.
    return { ...copy, verdict: verdict.map((one) => (one.test === "hasType" ? { test: "unconverted" } : one)) };
  }
  const isExact =
    !isBranch || verdict.some(({ test }) => test === "hasType") || isSameUnqualified(typing.index.typeOf(whole), type);
  const common = isExact ? [] : judgeConversion(type, typing);
  return { ...copy, verdict: typeof common === "string" ? common : [...verdict, ...common] };
}

/** Whether an argument may go to a `@value` parameter. */
export function reachesMark(passage: Passage | undefined, { index }: Typing): boolean {
  return (
    passage?.slots.some(({ parameter: { path } }) => path.is("Parameter") && hasMark(path, "value", index)) ?? false
  );
}
