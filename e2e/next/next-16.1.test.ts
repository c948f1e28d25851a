import { describe } from "vitest";
import { testNextBuild } from "../support/next.ts";
import { useHost } from "../support/project.ts";

const project = useHost("next-16.1");

describe.each([
  { flag: "--turbopack", showsWarnings: true },
  { flag: "--webpack", showsWarnings: false },
])("Next 16.1, $flag", (bundler) => testNextBuild(project, { setup: "Next", ...bundler }));
