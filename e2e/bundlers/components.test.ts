import { beforeEach, describe, expect, test } from "vitest";
import { save, waitForConnection } from "../support/dev-server.ts";
import { WARNING } from "../support/mistakes.ts";
import { useHost } from "../support/project.ts";
import { snippets } from "../support/setup-page.ts";
import { openVite } from "./vite-server.ts";

const project = useHost("vite-components");

const expectHeading = (page, text) => expect.poll(() => page.locator("h1").textContent()).toBe(text);

function useApp(framework) {
  project.copy(`e2e/apps/${framework.toLowerCase()}`);
  project.write(snippets(framework));
}

describe.each([
  { framework: "Vue", file: "src/App.vue", place: "App.vue:13:" },
  { framework: "Svelte", file: "src/App.svelte", place: "App.svelte:11:" },
])("$framework", ({ framework, file, place }) => {
  beforeEach(() => useApp(framework));

  test("a build has the helpers of both blocks, exports them, and shows a warning once", async () => {
    project.edit(file, "@label Ebb", "@label Ebb @lable Typo");
    const useExport = `import { TideHelpers } from "/${file}"; document.title = TideHelpers.names.join();`;
    project.write({ "src/main.ts": project.read("src/main.ts") + useExport });
    expect((await project.run("vite build")).split(WARNING)).toHaveLength(2);
    const { page, errors } = await openVite(project, "vite preview");
    await expectHeading(page, "Tide: Ebb, side: Port side");
    expect([await page.title(), errors]).toEqual(["Low,High", []]);
  });

  test("the dev server follows each edit of a comment without a reload, and shows an error in its place", async () => {
    const { page, errors, loads } = await openVite(project, "vite dev");
    await waitForConnection(page);
    await expectHeading(page, "Tide: Ebb, side: Port side");
    for (const [from, to] of [
      ["Ebb", "Slack"],
      ["Slack", "Neap"],
      ["Neap", "Slack"],
    ]) {
      await save(project, file, from, to);
      await expectHeading(page, `Tide: ${to}, side: Port side`);
    }
    expect([loads(), errors]).toEqual([1, []]);

    await save(project, file, "@label Slack", "@alias High");
    const overlay = await page.locator("vite-error-overlay .window").innerText();
    expect(overlay).toMatch(new RegExp(`${place}\\d+: enumsmith\\(duplicate-text\\)`));
    await save(project, file, "@alias High", "@label Ebb");
    await expectHeading(page, "Tide: Ebb, side: Port side");
  });
});

test("Vue keeps a component's state when only its style or its template is edited", async () => {
  useApp("Vue");
  const { page } = await openVite(project, "vite dev");
  await waitForConnection(page);
  await page.locator("button").click();
  await save(project, "src/App.vue", "red", "blue");
  await expect
    .poll(() => page.locator("h1").evaluate((heading) => getComputedStyle(heading).color))
    .toBe("rgb(0, 0, 255)");
  expect(await page.locator("button").textContent()).toBe("1");
  await save(project, "src/App.vue", "Tide: {{", "Water: {{");
  await expectHeading(page, "Water: Ebb, side: Port side");
  expect(await page.locator("button").textContent()).toBe("1");
});
