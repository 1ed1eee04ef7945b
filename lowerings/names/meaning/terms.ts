import { originOf, REPLACES, type Node, type NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { resultOfCall } from "../calls/results.js";
import { ContextCache } from "../context-cache.js";
import { isField } from "../lookup/fields.js";
import { isEmpty } from "../lookup/findings.js";
import type { Context } from "../model/definitions.js";
import type { Meaning, TypeInfo } from "../model/meanings.js";
import { defineAggregate } from "../scopes/definitions.js";
import { encloses } from "../scopes/structure.js";
import { aggregateType, meaningOfFindings } from "./definitions.js";
import { meaningOfIndex } from "./indexing.js";
import { meaningOfKeyword, meaningOfTraits, typeOfLiteral } from "./literals.js";
import { meaningOfOperation } from "./operations.js";
import { propertyOf } from "./properties.js";
import { resolveName, spellingOf } from "./resolve.js";
import { meaningOfThis } from "./this.js";
import {
  asType,
  elementKindOf,
  fundamental,
  inRole,
  sequenceOf,
  SOME_TYPE,
  SOME_VALUE,
  typeIn,
  UNKNOWN,
  valueOf,
} from "./types.js";

const meanings = new ContextCache<Node, Meaning>();
const LINKS_A_STRIDE = 16;

export function typeOfTerm(term: Path, context: Context): TypeInfo {
  return typeIn(meaningOf(term, context));
}

export function meaningOf(term: Path, context: Context): Meaning {
  const compute = () => computeMeaning(term, context);
  const isKept = term.is("CallExpression", "MemberExpression", "IndexExpression", "TemplateInstance");
  if (!isKept) return context.module.attempt(compute, UNKNOWN);
  for (const link of distantLinks(term, context)) meaningOf(link, context);
  return meanings.resolve(context, term.node, compute, UNKNOWN);
}

/** Every few links of a chain `a.b().c…` that are not known yet, innermost first, so that none recurses far. */
function distantLinks(term: Path, context: Context): Path[] {
  const links: Path[] = [];
  let link: Path | undefined = term;
  for (let distance = 0; link && !meanings.get(context, link.node); distance++, link = innerLinkOf(link)) {
    if (distance > 0 && distance % LINKS_A_STRIDE === 0) links.push(link);
  }
  return links.reverse();
}

function innerLinkOf(term: Path): Path | undefined {
  if (term.is("CallExpression")) return term.get("callee");
  return term.is("MemberExpression", "IndexExpression") ? term.get("object") : undefined;
}

/** The `b` of a `__move(b)` or a `__moveEach!b` that a lowering has put in its place. */
function movedBy(term: Path): Path | undefined {
  if (!term.is("CallExpression", "TemplateInstance")) return undefined;
  const replaced = term.node[REPLACES];
  if (!replaced || originOf(term.node)) return undefined;
  const operand = term.all("arguments").at(-1);
  return operand?.node.start === replaced.start && operand.node.end === replaced.end ? operand : undefined;
}

function computeMeaning(term: Path, context: Context): Meaning {
  const moved = movedBy(term);
  if (moved) return meaningOf(moved, context);
  if (term.is("Identifier", "TemplateInstance", "ModuleScopedName")) return meaningOfName(term, context);
  if (term.is("MemberExpression")) return meaningOfMember(term, context);
  if (term.is("ParenthesizedExpression")) return meaningOf(term.get("inner"), context);
  if (term.is("NamedArgument")) return meaningOf(term.get("value"), context);
  if (term.is("Literal")) return valueOf(typeOfLiteral(term.node));
  if (term.is("KeywordExpression")) return meaningOfKeyword(term, context);
  if (term.is("CallExpression")) return valueOf(resultOfCall(term, context));
  if (term.is("IndexExpression", "ArrayType")) return meaningOfIndex(term, context);
  if (term.is("TupleLiteral", "TupleType")) return meaningOfTuple(term, context);
  if (term.is("TypeofExpression")) return meaningOfTypeof(term, context);
  if (term.is("TraitsExpression")) return meaningOfTraits(term.node);
  if (term.is("FundamentalType")) return asType(fundamental(term.node.name));
  if (term.is("QualifiedType")) return meaningOfQualified(term, context);
  if (term.is("PointerType"))
    return asType({ kind: "pointer", target: typeOfTerm(term.get("target"), context), qualifiers: [] });
  if (term.is("FunctionType")) return asType({ kind: "callable", path: term, context, qualifiers: [] });
  if (term.is("FunctionLiteral")) return valueOf({ kind: "callable", path: term, context, qualifiers: [] });
  if (term.is("NewAnonymousClass")) return valueOf(aggregateType(defineAggregate(term, context)));
  if (term.is("VectorType")) return SOME_TYPE;
  if (term.is("Expansion", "InterpolatedString")) return { kind: "sequence" };
  if (term.is("MixinExpression", "QuotedCode", "Unquote", "RestMarker")) return UNKNOWN;
  return meaningOfOperation(term, context);
}

function meaningOfName(term: Path, context: Context): Meaning {
  const findings = resolveName(term, context);
  const meaning = meaningOfFindings(findings);
  if (!term.is("Identifier") || !findings.definitions.some(isField)) return meaning;
  // A field by its bare name has the qualifiers of `this`, or of the subject of a `with`.
  const subject = term.closest("WithStatement")?.get("subject");
  const holders = [
    meaningOfThis(term, context),
    subject && !encloses(subject, term) ? meaningOf(subject, context) : undefined,
  ];
  return inRole(
    "value",
    meaning,
    holders.flatMap((holder) => (holder ? qualifiersOfHolder(holder) : [])),
  );
}

function qualifiersOfHolder(holder: Meaning): TypeInfo["qualifiers"] {
  const type = typeIn(holder);
  return (type.kind === "pointer" ? type.target : type).qualifiers;
}

function meaningOfMember(term: Path<NodeOf<"MemberExpression">>, context: Context): Meaning {
  const name = spellingOf(term);
  if (name === undefined) return SOME_VALUE;
  const object = meaningOf(term.get("object"), context);
  const known = object.kind === "module" ? submoduleOf(object, name, context) : propertyOf(object, name);
  if (known) return known;
  const findings = resolveName(term, context, object);
  if (name === "init" && isEmpty(findings) && "type" in object) return valueOf(object.type);
  const meaning = meaningOfFindings(findings);
  return findings.definitions.some(isField) ? inRole("value", meaning, qualifiersOfHolder(object)) : meaning;
}

/** The `b` of `a.b` is a module or a package if an import or the module's own name says so, or if there is one. */
function submoduleOf(
  owner: Extract<Meaning, { kind: "module" }>,
  member: string,
  { module }: Context,
): Meaning | undefined {
  const name = `${owner.name}.${member}`;
  const imported = owner.imports.map(({ path: { node } }) =>
    node.kind === "ImportedModule" ? node.name.parts.join(".") : "",
  );
  const isImported = [module.name, ...imported].some((known) => `${known}.`.startsWith(`${name}.`));
  const isPackage =
    !imported.includes(owner.name) && owner.name !== module.name && !module.program.tryOpen(owner.name, module);
  return isImported || isPackage || module.program.tryOpen(name, module) ? { ...owner, name } : undefined;
}

function meaningOfTuple(term: Path<NodeOf<"TupleLiteral" | "TupleType">>, context: Context): Meaning {
  const parts = term.all("elements").map((element) => meaningOf(element, context));
  const { elements } = sequenceOf(parts);
  const type: TypeInfo = { kind: "tuple", elements: elements?.map(typeIn), qualifiers: [] };
  const roles = parts.map(elementKindOf);
  if (term.is("TupleType") || roles.includes("type")) return asType(type);
  return parts.length === 0 || roles.includes("value") || roles.includes("function")
    ? valueOf(type)
    : { kind: "single" };
}

function meaningOfTypeof(term: Path<NodeOf<"TypeofExpression">>, context: Context): Meaning {
  const operand = term.node.arguments.length === 1 ? meaningOf(term.at("arguments", 0), context) : UNKNOWN;
  // `typeof(f)` is the function's own type, unless it is a property.
  return operand.kind === "function" ? SOME_TYPE : inRole("type", operand);
}

function meaningOfQualified(term: Path<NodeOf<"QualifiedType">>, context: Context): Meaning {
  return inRole("type", meaningOf(term.get("type"), context), [term.node.qualifier]);
}
