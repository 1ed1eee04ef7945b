import { kindSet, TYPE_QUALIFIERS } from "../../grammar/index.js";
import type { FunctionDeclaration, Statement, Tokens } from "../../grammar/index.js";
import { block, returning, statement } from "../build.js";
import type { Lowering, Trigger } from "../lowering.js";
import { hasKeyword } from "../names/index.js";

const TRAILING_KEYWORDS = kindSet(...TYPE_QUALIFIERS, "nothrow", "pure", "ref", "return", "scope", "throw", "__rvalue");
/** What may stand before a function's last parentheses, but not before a function literal's. */
const BEFORE_SIGNATURE = kindSet("identifier", "this", ")", "in", "out", "if");

function endsSignature(tokens: Tokens, arrow: number): boolean {
  let last = arrow - 1;
  while (TRAILING_KEYWORDS[tokens.kinds[last]] || tokens.is(last - 1, "@")) last -= tokens.is(last - 1, "@") ? 2 : 1;
  if (!tokens.is(last, ")")) return tokens.is(last, "}") || tokens.is(last - 1, "!");
  const before = tokens.partners[last] - 1;
  return (
    BEFORE_SIGNATURE[tokens.kinds[before]] === 1 ||
    tokens.is(before, "@") ||
    tokens.is(before - 3, "@") ||
    tokens.is(before - 2, "@")
  );
}

const triggers: Trigger[] = [{ token: "=>", test: endsSignature }];

function isConstructor(node: FunctionDeclaration): boolean {
  return node.role === "constructor" && !hasKeyword(node, "static");
}

/** `int f() in (ok) => e;` → `int f() in (ok) do { return e; }` */
function withBlock(node: FunctionDeclaration): FunctionDeclaration | undefined {
  if (node.body?.kind !== "ShortenedBody") return undefined;
  const only: Statement = node.role === "function" ? returning(node.body.value) : statement(node.body.value);
  return { ...node, bodyKeyword: node.contracts.length > 0 ? "do" : undefined, body: block([only]) };
}

export const shortenedBodies: Lowering = {
  name: "shortened bodies",
  example: "int f() => e;",
  description: "Writes the `=>` body as a block that returns the value.",
  since: 2101,
  triggers,
  visitor: { FunctionDeclaration: (node) => (isConstructor(node) ? undefined : withBlock(node)) },
};

export const shortenedConstructors: Lowering = {
  name: "shortened constructors",
  example: "this(int a) => set(a);",
  description: "Writes the constructor's `=>` body as a block.",
  since: 2111,
  triggers,
  visitor: { FunctionDeclaration: (node) => (isConstructor(node) ? withBlock(node) : undefined) },
};
