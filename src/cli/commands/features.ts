import { CHAIN } from "../../../lowerings/index.js";
import { spellFrontEnd } from "../../../lowerings/lowering.js";

/** The table of `--list-features`. A feature that takes several passes has one row. */
export function featureTable(): string {
  const features = CHAIN.filter(
    ({ name, since }, place) => CHAIN.findIndex((other) => other.name === name && other.since === since) === place,
  );
  const rows = [
    ["feature", "native since", "for an older target", "example"],
    ...features
      .sort((left, right) => (left.since ?? 0) - (right.since ?? 0))
      .map(({ name, since, outcome = "lowered", example }) => [
        name,
        since ? spellFrontEnd(since) : "-",
        outcome,
        example,
      ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join("  "));
  return lines.map((line) => `${line.trimEnd()}\n`).join("");
}
