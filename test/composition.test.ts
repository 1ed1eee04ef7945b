import { expect, test } from "vitest";
import { lowered } from "./support/lower.js";

test("a moved receiver still shows its type, so a named call on it is positional", () => {
  const code = lowered(`struct R { @disable this(this); }
    int grow(@value R r, int by = 1, int times = 1);
    void main() { R r; r.grow(times: 3); }`);
  expect(code).toMatch(/move\(r\)\.grow\(1, 3\)/);
});
