/** Declares the names of a pattern. */

import { Kind, TYPE_QUALIFIERS } from "../../../grammar/index.js";
import type { BlockStatement, Expression, Identifier, Statement } from "../../../grammar/index.js";
import * as build from "../../build.js";
import type { Context } from "../../context.js";
import { hasKeyword } from "../../names/index.js";
import type { Path } from "../../path.js";
import { isReference, leavesOf, namesIn, withoutKeywords, type Part, type Pattern } from "./pattern.js";
import type { Step } from "./steps.js";

/** Any of these lets a declaration go without a type. */
const STORAGE_CLASSES = [...TYPE_QUALIFIERS, "enum", "static", "scope", "__gshared"];

/** `auto a = value;`, `const long b = value;` */
export function declare(part: Part, name: Expression, value: Expression): Statement {
  const { type } = part;
  const attributes = withoutKeywords(part.attributes, "auto");
  if (!type && !hasKeyword(part, ...STORAGE_CLASSES)) attributes.push(build.attribute("auto"));
  return build.variable(name as Identifier, value, { attributes, type });
}

export function refuseKeywords(pattern: Pattern, keywords: readonly string[], where: string, context: Context): void {
  for (const part of leavesOf(pattern)) {
    const keyword = keywords.find((one) => hasKeyword(part, one));
    if (keyword) throw context.error(part.path, "tuple-storage", `\`${keyword}\` can't be used ${where}`);
  }
}

/** Whether some code has a name of the pattern in it, or a mixin that might. */
export function mayMention(code: Path, pattern: Pattern, context: Context): boolean {
  const names = namesIn(pattern);
  const { tokens } = context.file;
  return hasToken(code, context, (index) => tokens.is(index, "identifier") && names.has(tokens.text(index)));
}

/** Whether the source of some code has a token that passes a test, or a mixin that might. */
export function hasToken(code: Path, context: Context, test: (index: number) => boolean): boolean {
  const { tokens } = context.file;
  const { first, limit } = tokens.spanOf(context.locate(code));
  for (let index = first; index < limit; index++) {
    if (tokens.kinds[index] === Kind.mixin || test(index)) return true;
  }
  return false;
}

/** What declares the names of some patterns for the length of a body. */
export class Bindings {
  readonly #declarations: Statement[] = [];
  readonly #references: Extract<Step, { action: "bind" }>[] = [];

  constructor(steps: readonly Step[]) {
    // What is discarded ends with the loop variable or the parameter that holds it.
    for (const step of steps) {
      if (step.action === "prepare") this.#declarations.push(step.statement);
      else if (step.action === "bind" && isReference(step.part)) this.#references.push(step);
      else if (step.action === "bind") this.#declarations.push(declare(step.part, step.target, step.value));
    }
  }

  get hasReferences(): boolean {
    return this.#references.length > 0;
  }

  /** Front end 2.100 has no `ref` locals, but a loop over one element declares one: `foreach (ref v; t[1 .. 2]) body` */
  statementsAround(body: Statement): Statement[] {
    const loops = this.#references.reduceRight((inner: Statement, { part, target, value }) => {
      const variables = [build.binding(target as Identifier, withoutKeywords(part.attributes, "auto"), part.type)];
      return build.make("ForeachStatement", { keyword: "foreach", variables, aggregate: value, body: inner });
    }, body);
    return [...this.#declarations, loops];
  }

  around(body: Statement): BlockStatement {
    if (body.kind !== "BlockStatement" || this.hasReferences) return build.block(this.statementsAround(body));
    return { ...body, items: body.items.between(this.#declarations) };
  }
}
