import { describe, expect, test } from "vitest";
import { testNext, testNextBuild } from "../support/next.ts";
import { useHost } from "../support/project.ts";
import { symptom } from "../support/setup-page.ts";

const project = useHost("next-15");

describe.each([
  ["Next 15 with Turbopack", "--turbopack", testNext],
  ["Next 15 with webpack", "", testNextBuild],
])("%s", (name, flag, suite) => {
  describe("and the loader", () => suite(project, { setup: "Next 15", flag, showsWarnings: true }));

  test("refuses the Wasm plugin as the setup page says, and does not crash", async () => {
    project.copy("examples/next");
    expect(await project.fail(`next build ${flag}`)).toContain(symptom("Other messages", name));
  });
});
