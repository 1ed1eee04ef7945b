import type { Lowering } from "../lowering.js";
import { aliasThisAssignment, defaultAlignment, localMixinTemplate, mixinAssignment } from "./declarations.js";
import { declaringSwitch, declaringWith } from "./declaring-conditions.js";
import { bareFunctionKeyword, leadingRefLiteral } from "./function-literals.js";
import { functionTypeAlias } from "./function-type-alias.js";
import { hexArrays, hexStrings } from "./hex-strings.js";
import { inferredLength } from "./inferred-length.js";
import { interpolatedStrings } from "./interpolation.js";
import { leftToTheCompiler } from "./left-to-the-compiler.js";
import { parenthesizedName } from "./parenthesized-name.js";
import { refusals } from "./refusals.js";
import { shortenedBodies, shortenedConstructors } from "./shortened-bodies.js";
import { staticAssertMessage } from "./static-assert.js";
import { valueAttributes } from "./value-attributes.js";

/** The forms that change how many elements a list has, or must count them as they are written. */
export const newerLiterals: readonly Lowering[] = [interpolatedStrings, hexArrays, hexStrings, inferredLength];

export const newerSyntax: readonly Lowering[] = [
  shortenedBodies,
  shortenedConstructors,
  localMixinTemplate,
  staticAssertMessage,
  valueAttributes,
  aliasThisAssignment,
  bareFunctionKeyword,
  parenthesizedName,
  declaringSwitch,
  declaringWith,
  functionTypeAlias,
  leadingRefLiteral,
  mixinAssignment,
  defaultAlignment,
  ...refusals,
  ...leftToTheCompiler,
];
