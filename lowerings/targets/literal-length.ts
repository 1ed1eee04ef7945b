import type { ArrayLiteral, Expression, Node, Term } from "../../grammar/index.js";
import { binary, detached, instance, integer, make, member, typeOf } from "../build.js";
import type { Context } from "../context.js";
import { integerValue } from "../names/index.js";
import type { Path } from "../path.js";
import { HelperFile } from "../support/helper-file.js";
import helperText from "./literal-length.d?raw";

const HELPERS = new HelperFile(helperText);

/** The elements from one `index: value` up to the next. It ends at the sum of its three parts. */
interface Run {
  /** Its index, if that is no number. */
  readonly start?: Expression;
  count: number;
  /** The types of what may be a sequence, which only the compiler can count. */
  readonly sequences: Term[];
}

/** `[1, 2]` → `2`, `[4: 1, 2]` → `6`, `[E.c: 1]` → `E.c + 1`, `[0, args]` → `1 + AliasSeq!(typeof(args)).length` */
export function lengthOf(literal: Path<ArrayLiteral>, context: Context): Expression {
  const runs = runsOf(literal, context);
  const isCounted = ({ start, sequences }: Run) => !start && sequences.length === 0;
  const counted = runs.filter(isCounted).reduce((most, { count }) => Math.max(most, count), 0);
  const ends = runs.filter((run) => !isCounted(run)).map((run) => endOf(run, literal, context));
  if (counted > 0 || ends.length === 0) ends.unshift(integer(counted));
  if (ends.length === 1) return ends[0];
  return instance(context.helper(HELPERS, "__greatest", literal), ends);
}

function runsOf(literal: Path<ArrayLiteral>, { index }: Context): Run[] {
  const runs: Run[] = [{ count: 0, sequences: [] }];
  for (const element of literal.all("elements")) {
    const { node } = element;
    const run = runs[runs.length - 1];
    if (node.kind === "KeyValue") {
      const place = numberIn(node.key);
      runs.push({
        start: place === undefined ? detached(node.key) : undefined,
        count: (place ?? 0) + 1,
        sequences: [],
      });
    } else if (node.kind === "Expansion") {
      run.sequences.push(make("Expansion", { pattern: typeOf(node.pattern) }));
    } else if (node.kind !== "StructInitializer" && ["sequence", "unknown"].includes(index.meaningOf(element).kind)) {
      run.sequences.push(typeOf(node));
    } else {
      run.count++;
    }
  }
  return runs;
}

function numberIn(key: Node): number | undefined {
  const value = key.kind === "Literal" ? integerValue(key.text) : NaN;
  return Number.isSafeInteger(value) ? value : undefined;
}

function endOf({ start, count, sequences }: Run, at: Path, context: Context): Expression {
  const spread = () => member(instance(context.library("std.meta", "AliasSeq", at), sequences), "length");
  return binary("+", [
    ...(start ? [start] : []),
    ...(count > 0 ? [integer(count)] : []),
    ...(sequences.length > 0 ? [spread()] : []),
  ]);
}
