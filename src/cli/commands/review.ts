/** `dlower review PATH…` */

import path from "node:path";
import { decodeUtf8, encode, type Encoding } from "../../files/encoding.js";
import { distinctInputs, findInputs } from "../../files/inputs.js";
import { realPath } from "../../files/paths.js";
import { writeFile } from "../../files/write.js";
import { reviewPage, sideBySide, unifiedPatch, type ReviewedFile } from "../../review/index.js";
import { runBatch } from "../batch.js";
import { standardOutput } from "../channel.js";
import type { Destination } from "../destinations.js";
import { deferInterrupts } from "../interrupt.js";
import { runOptionsOf, type ReviewFlags } from "../options.js";
import { namesFile, refuseReplacing } from "../outputs.js";
import type { Report } from "../report.js";

const WIDTH_WITHOUT_TERMINAL = 160;

interface SavedFile extends ReviewedFile {
  readonly encoding: Encoding;
}

export async function reviewFiles(paths: readonly string[], flags: ReviewFlags, report: Report): Promise<void> {
  const { unified, html, jobs } = flags;
  const inputs = distinctInputs(findInputs(paths, report, flags.stdinFilepath));
  if (namesFile(html)) refuseReplacing(inputs, html);

  const files: SavedFile[] = [];
  const destination: Destination = {
    accept({ path }, { details, diagnostics }) {
      if (!details) return;
      const { source, encoding, ...result } = details;
      files.push({ path, source, encoding, result: { ...result, diagnostics } });
    },
  };
  const recipe = { lowering: runOptionsOf(flags, inputs), keepsDetails: true };
  await runBatch({ inputs, recipe, destination, jobs }, report);

  if (namesFile(html)) {
    const page = Buffer.from(reviewPage(files));
    deferInterrupts();
    writeFile(html, page);
  } else if (html) {
    report.print(reviewPage(files));
  } else if (unified) {
    report.print(encode(unifiedPatch(files.map(asGitSeesIt)), "utf8"));
  } else {
    const { width = WIDTH_WITHOUT_TERMINAL, hasColor: color } = standardOutput;
    report.print(sideBySide(files, { width, color }));
  }
}

/** Git compares bytes, whatever their encoding. It follows no link, and takes only a plain relative path. */
function asGitSeesIt({ path: file, source, encoding, result }: SavedFile): ReviewedFile {
  const asSaved = (text: string) => (encoding === "utf8" ? text : decodeUtf8(encode(text, encoding)));
  return {
    path: path.relative(".", realPath(file)).replaceAll(path.sep, "/"),
    source: asSaved(source),
    result: { ...result, code: asSaved(result.code ?? source) },
  };
}
