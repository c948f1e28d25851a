import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { dependenciesOf, inRepository, readTracked } from "../support/paths.ts";

const hosts = readdirSync(inRepository("e2e/hosts"));

test("the docs list the versions that the suite installs", () => {
  const installed = hosts
    .filter((host) => !["unsupported", "old-resolvers"].includes(host))
    .map((host) => `e2e/hosts/${host}`)
    .concat("e2e/apps/workspace/scripts")
    .flatMap((folder) => Object.entries(dependenciesOf(folder)))
    .map(([name, version]) =>
      version.startsWith("npm:") ? version.slice("npm:".length) : `${name}@${version}`,
    )
    // It is installed to see that it gets a clear error.
    .filter((entry) => !entry.startsWith("typescript@4.8."));
  const page = readTracked("docs/tested-versions.md");
  const rows = [...page.matchAll(/`([^`]+)`\s(\d[\d.]*(?:,\s[\d.]+)*)/g)].map((match) => match.slice(1));
  expect(rows.length).toBeGreaterThan(20);
  const listed = rows.flatMap(([name, versions]) =>
    versions.split(/,\s/).map((version) => `${name}@${version}`),
  );
  const tested = rows.flatMap(([name]) => installed.filter((entry) => entry.startsWith(`${name}@`)));
  expect(new Set(listed)).toEqual(new Set(tested));
});

// `npm install` would quietly update a stale copy, and so pick versions of the day.
test.each(hosts)("the lock file of %s is up to date, and names no registry", (host) => {
  const { packages } = JSON.parse(readTracked(`e2e/hosts/${host}/package-lock.json`));
  expect(packages[""].devDependencies).toEqual(dependenciesOf(`e2e/hosts/${host}`));
  expect(Object.values(packages).filter(({ resolved }) => resolved)).toEqual([]);
});
