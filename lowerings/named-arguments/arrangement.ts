import type { CalleeParameter, NameIndex, WrittenArgument } from "../names/index.js";

/** One stretch of a positional argument list. The numbers are indices of parameters and of written arguments. */
export type Slot =
  /** The parameter is not known behind a sequence. */
  | { readonly kind: "argument"; readonly argument: number; readonly parameter?: number }
  | { readonly kind: "default"; readonly parameter: number }
  /** The defaults up to `end` that are left when the arguments of `run` have spread from `start` on. */
  | { readonly kind: "remainder"; readonly run: readonly number[]; readonly start: number; readonly end: number };

/** A named argument with the unnamed ones after it, or the unnamed ones that open the list. They stay together. */
interface Run {
  readonly start: number;
  readonly members: number[];
}

/**
 * The positional list for parameters that fit the arguments' names. There is none if it depends on how many
 * parameters a sequence declares.
 */
export function arrange(
  parameters: readonly CalleeParameter[],
  written: readonly WrittenArgument[],
  index: NameIndex,
): Slot[] | undefined {
  const runs = runsOf(parameters, written);
  const slots: Slot[] = [];
  for (const [place, run] of runs.entries()) {
    const end = runs.at(place + 1)?.start;
    const { members, reached } = spread(run, parameters, written);
    slots.push(...members);
    if (end === undefined) break;
    if (reached !== undefined) {
      for (let parameter = reached; parameter < end; parameter++) {
        if (parameters[parameter].arity !== "deduced") slots.push({ kind: "default", parameter });
      }
    } else if (!leavesNoGap(run, parameters.slice(run.start, end), written, index)) {
      if (parameters.slice(0, end).some(({ arity }) => arity !== "one")) return undefined;
      slots.push({ kind: "remainder", run: run.members, start: run.start, end });
    }
  }
  return slots;
}

function runsOf(parameters: readonly CalleeParameter[], written: readonly WrittenArgument[]): Run[] {
  const indexOf = new Map(parameters.map(({ name }, index) => [name, index]));
  const runs: Run[] = [{ start: 0, members: [] }];
  for (const [argument, { name }] of written.entries()) {
    if (name === undefined) runs[runs.length - 1].members.push(argument);
    else runs.push({ start: indexOf.get(name) ?? 0, members: [argument] });
  }
  return runs.sort((left, right) => left.start - right.start);
}

/** `reached` is the first parameter that the run leaves alone, if that is certain. */
function spread(
  run: Run,
  parameters: readonly CalleeParameter[],
  written: readonly WrittenArgument[],
): { members: Slot[]; reached: number | undefined } {
  let next: number | undefined = run.start;
  const members = run.members.map((argument): Slot => {
    const parameter = next;
    const { count } = written[argument];
    if (next !== undefined && parameters.at(next)?.arity !== "deduced") {
      const isCertain =
        count !== undefined && parameters.slice(next, next + count).every(({ arity }) => arity === "one");
      next = isCertain ? next + count : undefined;
    }
    return { kind: "argument", argument, parameter };
  });
  return { members, reached: next };
}

/** Whether every valid program fills the parameters exactly. What surely is a sequence is counted all the same. */
function leavesNoGap(
  { members }: Run,
  covered: readonly CalleeParameter[],
  written: readonly WrittenArgument[],
  index: NameIndex,
): boolean {
  const isNamed = written[members[0]].name !== undefined;
  const spreads = ({ count, value }: WrittenArgument) =>
    count === undefined &&
    (index.meaningOf(value).kind === "sequence" ||
      (value.is("MemberExpression") && "name" in value.node.member && value.node.member.name === "expand"));
  return (
    covered.every(({ optional }, place) => !optional || (isNamed && place === 0)) &&
    !members.some((argument) => spreads(written[argument]))
  );
}
