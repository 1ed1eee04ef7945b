import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, encode } from "../src/files/encoding.js";
import { propertyRuns } from "./support/runs.js";

test("characters of every length are read whole, wherever they stand in a long file", () => {
  const text = `${"a".repeat(5000)}${"é漢𝒳a".repeat(5000)}`;
  expect(decode(Buffer.from(text)).text).toBe(text);
});

test("any bytes come back as they were", () => {
  const byte = fc.oneof(fc.constantFrom(0, 0x61, 0xfe, 0xff, 0xd8, 0xdc, 0xed, 0xa0), fc.nat(255));
  const property = fc.property(fc.array(byte, { maxLength: 12 }), (bytes) => {
    const { text, encoding } = decode(Uint8Array.from(bytes));
    expect([...encode(text, encoding)]).toEqual(bytes);
  });
  fc.assert(property, propertyRuns(2000));
});
