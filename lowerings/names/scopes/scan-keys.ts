import { ATTRIBUTE_KEYWORDS, FUNDAMENTAL_TYPES, kindSet } from "../../../grammar/index.js";
import type { TokenRun, Tokens } from "../../../grammar/index.js";
import { ALIAS_THIS, IMPORTS, MIXINS, SPECIAL_NAMES } from "./keys.js";

export type ListKind = "declarations" | "statements" | "enumMembers";

// prettier-ignore
const BEFORE_NAME = kindSet(
  ...FUNDAMENTAL_TYPES, ...ATTRIBUTE_KEYWORDS, "identifier", ")", "]", "*", ",",
  "alias", "mixin", "struct", "union", "class", "interface", "template",
  // The end of a type such as `Vector!3` or `void delegate() return`.
  "integerLiteral", "floatLiteral", "characterLiteral", "stringLiteral", "hexStringLiteral", "true", "false", "null", "this", "return",
  "__FILE__", "__LINE__", "__MODULE__", "__FUNCTION__",
);
const AFTER_NAME = kindSet("(", "=", ";", ",", ":", "{", "if");
/** Keywords after which braces are a scope of their own. */
// prettier-ignore
const SCOPE_OPENERS = kindSet(
  "unittest", "invariant", "while", "do", "for", "switch", "with", "try", "catch", "finally", "asm", "in", "out", "=", "=>",
);

/**
 * Tells from tokens alone under which keys an item may declare something in its scope. It may report too many, which
 * costs a parse, but never too few.
 */
export function scanKeys({ tokens, first, limit }: TokenRun, list: ListKind, report: (key: string) => void): void {
  const scanner = new KeyScanner(tokens, list, report);
  if (list === "enumMembers") scanner.reportWords(first, limit);
  else scanner.scan(first, limit);
}

/** Whether the tokens beside an identifier are those that a declaration has beside its name. */
export function mayBeDeclaredName(tokens: Tokens, index: number): boolean {
  if (BEFORE_NAME[tokens.kinds[index - 1]] !== 1 || AFTER_NAME[tokens.kinds[index + 1]] !== 1) return false;
  return !(tokens.is(index - 1, "return") && [";", "{", "}", ":"].includes(tokens.name(index - 2)));
}

class KeyScanner {
  constructor(
    readonly tokens: Tokens,
    readonly list: ListKind,
    readonly report: (key: string) => void,
  ) {}

  scan(first: number, limit: number): void {
    const { tokens } = this;
    // Whether braces here would be a body, and not those of a branch, an attribute or an anonymous aggregate.
    let inBody = false;
    for (let index = first; index < limit; index = tokens.after(index)) {
      switch (tokens.name(index)) {
        case "identifier":
          if (mayBeDeclaredName(tokens, index) || this.#mayBeAliasAssignment(index)) {
            this.report(tokens.text(index));
            inBody = true;
          }
          break;
        case "{":
          if (!inBody) scanKeys(tokens.inside(index), this.list, this.report);
          inBody = tokens.is(tokens.after(index), ";") || tokens.is(tokens.after(index), ",");
          break;
        case ";":
          inBody = false;
          break;
        case "(":
          if (!inBody || tokens.is(index - 1, ",")) this.#scanGroup(index);
          break;
        case "this":
          if (!tokens.is(index + 1, "(")) this.report(ALIAS_THIS);
          else for (const name of Object.values(SPECIAL_NAMES)) this.report(name);
          inBody ||= tokens.is(index + 1, "(") || tokens.is(index + 1, "=");
          if (tokens.is(index + 1, "=")) this.report(ALIAS_THIS);
          break;
        case "mixin":
          if (!tokens.is(index + 1, "template")) this.report(MIXINS);
          break;
        case "import":
          if (tokens.is(index + 1, "(")) break;
          this.report(IMPORTS);
          index = this.#reportWordsUntil(index, limit, ";") - 1;
          break;
        case "enum":
          if (tokens.is(index + 1, "{") || tokens.is(index + 1, ":")) index = this.#scanAnonymousEnum(index, limit);
          break;
        case "if":
        case "foreach":
        case "foreach_reverse":
          inBody ||= !tokens.is(index - 1, "static");
          break;
        default:
          inBody ||= SCOPE_OPENERS[tokens.kinds[index]] === 1;
      }
    }
  }

  reportWords(first: number, limit: number): void {
    for (let index = first; index < limit; index = this.tokens.after(index)) this.#reportWord(index);
  }

  #reportWord(index: number): void {
    if (this.tokens.is(index, "identifier")) this.report(this.tokens.text(index));
  }

  #mayBeAliasAssignment(index: number): boolean {
    return this.list === "declarations" && this.tokens.is(index + 1, "=");
  }

  /** Names stand in parentheses in a tuple pattern, in `extern (C++, name)` and in the `is` of a static test. */
  #scanGroup(open: number): void {
    const { tokens } = this;
    const close = tokens.partners[open];
    const isStaticTest = tokens.is(open - 2, "static") && (tokens.is(open - 1, "if") || tokens.is(open - 1, "assert"));
    if (!isStaticTest && !tokens.is(close + 1, "=") && !tokens.is(open - 1, "extern")) return;
    let wordsEnd = isStaticTest ? open : close;
    for (let index = open + 1; index < close; index++) {
      if (tokens.is(index, "is")) wordsEnd = Math.max(wordsEnd, tokens.partners[index + 1]);
      if (index < wordsEnd && !tokens.is(index - 2, "is")) this.#reportWord(index);
    }
  }

  #scanAnonymousEnum(keyword: number, limit: number): number {
    const open = this.#reportWordsUntil(keyword, limit, "{");
    if (open < limit) scanKeys(this.tokens.inside(open), "enumMembers", this.report);
    return open;
  }

  #reportWordsUntil(first: number, limit: number, stop: ";" | "{"): number {
    let index = first;
    for (; index < limit && !this.tokens.is(index, stop); index = this.tokens.after(index)) this.#reportWord(index);
    return index;
  }
}
