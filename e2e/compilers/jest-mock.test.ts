import { expect, test } from "vitest";
import { readTracked } from "../support/paths.ts";
import { useHost } from "../support/project.ts";

const project = useHost("jest");
const blocks = [...readTracked("docs/library.md").matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code);

const testFile = (mock, assertions) => `
  import { Status, StatusHelpers } from "./status";
  ${mock}
  test("the helpers", () => { ${assertions} });`;

test("Jest mocks the helpers as docs/library.md says", async () => {
  project.write({
    "babel.config.json": readTracked("examples/jest/babel.config.json"),
    "status.ts": blocks[0],
    "factory.test.ts": testFile(
      blocks.find((code) => code.startsWith("jest.mock")),
      `StatusHelpers.label.mockReturnValue("Mocked");
      expect(StatusHelpers.label(StatusHelpers.parse("lost"))).toBe("Mocked");
      expect(StatusHelpers.label).toHaveBeenCalledWith(Status.Lost);`,
    ),
    "no-factory.test.ts": testFile('jest.mock("./status");', "expect(StatusHelpers.values).toEqual([]);"),
  });
  expect(await project.run("jest --runInBand")).toMatch(/Tests: +2 passed, 2 total/);
});
