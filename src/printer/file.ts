import type { ParsedFile } from "../../grammar/index.js";
import { type Doc, renderDoc } from "./doc.js";
import { type EndOfLine, LineEnds } from "./line-ends.js";
import { SourcePrinter } from "./source-printer.js";
import type { Style } from "./style.js";

/** A formatted file, without its byte order mark. */
export interface PrintedFile {
  readonly doc: Doc;
  /** Whether the doc alone gives the text, when it is rendered with the file's kind of line end. */
  readonly isComplete: boolean;
  render(): string;
}

export function printFile({ source, tokens, module }: ParsedFile, style: Style, endOfLine: EndOfLine): PrintedFile {
  const lineEnds = new LineEnds(source.text, endOfLine);
  const afterCode = source.text.slice(tokens.codeEnd);
  const doc = new SourcePrinter(tokens, style, lineEnds).printFile(module);
  return {
    doc,
    isComplete: afterCode === "" && !lineEnds.areMixed,
    render: () => lineEnds.restore(renderDoc(doc, style)) + afterCode,
  };
}
