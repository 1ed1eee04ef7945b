/** Newer syntax that has no faithful older form. */

import { declaresRvalue, FUNDAMENTAL_TYPES, isDeleteKeyword, kindSet } from "../../grammar/index.js";
import type { Node, NodeKind, NodeOf, Tokens } from "../../grammar/index.js";
import type { Context } from "../context.js";
import { spellFrontEnd, type FrontEnd, type Lowering, type Trigger } from "../lowering.js";
import { hasKeyword } from "../names/index.js";
import type { Path } from "../path.js";
import { isGuarded } from "./guards.js";

interface Refusal {
  readonly name: string;
  readonly example: string;
  readonly since: FrontEnd;
  /** How to do without it. */
  readonly remedy: string;
  readonly triggers: readonly Trigger[];
  /** Whether a node is the feature. */
  readonly finds: { readonly [Kind in NodeKind]?: (node: NodeOf<Kind>, path: Path, context: Context) => unknown };
}

function refuse({ name, example, since, remedy, triggers, finds }: Refusal): Lowering {
  const needs = `${name}: this needs front end ${spellFrontEnd(since)} or later, and has no form for`;
  const visits = Object.entries(finds).map(([kind, matches]) => [
    kind,
    (node: Node, path: Path, context: Context) => {
      if (!matches(node as never, path, context)) return undefined;
      const message = `${needs} ${spellFrontEnd(context.options.target)}; ${remedy}, or pass \`--target ${spellFrontEnd(since)}\``;
      throw context.error(path, "needs-newer-target", message);
    },
  ]);
  return {
    name,
    example,
    description: remedy,
    since,
    outcome: "refused",
    triggers,
    visitor: Object.fromEntries(visits) as Lowering["visitor"],
  };
}

const BEFORE_WIDTH = kindSet("identifier", ...FUNDAMENTAL_TYPES, ",");
const BEFORE_FIELD_NAME = kindSet("identifier", ...FUNDAMENTAL_TYPES, ",", ")", "]");
const STARTS_ITEM = kindSet(";", "{", "}", "end");
const OWNS_COLON = kindSet("(", "[", "?", "case", "import", "class", "interface", "enum");
const LONGEST_FIELD_LIST = 200;

function mayStartWidth(tokens: Tokens, colon: number): boolean {
  const { kinds, partners } = tokens;
  if (!BEFORE_WIDTH[kinds[colon - 1]]) return false;
  // `T : 3;` is an unnamed field, though it looks like a label.
  if (tokens.is(colon - 1, "identifier") && !BEFORE_FIELD_NAME[kinds[colon - 2]]) {
    return tokens.is(colon + 1, "integerLiteral") && tokens.is(colon + 2, ";") && !tokens.is(colon - 2, "?");
  }
  for (let index = colon - 1, steps = 0; index >= 0 && !STARTS_ITEM[kinds[index]]; index--) {
    if (OWNS_COLON[kinds[index]] || ++steps > LONGEST_FIELD_LIST) return false;
    if (partners[index] > 0) index = partners[index];
  }
  return true;
}

function isUntyped({ type }: NodeOf<"Parameter">): boolean {
  return type === undefined;
}

function startsTypedLiteralParameter(tokens: Tokens, auto: number): boolean {
  if (!tokens.is(auto + 1, "ref")) return false;
  let open = auto - 1;
  while (open >= 0 && !tokens.is(open, "(") && !STARTS_ITEM[tokens.kinds[open]])
    open = (tokens.partners[open] || open) - 1;
  // A function's parameters follow its name or its template parameters.
  return tokens.is(open, "(") && !(tokens.is(open - 1, ")") && tokens.is(tokens.partners[open - 1] - 1, "identifier"));
}

const REFUSALS: readonly Refusal[] = [
  {
    name: "`auto ref` function literals",
    example: "auto ref () => e",
    since: 2101,
    remedy: "write a nested `auto ref` function",
    triggers: [
      {
        token: "auto",
        test: (tokens, at) =>
          tokens.is(at + 1, "ref") &&
          (tokens.is(at + 2, "(") || tokens.is(at - 1, "function") || tokens.is(at - 1, "delegate")),
      },
    ],
    finds: { FunctionLiteral: (node) => hasKeyword(node, "auto") },
  },
  {
    name: "typed `auto ref` parameters of literals",
    example: "(auto ref int a) => e",
    since: 2113,
    remedy: "leave out the type",
    triggers: [{ token: "auto", test: startsTypedLiteralParameter }],
    finds: {
      Parameter: (node, path, context) =>
        hasKeyword(node, "auto") &&
        path.parent?.parent?.is("FunctionLiteral") &&
        !path.parent.parent.node.parameters?.parameters.some(isUntyped) &&
        !isGuarded(path, context),
    },
  },
  {
    name: "placement new",
    example: "new (p) T",
    since: 2111,
    remedy: "use `core.lifetime.emplace`",
    triggers: [{ token: "new", test: (tokens, at) => tokens.is(at + 1, "(") }],
    finds: { NewExpression: (node) => node.placement, NewAnonymousClass: (node) => node.placement },
  },
  {
    name: "`__rvalue`",
    example: "__rvalue(x)",
    since: 2111,
    remedy: "use `core.lifetime.move`",
    triggers: [{ token: "__rvalue" }],
    finds: {
      KeywordAttribute: (node) => node.keyword === "__rvalue",
      // To an older compiler it is a name, which a program may declare for itself.
      RvalueExpression: (_node, path, context) => !isGuarded(path, context) && !hasOwnRvalue(context.file.tokens),
    },
  },
  {
    name: "`delete` as a name",
    example: "void delete();",
    since: 2111,
    remedy: "choose another name",
    triggers: [{ token: "identifier", word: "delete", test: (tokens, at) => !isDeleteKeyword(tokens, at) }],
    // `delete (p)` is the old operator too.
    finds: {
      Identifier: (node, path, context) =>
        node.name === "delete" && !(path.key === "callee" && isGuarded(path, context)),
    },
  },
  {
    name: "bit fields",
    example: "uint ready : 1;",
    since: 2112,
    remedy: "use `std.bitmanip.bitfields`",
    triggers: [{ token: ":", test: mayStartWidth }],
    finds: { Declarator: (node) => node.width && !node.initializer },
  },
  {
    name: "bit fields with initializers",
    example: "uint ready : 1 = 1;",
    since: 2113,
    remedy: "set the field in a constructor",
    triggers: [{ token: ":", test: mayStartWidth }],
    finds: { Declarator: (node) => node.width && node.initializer },
  },
  {
    name: "editions",
    example: "module m 2024;",
    since: 2112,
    remedy: "leave out the edition",
    triggers: [{ token: "module", test: (tokens, at) => hasEdition(tokens, at) }],
    finds: { ModuleDeclaration: (node) => node.edition },
  },
];

function hasOwnRvalue(tokens: Tokens): boolean {
  return tokens.occurrences("__rvalue").some((index) => declaresRvalue(tokens, index));
}

function hasEdition(tokens: Tokens, keyword: number): boolean {
  let index = keyword + 1;
  while (tokens.is(index, "identifier") || tokens.is(index, ".")) index++;
  return tokens.is(index, "integerLiteral");
}

export const refusals: readonly Lowering[] = REFUSALS.map(refuse);
