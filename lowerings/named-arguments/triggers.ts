import { FUNDAMENTAL_TYPES, Kind, kindSet, type Tokens } from "../../grammar/index.js";
import type { Trigger } from "../lowering.js";

const BEFORE_ARGUMENT = kindSet("(", ",");
const CLOSERS = kindSet(")", "]", "}");
const OUTSIDE_ARGUMENTS = kindSet("[", "{", ";", "case");
const TEMPLATE_KEYWORDS = kindSet("template", "struct", "union", "class", "interface");
const END_OF_TYPE = kindSet("identifier", "auto", "]", ...FUNDAMENTAL_TYPES);

function followsName({ kinds }: Tokens, index: number): boolean {
  return kinds[index] === Kind[":"] && kinds[index - 1] === Kind.identifier && BEFORE_ARGUMENT[kinds[index - 2]] === 1;
}

/** Whether a group holds the parameters of a template or of `is`, where `T : U` and `T = U` are plain D. */
function opensTemplateParameters(tokens: Tokens, open: number): boolean {
  const { kinds } = tokens;
  if (kinds[open - 1] !== Kind.identifier) return kinds[open - 1] === Kind.is;
  const [before, next] = [kinds[open - 2], kinds[tokens.after(open)]];
  if (before === Kind.alias || before === Kind.enum) return next === Kind["="];
  const isFunction = END_OF_TYPE[before] === 1 && kinds[open - 3] !== Kind["@"];
  return TEMPLATE_KEYWORDS[before] === 1 || (isFunction && next === Kind["("]);
}

/** The `(` of the list in which a `:` follows the first name, or -1. One hit a list is enough, and keeps this linear. */
function openingOfList(tokens: Tokens, colon: number): number {
  if (!followsName(tokens, colon)) return -1;
  const { kinds, partners } = tokens;
  for (let index = colon - 2; index >= 0; index = (CLOSERS[kinds[index]] ? partners[index] : index) - 1) {
    if (kinds[index] === Kind["("]) return opensTemplateParameters(tokens, index) ? -1 : index;
    if (OUTSIDE_ARGUMENTS[kinds[index]] || followsName(tokens, index)) break;
  }
  return -1;
}

function isInCall(tokens: Tokens, colon: number): boolean {
  const open = openingOfList(tokens, colon);
  return open >= 0 && !tokens.is(open - 1, "!");
}

export const NAME_IN_CALL: Trigger = { token: ":", test: isInCall };

export const NAME_IN_INSTANCE: Trigger = {
  token: ":",
  test: (tokens, colon) => tokens.is(openingOfList(tokens, colon) - 1, "!"),
};

/** The hits of `NAME_IN_CALL`, for a lowering that wants them only for some targets. */
export function namesInCalls(tokens: Tokens): number[] {
  return tokens.indicesOf(":").filter((colon) => isInCall(tokens, colon));
}

/** `f(…)(`, whatever stands before the name. */
function precedesParameters(tokens: Tokens, open: number): boolean {
  return tokens.is(open - 1, "identifier") && tokens.is(tokens.after(open), "(");
}

/** A group in which an item without `=` follows one with it. */
export const DEFAULT_BEFORE_REQUIRED: Trigger = {
  token: "(",
  test(tokens, open) {
    const { kinds, partners } = tokens;
    let hasSeenDefault = false;
    let hasDefault = false;
    for (let index = open + 1, start = index; index <= partners[open]; index = tokens.after(index)) {
      if (kinds[index] === Kind["="]) hasDefault = true;
      else if (kinds[index] === Kind[";"]) return false;
      else if (kinds[index] === Kind[","] || index === partners[open]) {
        const isRequired = !hasDefault && index > start && kinds[start] !== Kind["..."];
        if (hasSeenDefault && isRequired)
          return !opensTemplateParameters(tokens, open) && !precedesParameters(tokens, open);
        hasSeenDefault ||= hasDefault;
        hasDefault = false;
        start = index + 1;
      }
    }
    return false;
  },
};
