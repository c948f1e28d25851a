// A lint rule for the import directions in CONTRIBUTING.md.

import { dirname, join, relative, sep } from "node:path";

/** The core's stages, from the last to the first. Each may import those after it in this list. */
const STAGES = ["emit", "model", "values", "annotations", "syntax", "diagnostics", "text"].map(
  (stage) => `shared/core/${stage}/`,
);

const PACKAGES = "packages";
const PUBLIC_TYPES = "shared/library/types/";
const NODE_TOOL = ["shared/core/", "shared/host/", PUBLIC_TYPES, PACKAGES];

/** What the files of a folder may import, besides each other. The first folder that holds a file counts. */
const MAY_IMPORT = [
  ...STAGES.map((stage, i) => [stage, STAGES.slice(i + 1)]),
  ["shared/core/", []],
  ["shared/runtime/", []],
  ["shared/library/", ["shared/runtime/", "shared/core/text/"]],
  ["shared/host/", NODE_TOOL],
  ["swc-plugin/", ["shared/core/"]],
  ...["shared/advice/", "babel-plugin/", "bundler-plugin/"].map((folder) => [folder, NODE_TOOL]),
  ["eslint-plugin/", [...NODE_TOOL, "shared/advice/"]],
  ["cli/", [...NODE_TOOL, "shared/advice/", "shared/runtime/"]],
];

const fromRoot = (path) => relative(join(import.meta.dirname, ".."), path).replaceAll(sep, "/");

export const importDirection = {
  meta: { messages: { upward: "{{folder}} may import only {{allowed}}." } },
  create(context) {
    const file = fromRoot(context.filename);
    const [folder, others] = MAY_IMPORT.find(([prefix]) => file.startsWith(prefix));
    const allowed = [folder, ...others];
    const check = ({ source }) => {
      if (typeof source?.value !== "string") return;
      const isRelative = source.value.startsWith(".");
      const target = isRelative ? fromRoot(join(dirname(context.filename), source.value)) : PACKAGES;
      if (allowed.some((prefix) => target.startsWith(prefix))) return;
      context.report({ node: source, messageId: "upward", data: { folder, allowed: allowed.join(", ") } });
    };
    return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration": check };
  },
};
