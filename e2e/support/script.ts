// A program with no page, for the hosts that only compile or bundle.

import { expect } from "vitest";
import { readTracked } from "./paths.ts";

export function copyScript(project) {
  project.copy("e2e/apps/script");
  project.write({ "src/order.ts": readTracked("examples/jest/src/order.ts") });
}

export function expectScriptOutput(output) {
  expect(JSON.parse(output)).toEqual({
    labels: ["Awaiting payment", "In transit", "Out for delivery", "Delivered"],
    parsed: 1,
    flags: "email, phone-call",
    isParseError: true,
  });
}

export async function expectScriptToWork(project, file) {
  expectScriptOutput(await project.run(`node --no-warnings ${file}`));
}
