/**
 * The compiler is the model. Each overload that has the names gets a twin with its parameters in the written order, and
 * a positional call of the twins shows which one the named call means.
 */

import { expect, test } from "vitest";
import { COMPILERS, run, type Compiler } from "../support/compile.js";
import { lowered } from "../support/lower.js";
import { Dice, roundSeeds } from "../support/runs.js";

const PRELUDE = `import core.stdc.stdio : printf;
  struct Chosen { int tag; }
  struct S { int value; alias value this; }
  class Base {}
  class Derived : Base {}
  enum E { a }
  int i; long l; short sh; const int ci;
  string text; char[] letters; int[] numbers; const(int)[] view;
  S s; const S cs; Base base; Derived derived;
`;

/** Types that compete for the same arguments. `T` is deduced. */
const NUMBERS = {
  types: ["int", "long", "double", "short", "uint", "bool", "E", "T"],
  values: ["1", "1.5", "true", "E.a", "i", "l", "sh", "ci"],
};
const FAMILIES = [
  NUMBERS,
  NUMBERS,
  { types: ["string", "const(char)[]", "T", "T[]"], values: ['"a"', "text", "letters"] },
  { types: ["int[]", "const(int)[]", "T", "T[]"], values: ["[1, 2]", "numbers", "view"] },
  { types: ["S", "const S", "int", "T"], values: ["S()", "s", "cs"] },
  { types: ["Base", "Derived", "const Base", "T"], values: ["base", "derived", "null"] },
];

const functions = (overloads, name: string, first = "") =>
  overloads
    .map(
      ({ head, list, qualifier, tag }) =>
        `Chosen ${name}${head}(${first}${list}) ${qualifier} { return Chosen(${tag}); }`,
    )
    .join("\n");
const holder = (id, overloads) => `struct H${id} { ${functions(overloads, "f")} }`;

/** Each form declares the overloads, and gives what stands before the arguments. `held` qualifies an object. */
const FORMS = [
  { declare: (id, all) => functions(all, `f${id}`), callee: (id) => `f${id}` },
  { declare: (id, all) => functions(all, `f${id}`, "int self, "), callee: (id) => `i.f${id}` },
  { declare: (id, all) => `struct H${id} { static: ${functions(all, "f")} }`, callee: (id) => `H${id}.f` },
  {
    declare: (id, all) =>
      `struct H${id} { int tag; ${all.map(({ head, list, tag }) => `this${head}(${list}) { tag = ${tag}; }`).join("\n")} }`,
    callee: (id) => `H${id}`,
  },
  {
    isMethod: true,
    declare: (id, all, held) => `${holder(id, all)} ${held} H${id} h${id};`,
    callee: (id) => `h${id}.f`,
  },
  {
    isMethod: true,
    declare: (id, all, held) =>
      `${holder(id, all)} struct W${id} { H${id} inner; alias inner this; } ${held} W${id} h${id};`,
    callee: (id) => `h${id}.f`,
  },
  {
    isMethod: true,
    declare: (id, all, held) => `${holder(id, all)} ${held} H${id} h${id};`,
    callee: () => "f",
    opening: (id) => `with (h${id})`,
  },
];

function overloadOf(dice: Dice, tag: number, written, isMethod = false) {
  const parameters = written.map(({ name, family }) => ({
    name,
    type:
      dice.pick(["", "", "", "", "ref ", "lazy "]) + dice.pick<string>(family.types).replace("T", name.toUpperCase()),
  }));
  const deduced = parameters.flatMap(({ type }) => type.match(/[XY]/) ?? []);
  const head = deduced.length > 0 || dice.below(10) === 0 ? `(${deduced.join(", ")})` : "";
  const qualifier = isMethod ? dice.pick(["", "", "const", "inout"]) : "";
  const hasNames = dice.below(4) > 0;
  if (!hasNames) parameters[0].name = "other";
  const inOrder = (ordered) => ({
    tag,
    head,
    qualifier,
    list: ordered.map(({ type, name }) => `${type} ${name}`).join(", "),
    signature: `${head}${ordered.map(({ type }) => type).join()}${qualifier}`.replace(/[XY]/g, "T"),
  });
  return { declared: inOrder(dice.shuffle(parameters)), twins: hasNames ? [inOrder(parameters)] : [] };
}

function caseOf(dice: Dice, id: number) {
  const form = dice.pick(FORMS);
  const written = ["x", "y"].slice(dice.below(4) === 0 ? 1 : 0).map((name) => {
    const family = dice.pick(FAMILIES);
    return { name, family, value: dice.pick(family.values) };
  });
  const overloads = [0, 1, 2].slice(dice.below(2)).map((tag) => overloadOf(dice, tag, written, form.isMethod));
  const [declared, twins] = [overloads.map((one) => one.declared), overloads.flatMap((one) => one.twins)];
  const areDistinct = (all) => new Set(all.map(({ signature }) => signature)).size === all.length;
  if (twins.length === 0 || !areDistinct(declared) || !areDistinct(twins)) return caseOf(dice, id);

  const held = dice.pick(["", "", "const"]);
  const code = (all, list: string[]) => {
    const call = `${form.callee(id)}(${list.join(", ")}).tag`;
    return `${form.declare(id, all, held)}
      int case${id}() { ${form.opening?.(id) ?? ""} {
        static if (__traits(compiles, { return ${call}; })) return ${call}; else return -1;
      } }`;
  };
  return {
    named: code(
      declared,
      written.map(({ name, value }) => `${name}: ${value}`),
    ),
    positional: code(
      twins,
      written.map(({ value }) => value),
    ),
  };
}

/** The tag of the overload that each case runs, or -1 where its call does not compile. */
async function choicesIn(cases: string[], compiler: Compiler) {
  const main = `void main() { ${cases.map((_, id) => `printf("%d ", case${id}());`).join("\n")} }`;
  const printed = await run({ "main.d": lowered([PRELUDE, ...cases, main].join("\n")) }, compiler);
  return printed.trim().split(" ").map(Number);
}

test.each(roundSeeds(2))(
  "a named call runs the overload that the compiler would choose, or is refused, with seed %i",
  async (roundSeed) => {
    const dice = new Dice(roundSeed);
    const cases = Array.from({ length: 120 }, (_, id) => caseOf(dice, id));
    const compiler = COMPILERS[roundSeed % COMPILERS.length];
    const expected = await choicesIn(
      cases.map(({ positional }) => positional),
      compiler,
    );
    const actual = await choicesIn(
      cases.map(({ named }) => named),
      compiler,
    );

    const valid = [...cases.keys()].filter((id) => expected[id] >= 0);
    const accepted = valid.filter((id) => actual[id] >= 0);
    expect(accepted.filter((id) => actual[id] !== expected[id]).map((id) => cases[id].named)).toEqual([]);
    expect(valid.length).toBeGreaterThan(cases.length / 3);
    expect(accepted.length).toBeGreaterThan(valid.length * 0.8);
  },
);
