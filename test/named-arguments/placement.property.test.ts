import { expect, test } from "vitest";
import { COMPILERS, run } from "../support/compile.js";
import { lowered } from "../support/lower.js";
import { Dice, roundSeeds } from "../support/runs.js";

const NAMES = ["a", "b", "c", "d", "e"];

/** Each form declares `f` around a signature, and says how it is called. `hide` keeps a type from dlower. */
const FORMS = [
  { declare: (id, all) => all(`string f${id}`), callee: (id) => `f${id}` },
  { declare: (id, all) => all(`string f${id}`, "(T = long)"), callee: (id) => `f${id}` },
  { declare: (id, all) => `struct S${id} { ${all("string f")} }`, callee: (id) => `S${id}().f` },
  { declare: (id, all) => `class C${id} { ${all("string f")} }`, callee: (id) => `hide(new C${id}).f` },
  { declare: (id, all) => `struct S${id} { ${all("string f", "(T = long)")} }`, callee: (id) => `hide(S${id}()).f` },
];

function parameterOf(dice: Dice, name: string, place: number) {
  const value = 900 + place;
  const storage = dice.pick(["", "", "", "ref ", "lazy "]);
  const defaults = storage === "ref " ? [`cells[${place}]`] : [`${value}`, `computed(${value})`, `base + ${place}`];
  return { name, storage, value, fallback: dice.below(2) === 0 ? dice.pick(defaults) : undefined };
}

/** A function that tells which overload ran, and what each parameter got. */
function overloadOf(tag: string, type: string, parameters, head: string, templateList = "") {
  const list = parameters.map(
    ({ storage, name, fallback }) => `${storage}${storage ? "int" : type} ${name}${fallback ? ` = ${fallback}` : ""}`,
  );
  const values = parameters.map(({ name }) => `, " ", ${name}`).join("");
  return `${head}${templateList}(${list.join(", ")}) { return text("${tag}"${values}); }`;
}

/** Shuffled runs of parameters: a run opens with a name, and its other arguments may go without. */
function argumentsOf(dice: Dice, parameters) {
  const runs: string[][] = [];
  const received = parameters.map(({ name, storage, fallback, value }, place) => {
    if (fallback && place < parameters.length - 1 && dice.below(2) === 0) {
      runs.push([]);
      return value;
    }
    const code = storage === "ref " ? `locals[${place}]` : `${100 + place}`;
    if (runs.at(-1)?.length && dice.below(3) === 0) runs.at(-1)?.push(code);
    else runs.push([`${name}: ${code}`]);
    return 100 + place;
  });
  return { written: dice.shuffle(runs).flat().join(", "), received };
}

function caseOf(dice: Dice, id: number) {
  const names = dice.shuffle(NAMES).slice(dice.below(4));
  const parameters = names.map((name, place) => parameterOf(dice, name, place));
  // A rival has other names, and often matches the positional call better.
  const rival = names.map((name) => ({ name: `other_${name}`, storage: "" }));
  const hasRival = dice.below(2) === 0 && parameters.some(({ storage }) => !storage);
  const all = (head: string, templateList?: string) =>
    overloadOf("chosen", "long", parameters, head, templateList) +
    (hasRival ? overloadOf("rival", "int", rival, head) : "");
  const form = dice.pick(FORMS);
  const { written, received } = argumentsOf(dice, parameters);
  return {
    declaration: form.declare(id, all),
    statement: `writeln(${form.callee(id)}(${written}));`,
    expected: `chosen ${received.join(" ")}`,
  };
}

test.each(roundSeeds(1))("every argument reaches its parameter, with seed %i", async (roundSeed) => {
  const dice = new Dice(roundSeed);
  const cases = Array.from({ length: 60 }, (_, id) => caseOf(dice, id));
  const code = lowered(`import std.conv : text; import std.stdio : writeln;
      enum base = 900;
      int[5] cells = [900, 901, 902, 903, 904], locals = [100, 101, 102, 103, 104];
      int computed(int value) { return value; }
      auto hide(T)(T value) { return value; }
      ${cases.map(({ declaration }) => declaration).join("\n")}
      void main() {
        ${cases.map(({ statement }) => statement).join("\n")}
      }`);
  const printed = await run({ "main.d": code }, COMPILERS[roundSeed % COMPILERS.length]);
  const lines = printed.trimEnd().split("\n");
  expect(cases.map(({ statement }, id) => [statement, lines[id]])).toEqual(
    cases.map(({ statement, expected }) => [statement, expected]),
  );
});
