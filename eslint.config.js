import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";
import { importDirection } from "./scripts/import-direction.js";

const SOURCE = ["{shared,*-plugin,cli}/**/*.ts"];

export default defineConfig(
  // Fixtures are compiler input, much of it wrong on purpose, and the stored format is compiler output.
  globalIgnores(["**/dist", "**/.next", "**/coverage", "test/fixtures/**/input.*", "test/stored-format/v*"]),
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: [...SOURCE, "{scripts,bench}/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    // AssemblyScript has 64-bit integers, and SWC fixes the signatures of the exports.
    files: ["swc-plugin/**"],
    rules: {
      "no-loss-of-precision": "off",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^trap$" },
      ],
    },
  },
  { files: ["e2e/apps/**"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: SOURCE,
    plugins: { layout: { rules: { "import-direction": importDirection } } },
    rules: { "layout/import-direction": "error" },
  },
);
