import { originOf, type Tokens } from "../../grammar/index.js";
import { instance } from "../build.js";
import type { Lowering } from "../lowering.js";
import { HelperFile } from "../support/helper-file.js";
import helperText from "./static-assert.d?raw";

const HELPERS = new HelperFile(helperText);

function mayHaveParts(tokens: Tokens, keyword: number): boolean {
  if (!tokens.is(keyword - 1, "static") || !tokens.is(keyword + 1, "(")) return false;
  const comma = tokens.findInGroup(keyword + 1, ",");
  const close = tokens.partners[keyword + 1];
  if (comma < 0) return false;
  for (let index = comma + 1; index < close; index = tokens.after(index)) {
    const name = tokens.name(index);
    if (name === "," ? index + 1 < close : name === "..." || name.startsWith("interpolat")) return true;
  }
  return false;
}

/** `static assert(c, "n is ", n);` → `static assert(c, __message!("n is ", n));` */
export const staticAssertMessage: Lowering = {
  name: "static assert messages",
  example: 'static assert(c, "n is ", n);',
  description: "Joins the arguments after the condition into one message.",
  since: 2102,
  triggers: [{ token: "assert", test: mayHaveParts }],
  visitor: {
    StaticAssert(node, path, context) {
      const [condition, ...parts] = node.arguments;
      const expands = originOf(node)?.arguments[1]?.kind === "Expansion";
      if (parts.length < 2 && !expands) return undefined;
      return { ...node, arguments: [condition, instance(context.helper(HELPERS, "__message", path), parts)] };
    },
  },
};
