// A program with no page, for the hosts that only compile or bundle.

import { expect } from "vitest";
import { readTracked } from "./paths.ts";

export function copyScript(project) {
  project.copy("e2e/apps/script");
  project.write({ "src/order.ts": readTracked("examples/jest/src/order.ts") });
}

/** Makes the program's first use of the helpers the one that the troubleshooting section shows. */
export function startWithTryParse(project) {
  project.edit("src/main.ts", "console.log(", 'OrderStatusHelpers.tryParse("");\nconsole.log(');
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
