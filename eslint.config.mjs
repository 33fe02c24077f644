import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { layers } from "./scripts/lint-layers.mjs";

const realmSensitive = "/^(Array|Date|Map|Set|Error|RegExp|\\w+(8|16|32|64)Array)$/";

export default defineConfig(
  globalIgnores(["**/dist", "**/build", "**/coverage", "**/.venv*"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.cjs"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { project: "./tsconfig.json", tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/consistent-type-imports": ["error", { fixStyle: "inline-type-imports" }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
      "no-restricted-syntax": [
        "error",
        {
          selector: `BinaryExpression[operator="instanceof"][right.name=${realmSensitive}]`,
          message: "Jest and notebooks run code in another realm: use node:util/types.",
        },
      ],
    },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    plugins: { foldframe: { rules: { layers } } },
    rules: { "foldframe/layers": "error" },
  },
  {
    // AssemblyScript has integers of 64 bits.
    files: ["packages/*/assembly/*.ts"],
    rules: { "no-loss-of-precision": "off" },
  },
  { files: ["**/test/**/*.ts"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
);
