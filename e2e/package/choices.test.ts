import { expect, test } from "vitest";
import { useHost } from "../support/project.ts";
import { compilers } from "../support/typescript.ts";

const project = useHost("choices");

test.each(compilers)("lists fit Mantine's and Ant Design's props in TypeScript $version", async ({ tsc }) => {
  project.copy("e2e/apps/choices");
  const flags = "--strict --noEmit --skipLibCheck --module preserve --target es2022 --jsx react-jsx";
  expect(await project.run(`${tsc} ${flags} props.tsx`)).toBe("");
});

const LIST = `[
  { value: Role.Member, label: t("Editor") },
  { value: Role.Admin, label: t("Admin"), hint: t("Can manage {{name}}", { name }), icon: <Trans>New</Trans> },
  ...(canInvite ? [{ value: Role.Viewer, label: t("roles.viewer", "Viewer") }] : []),
]`;

const CHOICES = `choices(Role, {
  Member: t("Editor"),
  Admin: { label: t("Admin"), hint: t("Can manage {{name}}", { name }), icon: <Trans>New</Trans> },
  Viewer: canInvite && t("roles.viewer", "Viewer"),
  Guest: null,
})`;

async function extract(name, roles) {
  project.write({ [`${name}.tsx`]: `export const roles = ${roles};` });
  await project.run(`i18next ${name}.tsx --output ${name}.json --fail-on-warnings`);
  return JSON.parse(project.read(`${name}.json`));
}

test("i18next's extractor finds the keys of the list that choices replaced", async () => {
  const before = await extract("list", LIST);
  expect(Object.keys(before)).toEqual(["Editor", "Admin", "Can manage {{name}}", "New", "roles"]);
  expect(await extract("choices", CHOICES)).toEqual(before);
});
