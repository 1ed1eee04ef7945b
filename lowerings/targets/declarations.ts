/** Newer spellings of declarations that have always had another. */

import { attribute } from "../build.js";
import type { Lowering } from "../lowering.js";

export const localMixinTemplate: Lowering = {
  name: "local mixin templates",
  example: "void f() { mixin template M() {} }",
  description: "Declares the function's mixin template as a plain `template`, which mixes in the same way.",
  since: 2101,
  triggers: [{ token: "template", test: (tokens, index) => tokens.is(index - 1, "mixin") }],
  visitor: {
    TemplateDeclaration: (node, path) =>
      node.isMixin && !path.isAmongDeclarations() ? { ...node, isMixin: false } : undefined,
  },
};

export const aliasThisAssignment: Lowering = {
  name: "alias this assignment",
  example: "alias this = x;",
  description: "Writes `alias this = x` as `alias x this`.",
  since: 2105,
  triggers: [{ token: "alias", test: (tokens, index) => tokens.is(index + 1, "this") && tokens.is(index + 2, "=") }],
  visitor: { AliasThis: (node) => (node.assigned ? { ...node, assigned: false } : undefined) },
};

export const mixinAssignment: Lowering = {
  name: "mixin assignment",
  example: "mixin name = M!T;",
  description: "Puts the mixin's name after its template.",
  since: 2111,
  triggers: [
    { token: "mixin", test: (tokens, index) => tokens.is(index + 1, "identifier") && tokens.is(index + 2, "=") },
  ],
  visitor: { TemplateMixin: (node) => (node.assigned ? { ...node, assigned: false } : undefined) },
};

export const defaultAlignment: Lowering = {
  name: "default alignment",
  example: "align(default) int x;",
  description: "Writes `align(default)` as a bare `align`.",
  since: 2111,
  triggers: [{ token: "align", test: (tokens, index) => tokens.is(index + 2, "default") }],
  visitor: {
    ParameterizedAttribute: ({ argument }) =>
      argument.kind === "KeywordExpression" && argument.keyword === "default" ? attribute("align") : undefined,
  },
};
