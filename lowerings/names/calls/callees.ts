import type { NodeOf } from "../../../grammar/index.js";
import { insideParentheses } from "../../parentheses.js";
import type { Path } from "../../path.js";
import { isEmpty, NOTHING } from "../lookup/findings.js";
import { searchAggregate } from "../lookup/aggregates.js";
import { aliasThisOf } from "../lookup/members.js";
import { meaningOfFindings } from "../meaning/definitions.js";
import { resolveName, spellingOf } from "../meaning/resolve.js";
import { meaningOf, typeOfTerm } from "../meaning/terms.js";
import { typeIn, UNKNOWN_TYPE } from "../meaning/types.js";
import type { Context } from "../model/definitions.js";
import type { Meaning, TypeInfo } from "../model/meanings.js";
import type { ModuleView } from "../program.js";
import { indirectCandidate } from "./candidates.js";
import { calleesOfType, constructorsOf, unlessOnlyCopying } from "./constructors.js";
import { functionsOf, unknownCallees, withFunctionsRevealed, type Callees } from "./functions.js";

export type CallPath = Path<NodeOf<"CallExpression" | "NewExpression" | "NewAnonymousClass">>;

export function calleesOf(call: CallPath, context: Context): Callees {
  const path: Path = call;
  if (path.is("CallExpression")) {
    const callees = calleesOfExpression(path, context);
    return unlessOnlyCopying(callees, callees.constructed, call, context);
  }
  const type = path.is("NewExpression") ? allocatedType(path, context) : typeOfTerm(path, context);
  return unlessOnlyCopying(constructorsOf(type), type, call, context);
}

/** The `Inner` of `outer.new Inner(…)` is looked for in the class of `outer` first. */
function allocatedType(path: Path<NodeOf<"NewExpression">>, context: Context): TypeInfo {
  const type: Path = path.get("type");
  if (path.key !== "member" || !path.parent?.is("MemberExpression")) return typeOfTerm(type, context);
  const outer = typeOfTerm(path.parent.get("object"), context);
  const inner =
    outer.kind === "aggregate" && type.is("Identifier")
      ? searchAggregate(outer.definition, context.module, { name: type.node.name })
      : NOTHING;
  return isEmpty(inner) ? typeOfTerm(type, context) : typeIn(meaningOfFindings(inner));
}

function calleesOfExpression(path: Path<NodeOf<"CallExpression">>, context: Context): Callees {
  const { module } = context;
  const inner = insideParentheses(path.get("callee"));
  const callee: Path = inner.is("Identifier") ? inner : path.get("callee");
  if (callee.is("KeywordExpression") && ["this", "super"].includes(callee.node.keyword)) {
    const isInConstructor = callee.closest("FunctionDeclaration")?.node.role === "constructor";
    if (isInConstructor) return constructorsOf(typeOfTerm(callee, context));
  }
  if (spellingOf(callee) === undefined) return calleesOfMeaning(meaningOf(callee, context), module);

  const object = callee.is("MemberExpression") ? meaningOf(callee.get("object"), context) : undefined;
  const resolution = resolveName(callee, context, object);
  const findings = withFunctionsRevealed(resolution);
  const hasReceiver = object !== undefined && !["type", "module", "template"].includes(object.kind);
  const form = resolution.isUfcs ? "ufcs" : hasReceiver ? "method" : "function";
  if (findings.definitions.length === 0 || findings.definitions.some(({ kind }) => kind === "function"))
    return functionsOf(form, findings);

  const callees = calleesOfMeaning(meaningOfFindings(resolution), module);
  // `x.S(…)` constructs an `S` from `x` and the rest, which no form here describes.
  return resolution.isUfcs ? { ...callees, doubt: callees.doubt ?? { reason: "computed" }, candidates: [] } : callees;
}

function calleesOfMeaning(callee: Meaning, user: ModuleView): Callees {
  const type = typeIn(callee);
  if (callee.kind === "type") return calleesOfType(type, user);
  if (callee.kind !== "value") return unknownCallees("function", callee.kind === "unknown" ? type : UNKNOWN_TYPE);
  if (type.kind === "callable") return { form: "indirect", candidates: [indirectCandidate(type)] };
  if (type.kind !== "aggregate") return unknownCallees("indirect", type);
  const operators = searchAggregate(type.definition, user, { name: "opCall" });
  const target = isEmpty(operators) ? aliasThisOf(type) : undefined;
  if (!target) return functionsOf("opCall", operators);
  return user.attempt(() => calleesOfMeaning(target.meaning, user), unknownCallees("opCall", UNKNOWN_TYPE));
}
