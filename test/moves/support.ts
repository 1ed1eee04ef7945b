import { expect } from "vitest";
import { Lowerer, type RunOptions } from "../../src/lower.js";

export const PRELUDE = `
struct S { int id; int[2] cells; int[] items; this(this) {} int[] view() { return cells[]; } size_t length() { return 2; } }
struct Handle { int descriptor; alias descriptor this; ~this() {} }
void take(@value S s) {}
bool test(@value S s) { return true; }
S grow(@value S s) { return S(); }
void copy(S s) {}
int peek(ref S s) { return 0; }
bool flag;
`;

const lowerers = new Map<string, Lowerer>();

/** One lowerer for each set of options reads the standard library once. */
function lower(source: string, options: RunOptions) {
  const key = JSON.stringify(options);
  const lowerer = lowerers.get(key) ?? new Lowerer(options);
  lowerers.set(key, lowerer);
  return lowerer.lower(source);
}

/**
 * Checks which uses move. In `marked`, `«b»` is a use that does, `‹b›` one that does if the compiler agrees, and no
 * other does.
 */
export function expectMoves(marked: string, options: RunOptions = {}) {
  const source = marked.replace(/[«»‹›]/g, "");
  const { code, diagnostics } = lower(source + PRELUDE, { ...options, explainMoves: true });
  expect(diagnostics.filter(({ severity }) => severity !== "note").map(({ message }) => message)).toEqual([]);
  const moved = diagnostics.filter(({ id }) => id === "moved");
  const actual = moved.reduceRight((text, { start, end, message }) => {
    const [open, close] = message.includes(", if ") ? "‹›" : "«»";
    return text.slice(0, start) + open + text.slice(start, end) + close + text.slice(end);
  }, source);
  expect(actual).toBe(marked);
  expect(lower(source + PRELUDE, options).code).toBe(code);
  expect(lower(code ?? "", options).code).toBe(code);
}

/** As `expectMoves`, for the body of a function that owns an `S b`. */
export function expectMovesInBody(body: string) {
  expectMoves(`void f(@value S b) { ${body} }`);
}
