import { expect, test } from "vitest";
import { parse, Source } from "../grammar/index.js";
import { ascent, isWithinIndexing, wholeChoice } from "../lowerings/ascent.js";
import { Path } from "../lowerings/path.js";

const CODE = `struct S { void f() {
    if (a) b(); else if (c) { if (d) e = x ? y : z ? g.h(() { i.j(k).l; }).m : n; } else o();
    static if (p) q[r][s.t] = 1; else version (u) v[w()];
} }`;

const withAllBelow = (path) => [path, ...path.children().flatMap(withAllBelow)];
const withAllAbove = (path) => (path ? [...withAllAbove(path.parent), path] : []);
const paths = withAllBelow(new Path(parse(new Source(CODE)).module));

test("skipping a chain finds the same ancestor at every depth as climbing it", () => {
  expect(Math.max(...paths.map(({ depth }) => depth))).toBeGreaterThan(15);
  for (const path of paths) {
    for (const [depth, ancestor] of withAllAbove(path).entries()) expect(path.ancestorAt(depth)).toBe(ancestor);
  }
});

test.each([
  ["BlockStatement"],
  ["IfStatement"],
  ["FunctionLiteral", "CallExpression"],
  ["AssignExpression"],
  ["IndexExpression"],
])("and the same closest %s", (...kinds) => {
  for (const path of paths) {
    expect(path.closest(...kinds)).toBe(withAllAbove(path.parent).findLast(({ node }) => kinds.includes(node.kind)));
  }
});

test("every arm of a long `?:` chain finds the whole, and all of them together climb it about once", () => {
  const arms = 400;
  const chain = withAllBelow(new Path(parse(new Source(`int x = ${"c ? v : ".repeat(arms)}v;`)).module));
  const whole = chain.find((path) => path.is("ConditionalExpression"));
  const named = (name) => chain.filter(({ node }) => node.name === name);
  expect(named("v").filter((path) => wholeChoice(path) === whole)).toHaveLength(arms + 1);
  expect(named("c").filter((path) => wholeChoice(path) === path)).toHaveLength(arms);

  let steps = 0;
  const toRoot = ascent(() => ++steps > 0);
  for (const path of named("v").reverse()) expect(toRoot(path)).toBe(chain[0]);
  expect(steps).toBeLessThan(arms * 40);
});

test("an indexing is seen from anywhere below it, also through other links", () => {
  const within = paths.filter((path) => path.is("Identifier") && isWithinIndexing(path));
  expect(within.map(({ node }) => node.name).join("")).toBe("qrstvw");
});
