import type { Expression, Literal } from "../../grammar/index.js";
import { fundamentalType, identifier, instance, make, unary } from "../build.js";
import type { Context } from "../context.js";
import type { Lowering } from "../lowering.js";
import { hasKeyword, type TypeInfo } from "../names/index.js";
import { outsideParentheses } from "../parentheses.js";
import type { Path } from "../path.js";
import { HelperFile } from "../support/helper-file.js";
import { expectedAt } from "../tuples/expected/places.js";
import helperText from "./hex-strings.d?raw";

const HELPERS = new HelperFile(helperText);

// prettier-ignore
const INTEGER_SIZES: Record<string, number | undefined> = {
  byte: 1, ubyte: 1, short: 2, ushort: 2, int: 4, uint: 4, long: 8, ulong: 8,
  size_t: 4, // at least
};

/** The digits in big-endian groups of `size` bytes. */
function groupsOf(literal: Literal, size: number, context: Context): string[] {
  const digits = literal.text.slice(2, literal.text.lastIndexOf('"')).replace(/\s/g, "").toUpperCase();
  if (/[^\dA-F]/.test(digits))
    throw context.error(literal, "hex-string", "a hex string holds only hex digits and blanks");
  if (digits.length % (size * 2) !== 0) {
    throw context.error(
      literal,
      "hex-string",
      `this hex string needs a multiple of ${size * 2} digits, and has ${digits.length}`,
    );
  }
  return Array.from({ length: digits.length / (size * 2) }, (_, index) =>
    digits.slice(index * size * 2, (index + 1) * size * 2),
  );
}

/** The type that a cast, a declaration, a result, a parameter or an assignment's target states for the value. */
function statedType(value: Path, context: Context): TypeInfo | undefined {
  const { parent } = outsideParentheses(value);
  if (!parent?.is("CastExpression")) return expectedAt(value, context)?.type;
  const type = parent.get("type");
  return type && context.index.typeOf(type);
}

/** Whether a slice of constants is wanted at run time, where an array literal would allocate and the string does not. */
function wantsConstants(type: TypeInfo, value: Path): boolean {
  if (type.kind !== "array" || !value.closest("BlockStatement", "ShortenedBody", "ArrowBody", "Parameter"))
    return false;
  const declaration = value.closest("VariableDeclaration")?.node ?? { attributes: [] };
  const isCast = outsideParentheses(value).parent?.is("CastExpression");
  const isConstant =
    type.element.qualifiers.some((qualifier) => qualifier !== "shared") ||
    (!isCast && hasKeyword(declaration, "const", "immutable"));
  return isConstant && !hasKeyword(declaration, "static", "enum", "__gshared");
}

function integerOf(digits: string, isSigned: boolean): Expression {
  const value = isSigned ? BigInt.asIntN(digits.length * 4, BigInt(`0x${digits}`)) : 0n;
  const literal = (text: string) => make("Literal", { category: "integer", text: `0x${text}` });
  // Without the `L`, the least `int` would be the negation of a `uint`.
  return value < 0n
    ? unary("-", literal((-value).toString(16).toUpperCase() + (digits.length >= 8 ? "L" : "")))
    : literal(digits);
}

/** `immutable ushort[] a = x"7F45 4C46";` → `immutable ushort[] a = [0x7F45, 0x4C46];` */
export const hexArrays: Lowering = {
  name: "hex strings as arrays",
  example: 'immutable ushort[] a = x"7F45";',
  description: "Writes the hex string as an array of big-endian integers.",
  since: 2108,
  triggers: [{ token: "hexStringLiteral" }],
  visitor: {
    Literal(node, path, context) {
      const type = node.category === "hexString" ? statedType(path, context) : undefined;
      if (type?.kind !== "array" && type?.kind !== "staticArray") return undefined;
      const name = type.element.kind === "fundamental" ? type.element.name : "";
      const size = INTEGER_SIZES[name];
      if (!size) return undefined;
      const isSize = name === "size_t";
      const elements = groupsOf(node, size, context).map((digits) =>
        integerOf(digits, !isSize && !name.startsWith("u")),
      );
      const literal = make("ArrayLiteral", { elements });
      const array = isSize ? instance(context.helper(HELPERS, "__sizes", path), [literal]) : literal;
      if (!wantsConstants(type, path)) return array;
      return instance(context.helper(HELPERS, "__constants", path), [
        isSize ? identifier(name) : fundamentalType(name),
        array,
      ]);
    },
  },
};

/** By the string's suffix, the size of a code unit and its escape. */
const UNITS: Record<string, readonly [number, string] | undefined> = { w: [2, "\\u"], d: [4, "\\U"] };

/** `x"7F 45"` → `"\x7F\x45"` */
export const hexStrings: Lowering = {
  name: "hex strings",
  example: 'x"7F 45"',
  description: "Writes the hex string with escapes.",
  since: 2106,
  triggers: [{ token: "hexStringLiteral" }],
  visitor: {
    Literal(node, path, context) {
      if (node.category !== "hexString") return undefined;
      if (outsideParentheses(path).parent?.is("CastExpression")) {
        const message =
          "a hex string under this cast needs front end 2.106 or later; for an older target, cast it to an array of integers such as `ubyte[]`, or write it with `\\x` escapes";
        throw context.error(path, "needs-newer-target", message);
      }
      const suffix = node.text.slice(node.text.lastIndexOf('"') + 1);
      const [size, escape] = UNITS[suffix] ?? [1, "\\x"];
      const escapes = groupsOf(node, size, context).map((digits) => escape + digits);
      return make("Literal", { category: "string", text: `"${escapes.join("")}"${suffix}` });
    },
  },
};
