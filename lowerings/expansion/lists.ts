import { childrenAt, nodesOf, type Node, type Term } from "../../grammar/index.js";
import { instance, member, mixin, quoted, typeOf } from "../build.js";
import type { Context } from "../context.js";
import type { Replacement } from "../lowering.js";
import { insideParentheses } from "../parentheses.js";
import { Path } from "../path.js";
import { isAliasable, isRecursive } from "./access.js";
import { helper } from "./helpers.js";
import { checkLeaves } from "./misuse.js";
import { Pattern } from "./pattern.js";
import { placeOf, type Place } from "./places.js";
import { mixIn, textOf } from "./quotation.js";

/** The pattern of `pattern...`, without the parentheses around either, which only group. */
export function patternOf(node: Node, path: Path, context: Context): Pattern | undefined {
  if (node.kind === "ParenthesizedExpression" && path.is("ParenthesizedExpression"))
    return patternOf(node.inner, path.get("inner"), context);
  if (node.kind !== "Expansion" || !path.is("Expansion")) return undefined;
  let [term, termPath]: [Term, Path] = [node.pattern, path.get("pattern")];
  while (term.kind === "ParenthesizedExpression" && termPath.is("ParenthesizedExpression"))
    [term, termPath] = [term.inner, termPath.get("inner")];
  const pattern = new Pattern(term, termPath, context);
  checkLeaves(pattern.leaves, { path, context });
  return pattern;
}

/** Lowers an expansion that is no statement, together with the parentheses around it. */
export function lowerExpansion(node: Node, path: Path, context: Context): Replacement {
  // The parentheses of `i"$(…)"` are the string's own.
  const isGrouped = path.parent?.is("ParenthesizedExpression") && !path.parent.parent?.is("InterpolatedString");
  if (isGrouped || path.parent?.is("InterpolatedString")) return undefined;
  const place = placeOf(path);
  const pattern = place === "statement" ? undefined : patternOf(node, path, context);
  if (!pattern) return undefined;

  const itself = place === "operand" || place === "written" ? undefined : sequenceItself(pattern);
  return itself ?? listIn(place, pattern, path);
}

function listIn(place: Place, pattern: Pattern, path: Path): Replacement {
  const { context } = pattern;
  switch (place) {
    case "variables":
      return undefined;
    case "values":
      return writtenOut(pattern) ?? listText(pattern, mayFollowValues(path, context) ? "__listAfterValues" : "__list");
    case "text":
      return listText(pattern);
    case "symbols":
      return mapped(pattern) ?? writtenOut(pattern) ?? aliasSequence(pattern);
    case "sequence":
      return mapped(pattern) ?? writtenSequence(pattern) ?? aliasSequence(pattern);
    case "typeof":
      return member(aliasSequence(pattern, typeOf), "init");
    case "written": {
      const copies = writtenOut(pattern);
      if (copies?.length) return copies;
      throw context.error(path, "misplaced-expansion", "a `...` can stand here only if its length is short and known");
    }
    case "value": {
      const message =
        "only an `auto` statement of its own can hold this `...` list; make it a tuple, `(pattern...,)`, or an array, or expand the whole statement";
      throw context.error(path, "misplaced-expansion", message);
    }
    default: {
      const message = "a `...` gives a list, but one value must stand here; put parentheses around the whole pattern";
      throw context.error(path, "misplaced-expansion", message);
    }
  }
}

/** `args...` → `args` */
function sequenceItself(pattern: Pattern): Term | undefined {
  const leaf = pattern.onlyLeaf;
  if (!leaf) return undefined;
  pattern.context.explain("The pattern is the sequence itself.");
  if (leaf.isSure) return pattern.node;
  const text = helper("__whole", [quoted(pattern.node), pattern.lengthOf(leaf)], pattern);
  return mixin([helper("__thisLine", [], pattern), text]);
}

/** `f(xs)...` → `f(xs[0]), f(xs[1])` */
function writtenOut(pattern: Pattern): Term[] | undefined {
  const copies = pattern.writtenOut();
  if (copies) pattern.context.explain(`The length is known to be ${copies.length}, so the list is written out.`);
  return copies;
}

/** `(Ts[])...` → `AliasSeq!(Ts[0][], Ts[1][])` */
function writtenSequence(pattern: Pattern): Term | undefined {
  const copies = writtenOut(pattern);
  return copies && instance(pattern.context.library("std.meta", "AliasSeq", pattern.path), copies);
}

/** `F!Ts...` → `staticMap!(F, Ts)` */
function mapped(pattern: Pattern): Term | undefined {
  const { node, path, context, leaves } = pattern;
  if (node.kind !== "TemplateInstance" || !path.is("TemplateInstance") || node.arguments.length !== 1) return undefined;
  if (!pattern.isSure || leaves.length !== 1 || leaves[0].path.node !== path.node.arguments[0]) return undefined;
  if (!isAliasable(leaves[0], context) || isRecursive(path.get("name"), context)) return undefined;
  context.explain("One template is applied to each element, which is what `staticMap` does.");
  return instance(context.library("std.meta", "staticMap", path), [node.name, node.arguments[0]]);
}

/** `f(args)...` → `__list!("f(args", args.length, ")")`, for the expression around it to mix in. */
function listText(pattern: Pattern, joiner = "__list", around = (code: Term) => code): Term {
  return textOf([helper(joiner, [quoted(around(pattern.cut()))], pattern)]);
}

/** Whether an item may be next to a sequence of values before it, once the expansions between them are empty. */
function mayFollowValues({ parent, key, index = 0 }: Path, context: Context): boolean {
  const items = parent ? nodesOf(childrenAt(parent.node, key)) : [];
  for (let place = index - 1; place >= 0; place--) {
    const item = insideParentheses(new Path(items[place], parent, key, place));
    const meaning = context.index.meaningOf(item.is("Expansion") ? item.get("pattern") : item);
    if (meaning.kind === "unknown" || (meaning.kind === "sequence" && meaning.holds !== "type")) return true;
    if (!item.is("Expansion")) return false;
  }
  return false;
}

/** `(Ts[])...` → `mixin("__Elements!(", __list!("Ts", Ts.length, "[]"), ")")` */
function aliasSequence(pattern: Pattern, around?: (code: Term) => Term): Term {
  return mixIn(helper("__Elements", [listText(pattern, "__list", around)], pattern), pattern);
}
