// A test that mocks the enum's file can break on an edit, and no type checker would see that.

import { relative } from "node:path";
import { literalOf, methodCallOn, propertyOf } from "../../shared/advice/code/nodes.ts";
import { ParsedModule, wordPattern } from "../../shared/advice/code/parsed-module.ts";
import type { Project } from "../../shared/advice/imports/project.ts";
import { attempt } from "../../shared/host/files.ts";
import { groupBy } from "../group-by.ts";
import type { Change } from "./change.ts";

const MOCKING_METHOD = /^(?:mock|doMock|unstable_mockModule)$/;
const MAY_MOCK = /\b(?:jest|vi)\s*\.\s*(?:mock|doMock|unstable_mockModule)\b/;
const KEEPS_EXPORTS = /\b(?:requireActual|importActual|importOriginal|spy)\b/;

/** A call of Jest or Vitest that replaces one of the project's files. */
interface Mock {
  test: string;
  target: string;
  /** Its source. Without one, every function is replaced, and the values stay. */
  factory?: string;
}

function mocksIn(project: Project, path: string): Mock[] {
  const { text } = project.fileAt(path);
  const code = MAY_MOCK.test(text) && attempt(() => new ParsedModule(path, text, project.options));
  if (!code) return [];
  return [...code.mentionsOf("jest"), ...code.mentionsOf("vi")].flatMap((runner) => {
    const call = MOCKING_METHOD.test(propertyOf(runner) ?? "") ? methodCallOn(runner) : undefined;
    const [module, second] = call?.arguments ?? [];
    // Vitest also takes `import("./file")`.
    const source = module && (literalOf(module) ?? /["'](.*)["']/.exec(code.textOf(module))?.[1]);
    const target = typeof source === "string" && project.open(path, source);
    const factory = second && code.textOf(second);
    return target && !KEEPS_EXPORTS.test(factory ?? "") ? { test: path, target: target.path, factory } : [];
  });
}

/** The helpers would be missing, or `choices` would meet a copy of the enum that lacks a member. */
function breaks({ usesHelpers, declared: { model } }: Change, { factory = "" }: Mock): boolean {
  const has = (name: string): boolean => wordPattern(name).test(factory);
  return usesHelpers
    ? !has(model.helpersName)
    : has(model.name) && !model.members.every(({ name }) => has(name));
}

/** Returns a function that says which test a change could break, if any. */
export function mockConflicts(project: Project, paths: string[]): (change: Change) => string | undefined {
  const mocks = groupBy(
    paths.flatMap((path) => mocksIn(project, path)),
    ({ target }) => target,
  );
  return (change) => {
    const mock = change.route.flatMap((path) => mocks.get(path) ?? []).find((one) => breaks(change, one));
    return mock && `it could break ${relative(".", mock.test)}, which mocks ${relative(".", mock.target)}`;
  };
}
