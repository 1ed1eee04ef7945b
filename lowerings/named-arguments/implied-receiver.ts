import type { Path } from "../path.js";
import type { CallSite } from "./site.js";

/**
 * What `__named` must know of the object on which a bare name may be called: nothing, or that a `with` may supply it.
 * A subject that is only names is spelled out, since its qualifiers choose among overloads.
 */
export function impliedReceiver(name: string, site: CallSite): string {
  const subjects = subjectsAround(site.path).filter((subject) => mayHaveMember(subject, name, site));
  if (subjects.length === 0) return "";
  const spelling = subjects.length === 1 ? dottedNameOf(subjects[0]) : undefined;
  return spelling ? `with ${spelling}` : "with";
}

function subjectsAround(call: Path): Path[] {
  const subjects: Path[] = [];
  for (let statement = call.closest("WithStatement"); statement; statement = statement.closest("WithStatement")) {
    if (call.ancestorAt(statement.depth + 1).key === "body") subjects.push(statement.get("subject"));
  }
  return subjects;
}

function mayHaveMember(subject: Path, name: string, { path, context: { index } }: CallSite): boolean {
  const meaning = index.meaningOf(subject);
  if (meaning.kind !== "value") return !["type", "module", "template"].includes(meaning.kind);
  const { definitions, doubt } = index.lookupMember(meaning.type, name, path);
  return definitions.length > 0 || doubt !== undefined;
}

function dottedNameOf(term: Path): string | undefined {
  if (term.is("Identifier")) return term.node.name;
  if (term.is("KeywordExpression")) return term.node.keyword;
  if (!term.is("MemberExpression")) return undefined;
  const parts = [dottedNameOf(term.get("object")), dottedNameOf(term.get("member"))];
  return parts.includes(undefined) ? undefined : parts.join(".");
}
