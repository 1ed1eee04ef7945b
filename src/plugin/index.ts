import type { Parser, ParserOptions, Plugin, Printer, SupportLanguage, SupportOptions } from "prettier";
import { parse, Source, SourceError, type Tokens } from "../../grammar/index.js";
import { type PrintedFile, printFile } from "../printer/file.js";
import { type BraceStyle, completeStyle, DEFAULT_STYLE } from "../printer/style.js";
import { recoverSavedText } from "./saved-text.js";
import { resolveEditorConfig } from "./settings.js";

/** The one node that Prettier sees. Its walk is not used, because attaching comments to nodes can reorder them. */
interface Root {
  readonly printed: PrintedFile;
  readonly tokens: Tokens;
  readonly end: number;
}

type Options = ParserOptions<Root> & { readonly dBraceStyle?: BraceStyle };

/** The shape of error that Prettier shows with an excerpt of the code. */
function toSyntaxError({ diagnostic }: SourceError): SyntaxError {
  const start = diagnostic.source.position(diagnostic.start);
  const error = new SyntaxError(`${diagnostic.message} (${start.line}:${start.column})`);
  return Object.assign(error, { loc: { start, end: diagnostic.source.position(diagnostic.end) } });
}

/** Printing belongs here too: blocks are parsed as they are printed, and Prettier only explains a parser's errors. */
async function parseAndPrint(text: string, options: Options): Promise<Root> {
  const path = options.filepath as string | undefined;
  const braceStyle = options.dBraceStyle ?? (path ? (await resolveEditorConfig(path)).braceStyle : undefined);
  const source = new Source(await recoverSavedText(text, path), path);
  try {
    const file = parse(source);
    const printed = printFile(file, completeStyle({ ...options, braceStyle }), options.endOfLine);
    return { printed, tokens: file.tokens, end: text.length };
  } catch (error) {
    throw error instanceof SourceError ? toSyntaxError(error) : error;
  }
}

export const languages: SupportLanguage[] = [
  { name: "D", parsers: ["d"], extensions: [".d", ".di"], aliases: ["dlang"], vscodeLanguageIds: ["d"] },
];

export const parsers: Record<string, Parser<Root>> = {
  d: { astFormat: "d", parse: parseAndPrint, locStart: () => 0, locEnd: (root) => root.end },
};

export const printers: Record<string, Printer<Root>> = {
  d: {
    getVisitorKeys: () => [],
    // What `--debug-check` compares before and after.
    massageAstNode: ({ tokens }: Root) => Array.from({ length: tokens.count }, (_, index) => tokens.text(index)),
    print({ node: { printed } }, options) {
      if (printed.isComplete) return printed.doc;
      // The text has line ends that must not be converted, and `lf` is the one setting that leaves them alone.
      options.endOfLine = "lf";
      return printed.render();
    },
  },
};

export const options: SupportOptions = {
  dBraceStyle: {
    category: "D",
    type: "choice",
    description: "Where braces go in D. Defaults to dfmt_brace_style in .editorconfig, or else to allman.",
    choices: [
      { value: "allman", description: "Every brace on a line of its own." },
      { value: "otbs", description: "Opening braces end a line, and `else` follows the closing one." },
      { value: "stroustrup", description: "Opening braces end a line, and `else` starts one." },
      { value: "knr", description: "As otbs, but a function's brace is on a line of its own." },
    ],
  },
};

export const defaultOptions = {
  printWidth: DEFAULT_STYLE.printWidth,
  tabWidth: DEFAULT_STYLE.tabWidth,
  endOfLine: "auto",
} as const;

export default { languages, parsers, printers, options, defaultOptions } satisfies Plugin<Root>;
