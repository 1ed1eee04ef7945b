import { forEachNode } from "../../grammar/index.js";
import type { Context } from "../context.js";
import type { Path } from "../path.js";
import { isProbe } from "../probes.js";

/**
 * Whether the program itself keeps the code from a compiler that lacks it: under a test of `__VERSION__`, in
 * `version (none)`, or in a probe such as `__traits(compiles, …)`. There, what front end 2.100 can parse is plain D.
 */
export function isGuarded(at: Path, context: Context): boolean {
  for (let path = at; path.parent; path = path.parent) {
    const { parent } = path;
    if (isProbe(parent)) return true;
    if (!parent.is("ConditionalCompilation")) continue;
    const condition = parent.get("condition");
    if (condition.is("VersionCondition") && condition.node.tag === "none" && path.key === "consequent") return true;
    if (condition.is("StaticIfCondition") && testsCompiler(condition.get("test"), context)) return true;
  }
  return false;
}

/** Also through a constant, as in `enum hasRvalue = __VERSION__ >= 2111;`. */
function testsCompiler(test: Path, { index }: Context): boolean {
  const names: string[] = [];
  if (asksCompiler(test, names)) return true;
  return names.some((name) =>
    index.lookup(name, test).definitions.some(({ kind, path }) => kind === "variable" && asksCompiler(path, [])),
  );
}

function asksCompiler({ node: root }: Path, names: string[]): boolean {
  let asks = false;
  forEachNode(root, (node) => {
    if (node.kind === "Identifier") names.push(node.name);
    asks ||= node.kind === "KeywordExpression" && node.keyword === "__VERSION__";
  });
  return asks;
}
