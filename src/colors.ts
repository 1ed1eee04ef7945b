import { styleText } from "node:util";

export type Paint = (text: string) => string;

const STYLES = ["bold", "dim", "red", "green", "yellow", "blue", "magenta", "cyan"] as const;
export type Colors = Record<(typeof STYLES)[number], Paint>;

/** The caller knows where the text goes, so Node is not to ask standard output. */
export function colorsIf(enabled: boolean): Colors {
  const paints = STYLES.map((style) => [
    style,
    enabled ? (text: string) => styleText(style, text, { validateStream: false }) : String,
  ]);
  return Object.fromEntries(paints) as Colors;
}
