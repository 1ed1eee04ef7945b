import { Source, tokenize } from "../../grammar/index.js";
import { format, type FormatOptions } from "../../src/format.js";

/** The tokens and comments of a text in their order, and then what follows the code. */
export function piecesOf(text: string) {
  const tokens = tokenize(new Source(text));
  const pieces = [];
  let comment = 0;
  for (let index = 0; index <= tokens.count; index++) {
    for (; tokens.commentStarts[comment] < tokens.starts[index]; comment++) {
      pieces.push(text.slice(tokens.commentStarts[comment], tokens.commentEnds[comment]));
    }
    pieces.push(index < tokens.count ? tokens.text(index) : text.slice(tokens.codeEnd));
  }
  return pieces;
}

function firstDifference(before: string[], after: string[], separator: string) {
  const index = [...before, undefined].findIndex((piece, at) => piece !== after[at]);
  if (index < 0) return undefined;
  const around = (pieces: string[]) => pieces.slice(Math.max(0, index - 2), index + 4).join(separator);
  return `\n${around(before)}\n--- became ---\n${around(after)}`;
}

/** What is wrong with the formatting of a text: it fails, it changes more than white space, or it is not final. */
export function findFault(text: string, options: FormatOptions = {}) {
  const { code, diagnostics } = format(text, options);
  if (code === undefined) {
    const [{ source, start, message }] = diagnostics;
    return `line ${source.line(start)}: ${message}`;
  }
  const changed = firstDifference(piecesOf(text), piecesOf(code), " ");
  if (changed) return `tokens or comments changed:${changed}`;
  const again = format(code, options).code ?? "";
  const unsettled = firstDifference(code.split("\n"), again.split("\n"), "\n");
  return unsettled && `a second run changed it:${unsettled}`;
}
