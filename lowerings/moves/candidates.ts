import { Kind, lowerBound, type Tokens } from "../../grammar/index.js";
import type { Context } from "../context.js";
import { getOrCreate } from "../support/cache.js";
import type { Path } from "../path.js";
import { PREFIX } from "../support/fresh-names.js";
import { isSpelled } from "../support/parameter-marks.js";
import { calleeNameOf, fullExpressionOf } from "./uses/positions.js";
import type { Survey } from "./uses/survey.js";
import type { Mention } from "./uses/variables.js";

/** Tells from tokens and syntax alone where in a file something could move, so that the rest costs nothing. */
export class Candidates {
  readonly #tokens: Tokens;
  readonly #marks: readonly number[];
  readonly #callees: ReadonlySet<string>;
  /** Whether a `@value` function may be called without its name: an operator, or through a delegate. */
  readonly #hasNameless: boolean;
  readonly #declared = new WeakMap<Survey, ReadonlySet<string | undefined>>();
  #generated: number[] | undefined;

  constructor(private readonly context: Context) {
    const tokens = (this.#tokens = context.file.tokens);
    this.#callees = context.index.valueFunctionNames(context.file);
    this.#marks = tokens.attributesNamed("value");
    this.#hasNameless =
      [...this.#callees].some((name) => /^op[A-Z]/.test(name)) ||
      this.#marks.some((mark) => isInNameless(tokens, mark));
  }

  /** The sorted offsets around which functions must be analysed. There is no result if all must be. */
  offsets(): number[] | undefined {
    if (this.context.options.moveLastUse || this.#hasNameless) return undefined;
    const tokens = this.#tokens;
    const calls = this.#callees.size > 0 ? this.#indicesOf((word) => this.#callees.has(word)) : [];
    return [...this.#marks, ...calls].map((index) => tokens.starts[index]).sort((a, b) => a - b);
  }

  /** The names of the variables of a function that may have a use that moves. */
  namesIn(survey: Survey): Set<string> {
    const declared = this.#declaredIn(survey);
    const marked = new Set(survey.declarations.filter(maySpellMark).map(({ node }) => node.name?.name));
    const isAsked = (name: string) => this.context.options.moveLastUse || marked.has(name);
    const names = survey.names.filter(
      ({ path }) => declared.has(path.node.name) && (isAsked(path.node.name) || this.mayReachMark(path, survey)),
    );
    return new Set(names.map(({ path }) => path.node.name));
  }

  mayReachMark(value: Path, survey: Survey): boolean {
    if (this.#hasNameless) return true;
    // An element of a sequence is an argument in its own right.
    const callee = calleeNameOf(value.key === "object" && value.parent?.is("IndexExpression") ? value.parent : value);
    return callee !== undefined && (this.#callees.has(callee) || this.#declaredIn(survey).has(callee));
  }

  /** Whether `--move-last-use` applies. It leaves alone what a lowering wrote, so that a second run changes nothing. */
  isUnderFlag({ path }: Mention): boolean {
    if (!this.context.options.moveLastUse) return false;
    const isGenerated = (word: string) => word.startsWith(PREFIX) && word !== "__ctfe";
    const generated = (this.#generated ??= this.#indicesOf(isGenerated).map((index) => this.#tokens.starts[index]));
    if (generated.length === 0) return true;
    const whole = fullExpressionOf(path);
    if (generated[lowerBound(generated, whole.node.start)] < whole.node.end) return false;
    for (let holder = whole.outer; holder; holder = holder.outer) {
      if (!holder.is("FunctionDeclaration", "TemplateDeclaration", "AggregateDeclaration")) continue;
      if (isGenerated(holder.node.name?.name ?? "")) return false;
    }
    return true;
  }

  #declaredIn(survey: Survey): ReadonlySet<string | undefined> {
    return getOrCreate(this.#declared, survey, () => new Set(survey.declarations.map(({ node }) => node.name?.name)));
  }

  #indicesOf(accepts: (word: string) => boolean): number[] {
    const tokens = this.#tokens;
    const indices: number[] = [];
    for (let index = 0; index < tokens.count; index++) {
      const kind = tokens.kinds[index];
      const isCallable =
        kind === Kind.identifier || ((kind === Kind.this || kind === Kind.super) && tokens.is(index + 1, "("));
      if (isCallable && accepts(tokens.text(index))) indices.push(index);
    }
    return indices;
  }
}

function maySpellMark(declaration: Path): boolean {
  const parameter = declaration.is("Binding") ? outermostPattern(declaration) : declaration;
  return parameter.is("Parameter") && parameter.node.attributes.some((attribute) => isSpelled(attribute, "value"));
}

function outermostPattern(part: Path): Path {
  return part.parent?.is("TuplePattern", "Binding", "Parameter") ? outermostPattern(part.parent) : part;
}

/** Whether a token is among the parameters of a function literal or of a function type. */
function isInNameless(tokens: Tokens, token: number): boolean {
  for (let index = token; index > 0; index = (tokens.partners[index] || index) - 1) {
    if (tokens.is(index, ";") || tokens.is(index, "{") || tokens.is(index, "}")) break;
    if (tokens.partners[index] > token) return !["identifier", "this", ")"].includes(tokens.name(index - 1));
  }
  return false;
}
