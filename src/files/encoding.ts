/** D source is UTF-8, UTF-16 or UTF-32, in either byte order, with or without a byte order mark. */

import { isAscii, isUtf8 } from "node:buffer";

export type Encoding = "utf8" | "utf16le" | "utf16be" | "utf32le" | "utf32be";

export interface Decoded {
  /** A byte order mark stays, as U+FEFF. Encoding the text again gives the same bytes, whatever they were. */
  readonly text: string;
  readonly encoding: Encoding;
}

/** A byte that is no UTF-8, such as Latin-1 in a comment, is held as the lone surrogate this much above it. */
const STRAY_BYTE_BASE = 0xdc00;
const STRAY_BYTE = /([\uDC80-\uDCFF])/u;

export function decode(bytes: Uint8Array): Decoded {
  const buffer = bufferOf(bytes);
  const encoding = detect(buffer);
  switch (encoding) {
    case "utf8":
      return { text: decodeUtf8(buffer), encoding };
    case "utf16le":
      return { text: buffer.toString("utf16le"), encoding };
    case "utf16be":
      return { text: Buffer.from(buffer).swap16().toString("utf16le"), encoding };
    default:
      return {
        text: codePointsOf(buffer, encoding).reduce((text, code) => text + String.fromCodePoint(code), ""),
        encoding,
      };
  }
}

/** Reads any bytes as UTF-8, in a way that `encode` undoes. */
export function decodeUtf8(bytes: Uint8Array): string {
  const buffer = bufferOf(bytes);
  return isUtf8(buffer) ? decodeValid(buffer) : decodeWithStrayBytes(buffer);
}

/** The same for bytes that are held as Latin-1 text. What is ASCII in it is copied only once. */
export function decodeUtf8Text(bytes: string): string {
  return bytes.replace(/[\x80-\xFF]+/g, (run) => decodeUtf8(Buffer.from(run, "latin1")));
}

const CHUNK = 4096;

/** Node decodes ASCII many times faster than UTF-8, and most of any source is ASCII. */
function decodeValid(buffer: Buffer): string {
  if (isAscii(buffer)) return buffer.toString("latin1");
  const parts: string[] = [];
  for (let start = 0; start < buffer.length;) {
    let end = Math.min(start + CHUNK, buffer.length);
    while ((buffer[end] & 0xc0) === 0x80) end++;
    parts.push(buffer.toString(isAscii(buffer.subarray(start, end)) ? "latin1" : "utf8", start, end));
    start = end;
  }
  return parts.join("");
}

export function encode(text: string, encoding: Encoding): Uint8Array {
  switch (encoding) {
    case "utf8":
      return STRAY_BYTE.test(text) ? encodeWithStrayBytes(text) : Buffer.from(text);
    case "utf16le":
      return Buffer.from(text, "utf16le");
    case "utf16be":
      return Buffer.from(text, "utf16le").swap16();
    default: {
      const buffer = Buffer.alloc(text.length * 4);
      let length = 0;
      for (const character of text) length = buffer.writeUInt32LE(character.codePointAt(0) ?? 0, length);
      return encoding === "utf32le" ? buffer.subarray(0, length) : buffer.subarray(0, length).swap32();
    }
  }
}

function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** As D does: by the byte order mark, or else by the zero bytes of the first character, which must be ASCII. */
function detect(buffer: Buffer): Encoding {
  const starts = (code: number) => code === 0xfeff || (code > 0 && code < 0x80);
  if (buffer.length >= 4 && buffer.length % 4 === 0) {
    const encoding = starts(buffer.readUInt32LE()) ? "utf32le" : starts(buffer.readUInt32BE()) ? "utf32be" : undefined;
    if (encoding && codePointsOf(buffer, encoding).every(isScalarValue)) return encoding;
  }
  if (buffer.length >= 2 && buffer.length % 2 === 0) {
    if (starts(buffer.readUInt16LE())) return "utf16le";
    if (starts(buffer.readUInt16BE())) return "utf16be";
  }
  return "utf8";
}

function isScalarValue(code: number): boolean {
  return code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}

function codePointsOf(buffer: Buffer, encoding: "utf32le" | "utf32be"): Uint32Array {
  const view = new DataView(buffer.buffer, buffer.byteOffset, buffer.length);
  return new Uint32Array(buffer.length / 4).map((_, index) => view.getUint32(index * 4, encoding === "utf32le"));
}

function decodeWithStrayBytes(buffer: Buffer): string {
  let text = "";
  let validStart = 0;
  for (let index = 0; index < buffer.length;) {
    const lead = buffer[index];
    const length = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (length === 1 || isUtf8(buffer.subarray(index, index + length))) {
      index += length;
    } else {
      text += buffer.toString("utf8", validStart, index) + String.fromCharCode(STRAY_BYTE_BASE + lead);
      validStart = ++index;
    }
  }
  return text + buffer.toString("utf8", validStart);
}

function encodeWithStrayBytes(text: string): Buffer {
  const parts = text.split(STRAY_BYTE);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BYTE_BASE) : Buffer.from(part))),
  );
}
