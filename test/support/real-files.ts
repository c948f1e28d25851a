import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./paths.ts";

/** Installed packages that ship their TypeScript or readable ES modules. */
const FOLDERS = [
  "zod/src",
  "ajv/lib",
  "@react-navigation/core/src",
  "@tanstack/react-router/src",
  "@tanstack/router-core/src",
  "hono/dist/middleware",
  "hono/dist/jsx",
  "hono/dist/utils",
  "drizzle-orm/pg-core",
  "eslint/lib/rules",
  "drizzle-orm/sqlite-core",
  "drizzle-orm/gel-core",
  "drizzle-orm/mysql-core",
  "@react-navigation/routers/src",
];

export const realFiles = FOLDERS.flatMap((folder) =>
  readdirSync(join(root, "node_modules", folder), { recursive: true })
    .filter((name) => /(?<!\.d|\.test)\.(tsx?|js)$/.test(name))
    .sort()
    .map((name) => ({
      path: `${folder}/${name}`,
      fileName: `input.${name.split(".").at(-1)}`,
      source: readFileSync(join(root, "node_modules", folder, name), "utf8"),
    })),
);
