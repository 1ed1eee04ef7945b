/** Unpacks a function's arguments on entry. */

import type {
  BlockStatement,
  Contract,
  FunctionDeclaration,
  FunctionLiteral,
  Identifier,
} from "../../grammar/index.js";
import { block, make, returning, statement } from "../build.js";
import type { Context } from "../context.js";
import type { TypeInfo } from "../names/index.js";
import type { Path } from "../path.js";
import { Bindings, mayMention } from "./unpacking/names.js";
import type { Pattern } from "./unpacking/pattern.js";
import { unpack } from "./unpacking/steps.js";

export type Callable = FunctionDeclaration | FunctionLiteral;

/** A parameter that took a pattern's place. */
export interface Argument {
  readonly pattern: Pattern;
  readonly name: Identifier;
  readonly type: TypeInfo;
  readonly isByValue: boolean;
}

/** `in (x > 0) { body }` → `in { auto x = p[0]; assert(x > 0); } do { auto x = p[0]; body }` */
export function unpackOnEntry<F extends Callable>(
  node: F,
  path: Path<Callable>,
  list: readonly Argument[],
  context: Context,
): F {
  const bind = (some: readonly Argument[], moves: boolean) =>
    new Bindings(
      some.flatMap(({ pattern, name, type, isByValue }) =>
        unpack(pattern, { value: name, type, owner: moves && isByValue ? name : undefined }, context),
      ),
    );
  // A contract can't see the body's names.
  const contracts = node.contracts.map((contract, index): Contract => {
    const needed = list.filter(({ pattern }) => mayMention(path.at("contracts", index), pattern, context));
    if (needed.length === 0) return contract;
    if (contract.kind === "BlockContract") return { ...contract, body: bind(needed, false).around(contract.body) };
    const assertion = statement(make("AssertExpression", { arguments: contract.arguments }));
    const { keyword, result } = contract;
    return make("BlockContract", { keyword, result, body: bind(needed, false).around(assertion) });
  });
  const written = bodyOf(node);
  const body = written && bind(list, !mayHaveOutContract(node, path)).around(written);
  const needsKeyword = body && contracts.at(-1)?.kind === "BlockContract";
  const areSame = contracts.every((contract, index) => contract === node.contracts[index]);
  return {
    ...node,
    contracts: areSame ? node.contracts : contracts,
    bodyKeyword: node.bodyKeyword ?? (needsKeyword ? "do" : undefined),
    body,
  };
}

function bodyOf(node: Callable): BlockStatement | undefined {
  const { body } = node;
  if (!body || body.kind === "BlockStatement") return body;
  return block(["role" in node && node.role === "constructor" ? statement(body.value) : returning(body.value)]);
}

/** Such a contract, its own or an inherited one, reads the argument after the body, so nothing may be moved out of it. */
function mayHaveOutContract(node: Callable, path: Path): boolean {
  if (node.contracts.some(({ keyword }) => keyword === "out")) return true;
  if (node.kind === "FunctionLiteral") return false;
  const owner = path.closest(
    "AggregateDeclaration",
    "NewAnonymousClass",
    "TemplateDeclaration",
    "BlockStatement",
  )?.node;
  if (owner?.kind === "TemplateDeclaration") return owner.isMixin;
  return owner !== undefined && "bases" in owner && owner.bases.length > 0;
}
