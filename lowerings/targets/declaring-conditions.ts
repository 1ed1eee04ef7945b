import { forEachNode, mapChildren } from "../../grammar/index.js";
import type {
  DeclaringCondition,
  Identifier,
  LabeledStatement,
  Node,
  Statement,
  SwitchStatement,
  Tokens,
} from "../../grammar/index.js";
import { identifier, make, variable } from "../build.js";
import type { Context } from "../context.js";
import type { Lowering } from "../lowering.js";
import type { Path } from "../path.js";
import { scopedBlock } from "../support/scoped-block.js";

function mayDeclare(tokens: Tokens, keyword: number): boolean {
  return tokens.is(keyword + 1, "(") && tokens.findInGroup(keyword + 1, "=") >= 0;
}

/** `{ auto x = e; user(x) }` */
function declaredBefore(
  { attributes, type, name, initializer }: DeclaringCondition,
  place: Path,
  user: (name: Identifier) => Statement,
): Statement {
  return scopedBlock([variable(name, initializer, { attributes, type }), user(identifier(name.name))], place);
}

function lowerSwitch(node: SwitchStatement, place: Path, label?: Identifier): Statement | undefined {
  if (node.condition.kind !== "DeclaringCondition") return undefined;
  return declaredBefore(node.condition, place, (condition) => {
    const body = { ...node, condition };
    return label ? make("LabeledStatement", { label, body }) : body;
  });
}

/**
 * `break label` needs the label on the `switch`. `goto label` must run the declaration too, so then the label stays
 * outside and the `switch` gets one of its own.
 */
function lowerLabeled(node: LabeledStatement, path: Path<LabeledStatement>, context: Context): Statement | undefined {
  const { label, body } = node;
  if (body?.kind !== "SwitchStatement" || body.condition.kind !== "DeclaringCondition") return undefined;
  const scope = path.closest("FunctionDeclaration", "FunctionLiteral", "UnitTest", "Invariant")?.node ?? node;
  if (!jumpsTo(scope, "GotoStatement", label)) return lowerSwitch(body, path, label);
  const place = path.get("body") ?? path;
  if (!jumpsTo(body, "BreakStatement", label)) return { ...node, body: lowerSwitch(body, place) };
  const inner = context.temporary(label.name, path);
  const relabel = (child: Node): Node => {
    if (child.kind === "FunctionDeclaration" || child.kind === "FunctionLiteral") return child;
    return child.kind === "BreakStatement" && child.label?.name === label.name
      ? { ...child, label: inner }
      : mapChildren(child, relabel);
  };
  return { ...node, body: lowerSwitch(mapChildren(body, relabel), place, inner) };
}

function jumpsTo(root: Node, kind: "GotoStatement" | "BreakStatement", label: Identifier): boolean {
  let jumps = false;
  forEachNode(root, (node) => {
    jumps ||= node.kind === kind && node.label?.name === label.name;
  });
  return jumps;
}

/** `switch (auto x = e) …` → `{ auto x = e; switch (x) … }` */
export const declaringSwitch: Lowering = {
  name: "declaring switch",
  example: "switch (auto x = e)",
  description: "Declares the variable before the `switch`, in a block of their own.",
  since: 2106,
  triggers: [{ token: "switch", test: mayDeclare }],
  visitor: {
    SwitchStatement: (node, path) => (path.parent?.is("LabeledStatement") ? undefined : lowerSwitch(node, path)),
    LabeledStatement: lowerLabeled,
  },
};

/** `with (auto x = e) …` → `{ auto x = e; with (x) … }` */
export const declaringWith: Lowering = {
  name: "declaring with",
  example: "with (auto x = e)",
  description: "Declares the variable before the `with`, in a block of their own.",
  since: 2113,
  triggers: [{ token: "with", test: mayDeclare }],
  visitor: {
    WithStatement: (node, path) =>
      node.subject.kind === "DeclaringCondition"
        ? declaredBefore(node.subject, path, (subject) => ({ ...node, subject }))
        : undefined,
  },
};
