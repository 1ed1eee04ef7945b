import { lower } from "../../src/lower.js";

export function reviewed(path: string, source: string) {
  return { path, source, result: lower(source, { path }) };
}

const filler = (name: string) => Array.from({ length: 12 }, (_, index) => `int ${name}${index};\n`).join("");

export const SOURCE = `${filler("a")}int one() => 1;\n${filler("b")}static assert(one, "</script><b>\x1B[31m", 1);\n`;
