import type { Expression, Parameter, Term } from "../../grammar/index.js";
import { binary, call, instance, keyword } from "../build.js";
import type { Context } from "../context.js";
import { MOVE } from "../helpers/move.js";
import { getOrCreate } from "../support/cache.js";
import { isInMixinTemplate } from "../mixin-templates.js";
import type { Path } from "../path.js";
import { LibraryNames } from "../support/library-names.js";
import type { Move } from "./analysis.js";
import { isSpelled } from "../support/parameter-marks.js";
import { spell } from "./conditions.js";
import { GUARDED_MOVES } from "./helpers.js";

/**
 * `store(b)` → `store(__move(b))`, and `store(args)` → `store(__moveEach!args)`.
 * What only the compiler knows is its to decide: `store(__moveIf!(!__mayConvert!(typeof(b)))(b))`.
 */
export function moveOf(
  node: Term,
  { value, isSequence, isKnownStruct, conditions }: Move,
  context: Context,
): Expression {
  const guarded = (name: string) => context.helper(GUARDED_MOVES, name, value);
  const name = context.file.source.slice(value.node);
  context.explain(`This is the last use of \`${name}\`, so its value is moved and not copied.`);
  const isAutomatic = !isSequence && conditions.some(({ test }) => test === "acceptsInit");
  const spelled = isAutomatic ? conditions.filter(({ test }) => test !== "acceptsInit") : conditions;
  const tests = spelled.map((condition) => spell(condition, node, value, context));
  const test = tests.length > 0 ? binary("&&", tests) : undefined;
  if (isSequence) {
    if (isInMixinTemplate(value)) return instance(guarded("__forwardIf"), [test ?? keyword("true"), node]);
    return test ? instance(guarded("__moveEachIf"), [test, node]) : instance(guarded("__moveEach"), [node]);
  }
  if (isAutomatic) return call(test ? instance(guarded("__autoMove"), [test]) : guarded("__autoMove"), [node]);
  if (test) return call(instance(guarded("__moveIf"), [test]), [node]);
  const isPlain = isKnownStruct && runsOnlyAtRunTime(value) && isNameFree(value, context);
  return call(isPlain ? context.library("core.lifetime", "move", value) : context.helper(MOVE, "__move", value), [
    node,
  ]);
}

/** `take(b)` → `take(__unmoved(b))` */
export function unmoved(node: Term, use: Path, context: Context): Expression {
  context.explain("This use is a copy, and says so, since in the written-out code it could pass for a last use.");
  return call(context.helper(GUARDED_MOVES, "__unmoved", use), [node]);
}

const libraryNames = new WeakMap<Context, LibraryNames>();

/** Under another name, the library's `move` reads no better than the helper. */
function isNameFree(use: Path, context: Context): boolean {
  const names = getOrCreate(libraryNames, context, () => new LibraryNames(context.file, context.index));
  return !isInMixinTemplate(use) && names.spell("core.lifetime", "move", use) !== "renamed";
}

/** The library's `move` does not run at compile time, and any other function may be asked to. */
function runsOnlyAtRunTime(use: Path): boolean {
  const owner = use.closest("FunctionDeclaration", "FunctionLiteral", "UnitTest", "Invariant");
  if (!owner?.is("FunctionDeclaration")) return owner?.node.kind === "UnitTest";
  return owner.node.name.name === "main" && owner.parent?.node.kind === "Module";
}

/** `void store(@value Buffer b)` → `void store(Buffer b)` */
export function withoutMark(node: Parameter, path: Path<Parameter>, context: Context): Parameter | undefined {
  const mark = path.all("attributes").find((attribute) => isSpelled(attribute.node, "value"));
  if (!mark) return undefined;
  const { definitions } = context.index.lookupAttribute("value", mark);
  if (definitions.length === 0) {
    context.explain("`@value` is dropped, since the parameter is an ordinary by-value one.");
    return { ...node, attributes: node.attributes.filter((attribute) => !isSpelled(attribute, "value")) };
  }
  const method = definitions.find(({ kind, owner }) => kind === "function" && owner?.is("AggregateDeclaration"));
  if (method) {
    context.warn(
      mark,
      "value-is-a-method",
      "`@value` names the method `value` here, so nothing moves; rename the method",
      {
        notes: [{ ...method.location, message: "`value` is declared here" }],
      },
    );
  }
  return undefined;
}
