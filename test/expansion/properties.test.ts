import { expect, test } from "vitest";
import { COMPILERS, run } from "../support/compile.js";
import { lowered } from "../support/lower.js";
import { Dice, propertyRuns } from "../support/runs.js";
import { Patterns } from "./patterns.js";

const STATEMENTS = 12;
/** Empty, single, written out and too long for that. */
const LENGTHS = [0, 1, 3, 9];

const PRELUDE = `import std.meta : AliasSeq;

long[] log;
long note(long x) { log ~= x; return x; }
long mixArray(long[] xs) { long all; foreach (x; xs) all = all * 31 + x; return all; }
long mix(long[] xs...) { return note(mixArray(xs)); }

struct Mixer
{
    long value;
    this(long[] xs...) { value = mix(xs); }
    long opIndex(long[] xs...) { return mix(xs); }
}

struct Packed(Ts...) { Ts expand; alias expand this; }
`;

/** Each statement runs with `...` and written out, and both must log the same values in the same order. */
function checksFor(length: number, dice: Dice) {
  const patterns = new Patterns(dice, length);
  const list = (item: (place: number) => string) => Array.from({ length }, (_, place) => item(place));
  const numbers = () => list(() => `${dice.below(6)}${dice.pick(["", "L"])}`).join();
  const checks = Array.from({ length: STATEMENTS }, () => {
    const { extended, at } = patterns.statement();
    return `{
        log = null; counter = 0; ${at(0)}
        const expected = log;
        log = null; counter = 0; ${extended}
        assert(log == expected, ${JSON.stringify(extended)});
    }`;
  });
  return `
    struct Record${length} { ${list((place) => `int field${place} = ${dice.below(6)};`).join(" ")} }

    void check${length}(P, Args...)(P packed, Args args)
    {
        alias known = AliasSeq!(${numbers()});
        static struct Hidden { mixin("alias hidden = AliasSeq!(${numbers()}); enum hiddenOne = 2;"); }
        Record${length} record;
        int k = 4, counter;
        int[2] array = [1, 2];
        ${checks.join("\n").replace(/\bhidden/g, "Hidden.hidden")}
    }

    static this() { check${length}(Packed!(${list(() => "long").join()})(${numbers()}), ${numbers()}); }`;
}

const { numRuns, seed } = propertyRuns(2);

test.each(Array.from({ length: numRuns }, (_, run) => [seed + run, COMPILERS[run % COMPILERS.length]] as const))(
  "generated patterns mean what their written-out forms do (seed %i, %s)",
  async (seed, compiler) => {
    const dice = new Dice(seed);
    const main = "void main() { import core.stdc.stdio : puts; puts(`done`); }";
    const program = [PRELUDE, ...LENGTHS.map((length) => checksFor(length, dice)), main].join("\n");
    expect(await run({ "main.d": lowered(program) }, compiler)).toBe("done\n");
  },
);
