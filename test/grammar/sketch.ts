import { childKeys, childrenAt, forEachNode, nodesOf, parse, Source, SourceError } from "../../grammar/index.js";

/** Parses all of a text, and fails on a second reading. */
export function parseWhole(text: string, options = {}) {
  const onAmbiguity = (symbol: string) => {
    throw new Error(`two readings of a ${symbol} in: ${text.slice(0, 200)}`);
  };
  const file = parse(new Source(text), { onAmbiguity, ...options });
  forEachNode(file.module, () => true);
  return file;
}

/** A tree in one line: `Call(f, Binary[+](a, b))`. A leaf is its source text. */
export function sketch(node, text: string): string {
  const children = childKeys(node).flatMap((key) => nodesOf(childrenAt(node, key)));
  if (childKeys(node).length === 0) return text.slice(node.start, node.end);
  const operator = node.operators?.join(" ") ?? node.operator;
  const name = node.kind.replace(/Expression$/, "") + (operator ? `[${operator}]` : "");
  return `${name}(${children.map((child) => sketch(child, text)).join(", ")})`;
}

export function declarations(text: string) {
  return parseWhole(text).module.items.nodes.map((node) => sketch(node, text));
}

export function statementNodes(code: string) {
  const text = `unittest { ${code} }`;
  return { text, nodes: parseWhole(text).module.items.nodes[0].body.items.nodes };
}

export function statements(code: string) {
  const { text, nodes } = statementNodes(code);
  return nodes.map((node) => sketch(node, text));
}

export function expression(code: string) {
  const { text, nodes } = statementNodes(`return ${code};`);
  return sketch(nodes[0].value, text);
}

/** `line:column: message` */
export function errorIn(text: string) {
  try {
    parseWhole(text);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const { line, column } = error.diagnostic.source.position(error.diagnostic.start);
    return `${line}:${column}: ${error.message}`;
  }
  return "no error";
}
