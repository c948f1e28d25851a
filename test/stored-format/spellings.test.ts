// Texts and labels that the releases wrote, and that users may have stored. An entry is never edited.

import { helpersFor } from "enumsmith";
import { expect, test } from "vitest";
import { run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";

/** Each is a config, and each member's name with the texts that were written for it under that config. */
const WRITTEN = [
  [
    { text: "label", labels: "sentence" },
    {
      "userIDsSent!": ["User I ds sent", "User IDs sent"],
      "APIs & SDKs": ["AP is SDKs", "APIs SDKs"],
      "-1": ["1"],
      "0.5": ["0 5"],
    },
  ],
  [{ text: "kebab" }, { UserIDsMissing: ["user-i-ds-missing", "user-ids-missing"], "-1": ["1"] }],
  // The second member's text is also the first one's oldest.
  [
    { text: "label", labels: "sentence" },
    { UserIDsMissing: ["User IDs missing"], "user I ds missing!": ["User I ds missing"] },
  ],
  [
    { text: "kebab", prefix: "Log" },
    { LogoutIDsLost: ["out-ids-lost"], LogInfo: ["info"] },
  ],
  // Each correction would take the next member's text.
  [
    { text: "kebab", prefix: "Log" },
    { Logout: ["out"], Loglogout: ["logout"], LogLoglogout: ["loglogout"] },
  ],
];

const cases = WRITTEN.flatMap(([config, written]) =>
  [{}, { ignoreCase: true }, { flags: true }].map((more) => [{ ...config, ...more }, written]),
);

test.each(cases)("with %j, what was written still parses as its member", async (config, written) => {
  const E = Object.fromEntries(Object.keys(written).map((name, i) => [name, 2 ** i]));
  const options = Object.entries(config).map((pair) => pair.join("="));
  const source = `/** @enumHelpers ${options.join(" ")} */ export const E = ${JSON.stringify(E)};`;
  const generated = await Promise.all(adapters.map((host) => run(host, source)));
  const forms = [undefined, { by: "text" }, ...(config.text === "label" ? [{ by: "label" }] : [])];
  for (const H of [helpersFor(E, config), ...generated.map(({ EHelpers }) => EHelpers)]) {
    for (const [name, texts] of Object.entries(written)) {
      for (const text of [...texts, H.format(E[name])]) {
        for (const form of forms) expect(H.tryParse(text, form), text).toBe(E[name]);
      }
    }
  }
});
