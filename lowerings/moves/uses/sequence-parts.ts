import type { Node, Range } from "../../../grammar/index.js";
import { getOrCreate } from "../../support/cache.js";
import { unitOf } from "./positions.js";
import type { Mention, Variable } from "./variables.js";

/**
 * A sequence parameter that is only used in parts that don't overlap, such as `args[0]` and `args[1 .. $]`, counts as
 * one variable for each part. Any other variable stays whole.
 */
export function partsOf(variable: Variable): Variable[] {
  if (!variable.isSequence || !variable.declarations[0].is("Parameter")) return [variable];
  const parts = new Map<string, Range & { mentions: Mention[] }>();
  for (const mention of variable.mentions) {
    const elements = elementsNamedBy(mention);
    if (!elements) return [variable];
    getOrCreate(parts, `${elements.start} ${elements.end}`, () => ({ ...elements, mentions: [] })).mentions.push(
      mention,
    );
  }
  const sorted = [...parts.values()].sort((left, right) => left.start - right.start);
  const areApart = sorted.slice(1).every(({ start }, place) => sorted[place].end <= start);
  return areApart ? sorted.map(({ mentions }) => variable.narrowedTo(mentions)) : [variable];
}

function elementsNamedBy(mention: Mention): Range | undefined {
  const { node } = unitOf(mention).path;
  if (node.kind !== "IndexExpression" || node.arguments.length !== 1) return undefined;
  const [which] = node.arguments;
  const start = boundOf(which.kind === "Interval" ? which.lower : which);
  if (start === undefined) return undefined;
  const end = which.kind === "Interval" ? boundOf(which.upper) : start + 1;
  return end === undefined ? undefined : { start, end };
}

function boundOf(node: Node): number | undefined {
  if (node.kind === "KeywordExpression" && node.keyword === "$") return Infinity;
  return node.kind === "Literal" && /^\d+$/.test(node.text) ? Number(node.text) : undefined;
}
