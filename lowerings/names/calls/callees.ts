import type { NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { targetOf } from "../lookup/aliases.js";
import { fieldsOf } from "../lookup/fields.js";
import { conclude, isEmpty, merge, findingsOf, under, type Findings } from "../lookup/findings.js";
import { aliasThisOf, searchAggregate, searchBody } from "../lookup/members.js";
import { meaningOfFindings } from "../meaning/definitions.js";
import { argumentsOfName, resolveName, spellingOf } from "../meaning/resolve.js";
import { bindTemplate, eponymousMembers } from "../meaning/templates.js";
import { meaningOf, typeOfTerm } from "../meaning/terms.js";
import { typeIn, UNKNOWN_TYPE } from "../meaning/types.js";
import type { Call } from "../model/calls.js";
import type { Context, Definition, Doubt } from "../model/definitions.js";
import type { Meaning, TypeInfo, TypeOf } from "../model/meanings.js";
import type { ModuleView } from "../program.js";
import { SPECIAL_NAMES } from "../scopes/keys.js";
import { templateParametersOf } from "../scopes/structure.js";
import { functionCandidate, indirectCandidate, literalCandidate } from "./candidates.js";

export type CallPath = Path<NodeOf<"CallExpression" | "NewExpression" | "NewAnonymousClass">>;

/** A call without its arguments. `constructed` is the type of an `S(…)`. */
export interface Callees extends Omit<Call, "arguments"> {
  readonly constructed?: TypeInfo;
}

export function calleesOf(call: CallPath, context: Context): Callees {
  const path: Path = call;
  const { module } = context;
  if (!path.is("CallExpression")) {
    return constructorsOf(typeOfTerm(path.is("NewExpression") ? path.get("type") : path, context));
  }
  const callee: Path = path.get("callee");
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
  if (findings.definitions.every(({ kind }) => kind === "function")) return functionsOf(form, findings);

  const callees = calleesOfMeaning(meaningOfFindings(resolution), module);
  // `x.S(…)` constructs an `S` from `x` and the rest, which no form here describes.
  return resolution.isUfcs ? { ...callees, doubt: callees.doubt ?? { reason: "computed" }, candidates: [] } : callees;
}

/** Puts functions in the place of the eponymous templates and the aliases of instances that stand for them. */
function withFunctionsRevealed(findings: Findings): Findings {
  if (findings.definitions.every(({ kind }) => kind === "function")) return findings;
  const { definitions, doubt } = merge(findings.definitions.map(reveal));
  return { definitions, doubt: findings.doubt ?? doubt, settled: findings.settled };
}

function reveal(definition: Definition): Findings {
  const itself = findingsOf([definition]);
  if (definition.kind === "template" && !definition.isInstantiated) {
    const members = eponymousMembers({ ...bindTemplate(definition, [], definition), isInstantiated: false });
    return members.definitions.some(({ kind }) => kind === "function") ? members : itself;
  }
  const target = definition.kind === "alias" ? targetOf(definition) : undefined;
  if (!target || !argumentsOfName(target) || (templateParametersOf(definition.path) && !definition.isInstantiated))
    return itself;
  const instance = definition.module.attempt(() => withFunctionsRevealed(resolveName(target, definition)), itself);
  return instance.definitions.some(({ kind }) => kind === "function") ? under(definition.branches, instance) : itself;
}

function functionsOf(form: Call["form"], findings: Findings): Callees {
  const { definitions, doubt } = conclude(withFunctionsRevealed(findings));
  const candidates = definitions.flatMap((definition) =>
    definition.kind === "function" ? functionCandidate(definition) : [],
  );
  const isComplete = candidates.length > 0 && candidates.length === definitions.length;
  return { form, candidates, doubt: doubt ?? (isComplete ? undefined : { reason: "computed" }) };
}

function unknownCallees(form: Call["form"], type: TypeInfo): Callees {
  const doubt: Doubt = (type.kind === "unknown" && type.doubt) || { reason: "type" };
  return { form, candidates: [], doubt };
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

/** `S(…)` is a constructor if there is one, else an `opCall`, else a literal. */
function calleesOfType(type: TypeInfo, user: ModuleView): Callees {
  if (type.kind !== "aggregate") {
    return {
      ...unknownCallees("constructor", type),
      constructed: type.kind === "templateParameter" ? undefined : type,
    };
  }
  const isClass = type.keyword === "class" || type.keyword === "interface";
  if (isClass || !constructorFindings(type).settled) {
    const operators = searchAggregate(type.definition, user, { name: "opCall" });
    if (isClass || !isEmpty(operators)) {
      const callees = functionsOf("opCall", operators);
      const isSure = isClass || (operators.settled && isEmpty(constructorFindings(type)));
      return isSure ? callees : { ...callees, doubt: callees.doubt ?? { reason: "computed" } };
    }
  }
  return { ...constructorsOf(type), constructed: type };
}

function constructorFindings({ definition }: TypeOf<"aggregate">): Findings {
  return searchBody(definition, definition.module, { name: SPECIAL_NAMES.constructor });
}

function constructorsOf(type: TypeInfo): Callees {
  if (type.kind !== "aggregate") return unknownCallees("constructor", type);
  const constructors = constructorFindings(type);
  if (type.keyword === "class" || constructors.settled) return functionsOf("constructor", constructors);
  if (constructors.definitions.length > 0) {
    // In a build without these constructors, the call is a literal.
    const callees = functionsOf("constructor", constructors);
    return { ...callees, doubt: callees.doubt?.reason === "mixin" ? callees.doubt : { reason: "computed" } };
  }
  const { fields, doubt } = fieldsOf(type.definition);
  return {
    form: "literal",
    candidates: [literalCandidate(type.definition, fields)],
    doubt: constructors.doubt ?? doubt,
  };
}
