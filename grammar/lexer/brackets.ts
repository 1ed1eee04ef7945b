import { sourceError, type SourceError } from "../diagnostic.js";
import { MAXIMUM_NESTING, tooDeep } from "../limits.js";
import { Kind } from "./kinds.js";
import type { Tokens } from "./tokens.js";

// The six brackets are consecutive kinds, each opener just before its closer.
const FIRST_BRACKET = Kind["("];
const LAST_BRACKET = Kind["}"];

/** Fills in `tokens.partners`. */
export function matchBrackets(tokens: Tokens): void {
  const { kinds, partners, count } = tokens;
  const open: number[] = [];
  for (let index = 0; index < count; index++) {
    const kind = kinds[index];
    if (kind < FIRST_BRACKET || kind > LAST_BRACKET) continue;
    if ((kind - FIRST_BRACKET) % 2 === 0) {
      if (open.push(index) > MAXIMUM_NESTING) throw tooDeep(tokens.source, tokens.range(index), "brackets");
      continue;
    }
    const opener = open[open.length - 1];
    if (kinds[opener] !== kind - 1) throw mismatch(tokens, open, index);
    open.pop();
    partners[opener] = index;
    partners[index] = opener;
  }
  if (open.length > 0) throw unclosed(tokens, likelyUnclosed(tokens, open[open.length - 1]));
}

function mismatch(tokens: Tokens, open: readonly number[], closer: number): SourceError {
  const { source, kinds } = tokens;
  const innermost = open[open.length - 1];
  const closesAnOuterOne = open.some((opener) => kinds[opener] === kinds[closer] - 1);
  if (open.length > 0 && (closesAnOuterOne || !tokens.is(innermost, "{"))) return unclosed(tokens, innermost, closer);
  return sourceError(
    "unopened-bracket",
    source,
    tokens.range(closer),
    `this \`${tokens.text(closer)}\` closes nothing`,
  );
}

function unclosed(tokens: Tokens, opener: number, closer?: number): SourceError {
  const { source } = tokens;
  const notes =
    closer === undefined
      ? []
      : [{ source, ...tokens.range(closer), message: `\`${tokens.text(closer)}\` comes first` }];
  const message = `this \`${tokens.text(opener)}\` is never closed`;
  return sourceError("unclosed-bracket", source, tokens.range(opener), message, notes);
}

/**
 * A missing `}` leaves the outermost `{` open. The one that really lacks it is the first whose supposed partner starts
 * a line further left than its own line starts.
 */
function likelyUnclosed(tokens: Tokens, outermost: number): number {
  const { source, starts, partners } = tokens;
  const indentation = (index: number) => {
    const lineStart = source.lineStart(starts[index]);
    return starts[tokens.indexAt(lineStart)] - lineStart;
  };
  for (let closer = outermost + 1; closer < tokens.count; closer++) {
    const startsLine = source.line(starts[closer]) > source.line(starts[closer - 1]);
    if (tokens.is(closer, "}") && startsLine && indentation(closer) < indentation(partners[closer])) {
      return partners[closer];
    }
  }
  return outermost;
}
