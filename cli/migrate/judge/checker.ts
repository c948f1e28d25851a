// Finds the project's type checkers, and learns what they say before any edit.

import { realpathSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { parseTsconfig } from "get-tsconfig";
import type { TsConfigJson } from "get-tsconfig";
import { memoize } from "../../../shared/advice/imports/memoize.ts";
import { attempt, isFile } from "../../../shared/advice/imports/resolver.ts";
import { commandOf, nearestFile } from "../packages.ts";
import { showProgress } from "../progress.ts";
import type { Journal } from "./journal.ts";
import { newErrors, runChecker } from "./output.ts";
import type { Output, TypeError } from "./output.ts";

/** No checker can tell a good edit from a bad one. */
class NoChecker extends Error {
  constructor(reason: string) {
    super(`no type checker could run, so nothing was changed: ${reason}. Name one with --verify "<command>"`);
  }
}

interface Job {
  run: () => Promise<Output>;
  before: Output;
}

const FLAGS = ["--noEmit", "--emitDeclarationOnly", "false", "--pretty", "false", "--listFiles"];

/** After an error of its parser, in any file, tsc looks for no others. */
const SYNTAX_ERROR =
  /^(?:10(?:0[2359]|1[012]|68)|11(?:09|10|2[6-9]|3\d|4[0-6]|6[01]|8[05])|138[129]|14(?:3[4-9]|4[0-3]|72)|2657|170(?:0[28]|1[45]))$/;
/** A project that this one refers to is not built. */
const NOT_BUILT = 6305;

const isSyntaxError = ({ code }: TypeError): boolean => SYNTAX_ERROR.test(String(code));
const isAboutSetUp = ({ path }: TypeError): boolean => !path || path.endsWith(".json");
const real = (path: string): string => attempt(() => realpathSync.native(path)) ?? path;

/** Why a run cannot have looked at the types, if it cannot. */
function blindnessOf({ hasFailed, errors, lines }: Output): string | undefined {
  if (hasFailed && errors.length === 0)
    return (
      lines.find((line) => /error|not (found|recognized)/i.test(line))?.trim() ??
      lines.at(-1) ??
      "it fails without a word"
    );
  const error = errors.every(isAboutSetUp)
    ? errors[0]
    : errors.find((one) => isSyntaxError(one) || one.code === NOT_BUILT);
  return error && `${error.path ? `${relative(".", error.path)}: ` : ""}${error.message.replace(/\.$/, "")}`;
}

/** The project's own files among those that tsc has listed. */
function programOf({ lines }: Output): string[] {
  return lines
    .filter((line) => isAbsolute(line) && !/\(\d+,\d+\): |[\\/]node_modules[\\/]/.test(line))
    .map(real);
}

const configAt = memoize((path: string): TsConfigJson => attempt(() => parseTsconfig(path)) ?? {});

function referencesOf(config: string): string[] {
  return (configAt(config).references ?? [])
    .map(({ path }) => resolve(dirname(config), path))
    .map((path) => (isFile(path) ? path : join(path, "tsconfig.json")))
    .filter(isFile);
}

/** The configs with all that they refer to, each after its references. */
function withReferences(configs: string[], seen = new Set<string>()): string[] {
  return configs.flatMap((config) =>
    seen.has(config) ? [] : [...withReferences(referencesOf(config), seen.add(config)), config],
  );
}

export class Checker {
  /** What ran, for the report. */
  readonly names = new Set<string>();
  /** The edited files that no checker reads. */
  readonly unchecked: Set<string>;
  readonly #edited: string[];
  readonly #jobs: Job[] = [];
  /** The configs whose results an edit can change. */
  readonly #affected = new Set<string>();
  #builds = 0;

  constructor(
    readonly journal: Journal,
    edited: string[],
  ) {
    this.#edited = edited;
    this.unchecked = new Set(edited);
  }

  async useCommand(command: string): Promise<void> {
    showProgress(`Running ${command} before any edit`);
    const run = (): Promise<Output> => runChecker(command);
    const before = await run();
    const blindness = blindnessOf(before);
    if (blindness) throw new NoChecker(`"${command}" stops before any edit, at ${blindness}`);
    this.#add(command, { run, before }, this.#edited);
  }

  /** `files` are all that were read, since any of their projects may import an edited one. */
  async useInstalled(files: string[]): Promise<void> {
    const nearest = files.flatMap((path) => nearestFile("tsconfig.json")(dirname(path)) ?? []);
    for (const config of withReferences([...new Set(nearest)])) await this.#useConfig(config);
    await this.#useSvelteCheck();
    const typed = [...this.unchecked].find((path) => /\.[cm]?tsx?$/.test(path));
    if (typed && this.#jobs.length === 0) {
      const hasConfig = nearestFile("tsconfig.json")(dirname(typed));
      const isInstalled = commandOf("typescript", "tsc", dirname(typed));
      throw new NoChecker(
        isInstalled || !hasConfig
          ? `no tsconfig.json includes ${relative(".", typed)}`
          : "TypeScript is not installed",
      );
    }
  }

  async newErrors(): Promise<TypeError[]> {
    const errors: TypeError[] = [];
    for (const { run, before } of this.#jobs) errors.push(...newErrors(before, await run()));
    return errors.map((error) => ({ ...error, path: error.path && real(error.path) }));
  }

  #add(name: string, job: Job, covered: string[]): void {
    this.names.add(name);
    this.#jobs.push(job);
    for (const path of covered) this.unchecked.delete(path);
  }

  async #useConfig(config: string): Promise<void> {
    const { files, include } = configAt(config);
    const references = withReferences(referencesOf(config));
    const vueTsc = commandOf("vue-tsc", "vue-tsc", dirname(config));
    const tsc = vueTsc ?? commandOf("typescript", "tsc", dirname(config));
    const isSolution = references.length > 0 && (files ?? include)?.length === 0 && !include?.length;
    if (!tsc || isSolution) return;

    showProgress(`Type-checking ${relative(".", config)} before any edit`);
    const isOwner = this.#edited.some((path) => nearestFile("tsconfig.json")(dirname(path)) === config);
    const isDownstream = references.some((one) => this.#affected.has(one));
    // Most projects of a monorepo read no edited file, and listing is quicker than checking.
    const listing = async (): Promise<Output> => runChecker([tsc, "--project", config, "--listFilesOnly"]);
    if (!isOwner && !isDownstream && this.#editedIn(await listing()).length === 0) return;

    let run = this.#runner(tsc, config, references);
    let before = await run();
    const covered = this.#editedIn(before);
    const isSilent = before.hasFailed && programOf(before).length === 0;
    if (covered.length === 0 && !isSilent && !isDownstream) return;
    if (before.errors.some(isSyntaxError)) {
      run = this.#runner(tsc, this.#withoutBrokenFiles(config, before), references);
      before = await run();
    }
    const blindness = blindnessOf(before);
    if (blindness) throw new NoChecker(`tsc stops before any edit, at ${blindness}`);
    this.#affected.add(config);
    this.#add(vueTsc ? "vue-tsc" : "tsc", { run, before }, covered);
  }

  #editedIn(output: Output): string[] {
    const program = new Set(programOf(output));
    return this.#edited.filter((path) => program.has(real(path)));
  }

  #runner(tsc: string, config: string, references: string[]): Job["run"] {
    // A project sees those that it refers to through their built declarations.
    const built = references.filter(
      (one) => this.#affected.has(one) || configAt(one).compilerOptions?.outDir,
    );
    // Later runs then check only what has changed, and the project's own build information stays as it is.
    const memory = this.journal.scratch(`${this.#builds++}.tsbuildinfo`);
    return async () => {
      if (built.length > 0) await runChecker([tsc, "--build", ...built]);
      return runChecker([tsc, "--project", config, ...FLAGS, "--incremental", "--tsBuildInfoFile", memory]);
    };
  }

  /** Writes a config beside the project's, and gives its path. */
  #withoutBrokenFiles(config: string, output: Output): string {
    const broken = output.errors.filter(isSyntaxError).map(({ path }) => path && real(path));
    const files = programOf(output).filter((path) => !broken.includes(path));
    const path = join(dirname(config), `.enumsmith-${this.#builds}.json`);
    const { references } = configAt(config);
    this.journal.writeTemporary(path, JSON.stringify({ extends: config, files, include: [], references }));
    return path;
  }

  async #useSvelteCheck(): Promise<void> {
    const components = this.#edited.filter((path) => path.endsWith(".svelte"));
    for (const manifest of new Set(
      this.#edited.flatMap((path) => nearestFile("package.json")(dirname(path)) ?? []),
    )) {
      const folder = dirname(manifest);
      const script = commandOf("svelte-check", "svelte-check", folder);
      if (!script) continue;
      showProgress("Running svelte-check before any edit");
      const run = (): Promise<Output> =>
        runChecker([script, "--output", "machine", "--threshold", "error"], folder);
      const before = await run();
      if (!blindnessOf(before))
        this.#add(
          "svelte-check",
          { run, before },
          components.filter((path) => path.startsWith(folder)),
        );
    }
  }
}
