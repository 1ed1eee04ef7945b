import { isUtf8 } from "node:buffer";
import { readFile } from "node:fs/promises";
import { BYTE_ORDER_MARK } from "../../grammar/index.js";

/** A token string, the end of the code, or the sign of a replaced byte. */
const AT_RISK = /q\{|__EOF__|[\0\cZ\uFFFD]/;

/**
 * Prettier hands a plugin its text with every line end made `\n` and every byte that is not UTF-8 replaced. Both can
 * change a D file, so where that may have happened this gives the text as it is saved, or refuses.
 */
export async function recoverSavedText(text: string, path: string | undefined): Promise<string> {
  if (path === undefined || !AT_RISK.test(text)) return text;
  const bytes = await readFile(path).catch(() => undefined);
  if (!bytes) return text;
  const decoded = bytes.toString("utf8");
  const saved = decoded.startsWith(BYTE_ORDER_MARK) ? decoded.slice(1) : decoded;
  // An editor may be formatting what it has not saved yet.
  if (saved.replace(/\r\n?/g, "\n") !== text) return text;
  const isWide = bytes.subarray(0, 2).includes(0);
  if (isWide || !isUtf8(bytes)) {
    throw new Error("this file is not UTF-8, so Prettier would damage it; use `dlower format` instead");
  }
  return saved;
}
