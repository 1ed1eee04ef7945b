import { anchorOf } from "../../grammar/index.js";
import type {
  Expression,
  InterpolatedString,
  Literal,
  Node,
  Statement,
  Term,
  VariableDeclaration,
} from "../../grammar/index.js";
import { alias, call, instance, make, member, string, variable } from "../build.js";
import type { Context } from "../context.js";
import type { Lowering, Replacement } from "../lowering.js";
import { hasKeyword } from "../names/index.js";
import { unparenthesized } from "../parentheses.js";
import type { Path } from "../path.js";
import { HelperFile } from "../support/helper-file.js";
import { TypeFacts } from "../support/type-facts.js";
import helperText from "./interpolation.d?raw";

const HELPERS = new HelperFile(helperText);
const SEQUENCE_PROPERTIES = new Set(["length", "stringof"]);
const LINE_END = /\r\n?|[\n\u2028\u2029]/g;

/** The text between two `$(…)`, with the value that it has in its kind of string. */
function literalOf(raw: string, opener: string): Literal {
  if (opener === "iq{") return string(raw);
  if (opener === "i`") return string(raw.replace(/\r\n?/g, "\n"));
  const escaped = raw.replace(/\\./g, (escape) => (escape === "\\$" ? "$" : escape)).replace(LINE_END, "\\n");
  return make("Literal", { category: "string", text: `"${escaped}"` });
}

/** `i"n is $(n + 1)"` → `Header(), Literal!"n is "(), Code!"n + 1"(), n + 1, Footer()` */
function partsOf(
  { texts, values }: InterpolatedString,
  at: Path,
  context: Context,
  hold = (value: Term) => value,
): Term[] {
  const types = context.helper(HELPERS, "__Part", at);
  const marked = (name: string, text: Literal) => call(member(types, instance(name, [text])));
  const opener = texts[0].slice(0, texts[0].startsWith("iq") ? 3 : 2);
  const parts: Term[] = [call(member(types, "Header"))];
  for (const [place, text] of texts.entries()) {
    const raw = text.slice(place === 0 ? opener.length : 0, -1);
    if (raw !== "") parts.push(marked("Literal", literalOf(raw, opener)));
    if (place === values.length) break;
    const code = context.file.source.slice(anchorOf(values[place]) ?? values[place]).slice(1, -1);
    const value = unparenthesized(values[place]);
    parts.push(
      marked("Code", string(code)),
      ...(value.kind === "InterpolatedString" ? partsOf(value, at, context, hold) : [hold(values[place].inner)]),
    );
  }
  return [...parts, call(member(types, "Footer"))];
}

/** The parts of the receiver and the function's name, if this is `i"…".name`. */
function ufcsOf(callee: Node, at: Path, context: Context): { head: Expression; rest: Term[] } | undefined {
  const receiver = callee.kind === "MemberExpression" ? unparenthesized(callee.object) : undefined;
  if (callee.kind !== "MemberExpression" || receiver?.kind !== "InterpolatedString") return undefined;
  // It stays a UFCS call, since a local or a field of the same name would capture a plain one.
  const [header, ...rest] = partsOf(receiver, at, context);
  return { head: make("MemberExpression", { object: header, member: callee.member }), rest };
}

/**
 * Whether the string is the initializer of a local and may hold a value with a destructor. Front end 2.100 never
 * destroys a variable that is a sequence, so then each value needs a variable of its own.
 */
function needsVariables(literal: Path, { index }: Context): boolean {
  const declaration = literal.key === "initializer" ? literal.parent?.parent : undefined;
  if (!literal.is("InterpolatedString") || !declaration?.is("VariableDeclaration")) return false;
  const { node, parent } = declaration;
  const isLocal =
    parent?.is("BlockStatement", "CaseStatement", "DefaultStatement") &&
    !hasKeyword(node, "static", "enum", "__gshared");
  if (!isLocal || node.type || node.declarators.length > 1) return false;
  const facts = new TypeFacts(index);
  return literal.all("values").some((value) => facts.isElaborate(index.typeOf(value)) !== false);
}

/** A list takes the parts in place, so that lvalues stay lvalues. Anywhere else they are `__parts(…).expand`. */
function lowerSequence(node: Node, path: Path, context: Context): Replacement {
  const literal = unparenthesized(node);
  const { parent } = path;
  if (literal.kind !== "InterpolatedString" || !parent) return undefined;
  const isReceiver =
    parent.is("MemberExpression") &&
    !(parent.node.member.kind === "Identifier" && SEQUENCE_PROPERTIES.has(parent.node.member.name));
  const isGrouped = parent.is("ParenthesizedExpression");
  if (
    isReceiver ||
    isGrouped ||
    parent.is("NamedArgument", "AtAttribute") ||
    path.key === "values" ||
    needsVariables(path, context)
  )
    return undefined;
  const parts = partsOf(literal, path, context);
  if ((path.key === "arguments" || path.key === "elements") && !parent.is("TypeofExpression")) return parts;
  return member(call(context.helper(HELPERS, "__parts", path), parts), "expand");
}

/** `auto s = i"$(f())";` → `auto __value1 = f(); alias s = AliasSeq!(Header(), Code!"f()"(), __value1, Footer());` */
function lowerDeclaration(node: VariableDeclaration, path: Path<VariableDeclaration>, context: Context): Replacement {
  const [declarator] = node.declarators;
  const written = path.at("declarators", 0).get("initializer");
  if (declarator.kind !== "Declarator" || !declarator.name || declarator.initializer?.kind !== "InterpolatedString")
    return undefined;
  if (!written || !needsVariables(written, context)) return undefined;
  const variables: Statement[] = [];
  const parts = partsOf(declarator.initializer, path, context, (value) => {
    const name = context.temporary("value", path);
    variables.push(variable(name, value as Expression, { attributes: node.attributes }));
    return name;
  });
  return [...variables, alias(declarator.name, instance(context.library("std.meta", "AliasSeq", path), parts))];
}

export const interpolatedStrings: Lowering = {
  name: "interpolated strings",
  example: 'i"n is $(n)"',
  description: "Writes out the string's parts: a header, each text, each expression's code and value, and a footer.",
  since: 2108,
  triggers: [{ token: "interpolatedString" }, { token: "interpolationHead" }],
  visitor: {
    InterpolatedString: lowerSequence,
    ParenthesizedExpression: lowerSequence,
    VariableDeclaration: lowerDeclaration,
    MemberExpression(node, path, context) {
      const ufcs = path.key === "callee" ? undefined : ufcsOf(node, path, context);
      return ufcs && call(ufcs.head, ufcs.rest);
    },
    CallExpression(node, path, context) {
      const ufcs = ufcsOf(node.callee, path, context);
      return ufcs && call(ufcs.head, [...ufcs.rest, ...node.arguments]);
    },
    NamedArgument(node, path, context) {
      const literal = unparenthesized(node.value);
      if (literal.kind !== "InterpolatedString") return undefined;
      const [header, ...rest] = partsOf(literal, path, context);
      return [make("NamedArgument", { name: node.name, value: header }), ...rest];
    },
    AtAttribute: ({ value }, path, context) =>
      value.kind === "InterpolatedString"
        ? make("AtAttributeList", { arguments: partsOf(value, path, context) })
        : undefined,
  },
};
