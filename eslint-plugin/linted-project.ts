import type { TSESTree } from "@typescript-eslint/utils";
import { ParsedModule } from "../shared/advice/code/parsed-module.ts";
import { FileContext } from "../shared/advice/imports/file-context.ts";
import { ModuleSummary } from "../shared/advice/imports/module-summary.ts";
import { Project } from "../shared/advice/imports/project.ts";
import type { Range } from "../shared/core/text/source.ts";
import { hasScripts, isComponent } from "../shared/host/file-names.ts";
import { attempt } from "../shared/host/files.ts";
import { memoize } from "../shared/host/memoize.ts";
import { scriptBlocks } from "../shared/host/script-blocks.ts";
import { TAG_PATTERN } from "../shared/host/tag-pattern.ts";
import type { LintedFile } from "./linted-file.ts";

/** A longer pause between two files, in milliseconds, means that a person is at work and not a command. */
const LONGEST_PAUSE = 1000;

/**
 * A command lints many files of a project that stands still, so each is read once. In an editor they change at any
 * time, so they are read again whenever linting seems to start over.
 */
class ProjectCache {
  project: Project;
  readonly #linted = new Set<string>();
  #lastLint = 0;

  constructor(options: object) {
    this.project = new Project(options);
  }

  enter(path: string): void {
    const now = performance.now();
    if (this.#linted.has(path) || now - this.#lastLint > LONGEST_PAUSE) {
      this.#linted.clear();
      this.project = new Project(this.project.options, undefined, this.project.known);
    }
    this.#linted.add(path);
    this.#lastLint = now;
  }
}

/** By the plugin's options, as JSON. */
const cacheFor = memoize((options: string) => new ProjectCache(JSON.parse(options) as object));

/** oxlint shows a rule one script of a component, and not the markup. */
export function isFragment({ path, sourceCode }: LintedFile): boolean {
  return isComponent(path) && scriptBlocks(path, sourceCode.text).length === 0;
}

/** Whether the file may have or import an annotated declaration. Few do, and only those are parsed a second time. */
function mayUseEnum(project: Project, { path, sourceCode }: LintedFile): boolean {
  if (TAG_PATTERN.test(sourceCode.text)) return true;
  // Svelte's parser puts a script's statements inside its element.
  const statements = sourceCode.ast.body.flatMap((node) =>
    String(node.type) === "SvelteScriptElement" ? (node as unknown as TSESTree.Program).body : node,
  );
  return statements.some(
    (node) =>
      node.type === "ImportDeclaration" &&
      node.specifiers.some((specifier) => {
        const { imported } = specifier as { imported?: { name?: string; value?: string } };
        const name = imported
          ? (imported.name ?? imported.value!)
          : specifier.type === "ImportDefaultSpecifier"
            ? "default"
            : "*";
        const origin = project.follow(path, { source: node.source.value, name, isTypeOnly: false }, []);
        return origin?.name === "*"
          ? origin.file.mayExportEnum
          : !!origin?.file.module.names.includes(origin.name);
      }),
  );
}

/** The expressions of Svelte's markup that mention a name of its scripts. Only Svelte's parser can find those. */
function markupExpressions({ path, sourceCode }: LintedFile): Range[] {
  const scope = path.endsWith(".svelte") ? sourceCode.scopeManager?.acquire(sourceCode.ast, true) : undefined;
  const roots = (scope?.variables ?? []).flatMap(({ references }) =>
    references.flatMap(({ identifier }) => {
      let node: TSESTree.Node = identifier;
      while (node.parent && !node.parent.type.startsWith("Svelte")) node = node.parent;
      return node.parent && node.type.endsWith("Expression") ? node : [];
    }),
  );
  return [...new Set(roots)].map(({ range: [start, end] }) => ({ start, end }));
}

/**
 * Returns `undefined` if no name in the file can stand for an annotated declaration. A second call for the same file
 * reads the project again.
 */
export function fileContextOf(file: LintedFile): FileContext | undefined {
  const { path, sourceCode, options } = file;
  const cache = cacheFor(JSON.stringify(options));
  cache.enter(path);
  const { project } = cache;
  if (!hasScripts(path) || !mayUseEnum(project, file)) return undefined;
  const parse = (name: string): ParsedModule | undefined =>
    attempt(() => new ParsedModule(name, sourceCode.text, options, markupExpressions(file)));
  const code = isFragment(file) ? (parse(`${path}.ts`) ?? parse(`${path}.tsx`)) : parse(path);
  return code && new FileContext(project, code, new ModuleSummary(code));
}
