// eslint-disable-next-line layout/import-direction -- `eslint --cache` tells releases apart by their version.
import { version } from "../package.json";
import { helpersLine } from "./rules/helpers-line.ts";
import { preferHelpers } from "./rules/prefer-helpers.ts";
import { validAnnotation } from "./rules/valid-annotation.ts";

// These types fit ESLint's, and do not need it to be installed. They are aliases because TypeScript can inline those
// in the declarations of a config file, where it would have to import an interface.

type RuleName = "valid-annotation" | "helpers-line" | "prefer-helpers";

type Plugin = {
  meta: { name: string; version: string; namespace: string };
  rules: Record<RuleName, { create(context: unknown): Record<string, () => void> }>;
};

type Config = {
  name: string;
  plugins: { enumsmith: Plugin };
  rules: Record<`enumsmith/${RuleName}`, "error" | "warn">;
};

const plugin = {
  meta: { name: "enumsmith", version, namespace: "enumsmith" },
  rules: {
    "valid-annotation": validAnnotation,
    "helpers-line": helpersLine,
    "prefer-helpers": preferHelpers,
  },
  configs: {},
} as unknown as Plugin & { configs: { recommended: Config } };

plugin.configs.recommended = {
  name: "enumsmith/recommended",
  plugins: { enumsmith: plugin },
  rules: {
    "enumsmith/valid-annotation": "error",
    "enumsmith/helpers-line": "error",
    "enumsmith/prefer-helpers": "warn",
  },
};

export default plugin;
