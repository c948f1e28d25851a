import { join } from "node:path";
import { inject } from "vitest";

const tsc = (name) => `node "${join(inject("tools"), "node_modules", name, "bin/tsc")}"`;

export const compilers = [
  { version: "5.9", tsc: tsc("typescript-5.9") },
  { version: "7", tsc: tsc("typescript") },
];
