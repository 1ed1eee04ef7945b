import type { Argument, Node } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { getOrCreate } from "../../support/cache.js";
import { ContextCache } from "../context-cache.js";
import { namesDeclaredBy } from "../scopes/declared-names.js";
import { itemsOf, mayHoldKey, type Item } from "../scopes/items.js";
import { ALIAS_THIS, MIXINS, SPECIAL_NAMES } from "../scopes/keys.js";
import { branchesAt, type Site } from "./search-scope.js";

/** The string mixins of a scope. One whose code is written out can declare only the words in it. */
interface StringMixins {
  readonly opaque: readonly Item[];
  readonly byWord: ReadonlyMap<string, readonly Item[]>;
}

const cache = new ContextCache<Node, StringMixins>();
const SPELLED_THIS: readonly string[] = [ALIAS_THIS, ...Object.values(SPECIAL_NAMES)];

export function hasStringMixin(site: Site): boolean {
  if (!mayHoldKey(site.root, site.context.module, MIXINS)) return false;
  const { opaque, byWord } = stringMixinsOf(site);
  return opaque.length + byWord.size > 0;
}

/** Whether a string mixin that the use can see may declare the name, or import it. */
export function mayMixIn(site: Site, name: string): boolean {
  const { opaque, byWord } = stringMixinsOf(site);
  const { module } = site.context;
  const isSeen = (mixin: Item) => branchesAt(mixin, site) !== undefined;
  const words = SPELLED_THIS.includes(name) ? [name, "this"] : [name];
  if (words.some((word) => byWord.get(word)?.some(isSeen))) return true;
  // The standard library spells out every module-level name that it mixes in.
  return opaque.some(isSeen) && !(module.isStandard && site.root.is("Module") && !module.source.text.includes(name));
}

function stringMixinsOf({ root, context: { module } }: Site): StringMixins {
  return cache.keep({ module }, root.node, () => {
    const opaque: Item[] = [];
    const byWord = new Map<string, Item[]>();
    for (const item of itemsOf(root, module, MIXINS)) {
      if (!item.path.is("MixinDeclaration")) continue;
      const { mixin } = item.path.node;
      const code = mixin.start < 0 ? namesInGenerated(item.path.get("mixin")) : codeOf(mixin.arguments);
      const words = new Set(code?.match(/[\p{L}\p{N}_]+/gu));
      if (code === undefined || words.has("import") || words.has("mixin")) opaque.push(item);
      else for (const word of words) getOrCreate(byWord, word, () => []).push(item);
    }
    return { opaque, byWord };
  });
}

/** A lowering's own mixin declares nothing of the user's but what it quotes. */
function namesInGenerated(mixin: Path): string {
  const quoted = mixin.children().flatMap((part) => (part.is("QuotedCode") ? namesDeclaredBy(part.get("code")) : []));
  return quoted.map(({ name }) => name).join(" ");
}

/** The code of a mixin whose arguments are string literals without escapes. */
function codeOf(parts: readonly Argument[]): string | undefined {
  const texts = parts.map((part) => {
    if (part.kind === "BinaryExpression")
      return part.operators.every((operator) => operator === "~") ? codeOf(part.operands) : undefined;
    return part.kind === "Literal" ? /^(?:q\{|r?"|`)([^\\]*)["`}]$/.exec(part.text)?.[1] : undefined;
  });
  return texts.includes(undefined) ? undefined : texts.join("");
}
