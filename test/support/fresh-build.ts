import { build } from "../../scripts/build/index.ts";

/** The tests run what is in dist/, so it is brought up to date before a run, and before each rerun in watch mode. */
export default async function setup(project) {
  await build();
  project.onTestsRerun(build);
}
