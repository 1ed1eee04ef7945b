import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../support/compile.js";
import { indexed, label } from "./support.js";

/** Each `#` becomes a function `f` that takes only its own tag, so the compiler can tell which overloads a use sees. */
const imports = (...modules: string[]) => modules.flatMap((name) => [`import ${name};`, `static import ${name};`]);
const some = (...choices: string[]) => fc.oneof({ weight: 2, arbitrary: fc.constant("") }, fc.constantFrom(...choices));
const all = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(" "));
const text = (code: string) => fc.constant(code);

const member = () => all(some("#", "private #", "mixin M;"), some(...imports("$a", "$b", "$c"), "import $d : f;"));
const statement = () => some("mixin M;", ...imports("$a", "$b", "$c"));
const local = fc.oneof({ weight: 5, arbitrary: text("") }, fc.constantFrom("#", "import $d : f;"));

const worlds = fc.record({
  d: text("#"),
  c: all(fc.constantFrom("#", "private #", ""), some("public import $d;", "import $d;", "public import $a;")),
  b: all(
    some("#", "private #", "import $d : f;", "public import $d : f;"),
    some("public import $c;", "public: import $d;"),
  ),
  a: all(fc.constantFrom("#", "private #", ""), some("public import $b;", "public import $c, $d;")),
  bases: all(
    text("mixin template M() {"), some("#", "import $d;", "import $d : f;"),
    text("} class Root {"), member(), text("} class Base : Root {"), member(),
    text("} struct Inner {"), member(), text("} struct Subject { Inner inner; alias inner this;"), member(), text("}"),
  ), // prettier-ignore
  main: all(
    text("import $bases;"), member(), some(...imports("$a", "$b")),
    text("class C"), some(": Base"), text("{"), member(), some("Inner inner; alias inner this;"),
    text("void g(Subject s) {"), statement(), local, some("with (s)"),
    text("{"), statement(), text("PROBE"), statement(), text("} } }"),
  ), // prettier-ignore
});

const TAGS = 16;

test("the index sees the overloads that the compiler sees", async () => {
  const files = { "tags.d": "struct Tag(int n) {}" };
  const answers = fc.sample(worlds, { seed: 1, numRuns: 500 }).map((world, number) => {
    let tags = 0;
    const declare = () => `static void /*${tags}*/f(Tag!${tags++}) {}`;
    const spell = (code: string) => code.replaceAll("$", `w${number}`).replaceAll("#", declare);
    const modules = Object.fromEntries(
      Object.entries(world).map(([name, code]) => [
        `w${number}${name}`,
        spell(`module $${name}; import tags; ${code}`),
      ]),
    );
    for (const [name, code] of Object.entries(modules)) {
      const report = `static if (__traits(compiles, f(Tag!n()))) pragma(msg, ${number}, " ", n);`;
      files[`${name}.d`] = code.replace("PROBE", `static foreach (n; 0 .. ${TAGS}) ${report}`);
    }
    const { index, probes } = indexed(modules[`w${number}main`].replace("PROBE", "probe(f);"), {
      ...modules,
      tags: files["tags.d"],
    });
    return { modules, lookup: index.resolve(probes[0]) };
  });

  const { status, output } = await check(files);
  expect(status, output).toBe(0);
  const known = [...answers.entries()].filter(([, { lookup }]) => lookup.status !== "unknown");
  expect(known.length).toBeGreaterThan(answers.length * 0.9);
  let compared = 0;
  for (const [number, { modules, lookup }] of known) {
    const seen = Array.from(output.matchAll(new RegExp(`^${number} (\\d+)$`, "gm")), ([, tag]) => tag);
    // Where the use is an error, as for a private member, no answer can change what a program means.
    if (seen.length === 0) continue;
    compared++;
    expect(lookup.definitions.map(label).sort(), JSON.stringify(modules, undefined, 1)).toEqual(seen.sort());
  }
  expect(compared).toBeGreaterThan(answers.length / 2);
}, 120_000);
