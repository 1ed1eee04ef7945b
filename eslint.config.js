import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** Imports point one way: src → lowerings → grammar. */
function forbidImports(files, group, message, ignores = []) {
  return { files, ignores, rules: { "no-restricted-imports": ["error", { patterns: [{ group, message }] }] } };
}

export default defineConfig(
  { ignores: ["dist", "grammar/generated"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ["{grammar,lowerings,src}/**/*.ts"],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
      "max-lines": ["error", 400],
    },
  },
  forbidImports(["grammar/**"], ["**/lowerings/**", "**/src/**"], "The grammar knows no lowering and no product."),
  forbidImports(["lowerings/**"], ["**/src/**", "node:*"], "Lowerings do no I/O and know nothing of the product."),
);
