/** One form for the patterns of declarations, loops and parameters, and for the left side of an assignment. */

import type { Attribute, Binding, Expression, Node, Parameter, Type } from "../../../grammar/index.js";
import { hasKeyword } from "../../names/index.js";
import type { Path } from "../../path.js";

/** A node as this lowering left it, with the path of what it was before, about which the name index can be asked. */
export interface Lowered<N extends Node = Node> {
  readonly node: N;
  readonly path: Path;
}

export interface Pattern {
  readonly path: Path;
  readonly parts: readonly Part[];
}

/** A part with neither a target nor a pattern discards. */
export interface Part {
  readonly path: Path;
  /** The name that it declares, or the lvalue that it is stored in. */
  readonly target?: Expression;
  readonly pattern?: Pattern;
  /** Its own, after those of the patterns around it. */
  readonly attributes: readonly Attribute[];
  readonly type?: Type;
  readonly isRest: boolean;
}

/** The elements of a literal or a pattern that has not been replaced. */
export function elementsOf({ node, path }: Lowered): Lowered[] {
  const paths = path.children();
  return "elements" in node ? node.elements.map((element, index) => ({ node: element, path: paths[index] })) : [];
}

export function withoutParentheses(term: Lowered): Lowered {
  const { node, path } = term;
  const isWrapped = node.kind === "ParenthesizedExpression" && path.is("ParenthesizedExpression");
  return isWrapped ? withoutParentheses({ node: node.inner, path: path.get("inner") }) : term;
}

/** Reads a `TuplePattern`, or a `TupleLiteral` that is assigned to. */
export function readPattern(pattern: Lowered, attributes: readonly Attribute[] = []): Pattern {
  return { path: pattern.path, parts: elementsOf(pattern).map((element) => readPart(element, attributes)) };
}

function readPart(element: Lowered, around: readonly Attribute[]): Part {
  const { node, path } = withoutParentheses(element);
  const part = { path, attributes: around, isRest: false };
  if (node.kind === "Binding") return readBinding({ node, path }, around);
  if (node.kind === "TupleLiteral") return { ...part, pattern: readPattern({ node, path }) };
  if (node.kind === "RestMarker") return { ...part, isRest: true };
  if (node.kind !== "Expansion" || !path.is("Expansion")) return { ...part, target: unlessDiscard(node as Expression) };
  return { ...part, path: path.get("pattern"), target: unlessDiscard(node.pattern as Expression), isRest: true };
}

export function readBinding({ node, path }: Lowered<Binding | Parameter>, around: readonly Attribute[] = []): Part {
  const isRepeated = (own: Attribute) =>
    own.kind === "KeywordAttribute" && hasKeyword({ attributes: around }, own.keyword);
  const attributes = [...around, ...node.attributes.filter((own) => !isRepeated(own))];
  const patternPath = path.is("Binding", "Parameter") ? path.get("pattern") : undefined;
  return {
    path,
    target: node.name && unlessDiscard(node.name),
    pattern: node.pattern && patternPath && readPattern({ node: node.pattern, path: patternPath }, attributes),
    attributes,
    type: node.type,
    isRest: node.kind === "Binding" && node.rest,
  };
}

function unlessDiscard(target: Expression): Expression | undefined {
  return target.kind === "Identifier" && target.name === "_" ? undefined : target;
}

/** The parts that hold no further pattern, from left to right. */
export function leavesOf({ parts }: Pattern): Part[] {
  return parts.flatMap((part) => (part.pattern ? leavesOf(part.pattern) : part));
}

export function namesIn(pattern: Pattern): Set<string> {
  return new Set(leavesOf(pattern).flatMap(({ target }) => (target?.kind === "Identifier" ? target.name : [])));
}

export function isReference(part: Pick<Part, "attributes">): boolean {
  return hasKeyword(part, "ref");
}

export function withoutKeywords(attributes: readonly Attribute[], ...keywords: string[]): Attribute[] {
  return attributes.filter((one) => one.kind !== "KeywordAttribute" || !keywords.includes(one.keyword));
}
