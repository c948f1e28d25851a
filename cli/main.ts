#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command, CommanderError, Option } from "commander";
import { ExitCode } from "./exit-code.ts";
import { MESSAGE_FORMATS } from "./messages/formats.ts";
import { failOnLostOutput } from "./output.ts";
import { parseOptions } from "./plugin-options.ts";

const { version } = createRequire(import.meta.url)("enumsmith/package.json") as { version: string };

const GLOBS =
  "files, folders or globs; node_modules and git-ignored files are skipped (default: this folder)";
const pluginOptions = new Option("--options <options>", "the options that your build gives the plugin")
  .argParser(parseOptions)
  .default({}, "none");

// Each action imports its command, so that a run loads only the code that it uses.
const program = new Command("enumsmith")
  .description("Keeps the types of enum helpers current, checks annotations, and guards stored values.")
  .version(version)
  .exitOverride();

program
  .command("types")
  .description("add, update or remove the helpers line of each enum")
  .argument("[globs...]", GLOBS)
  .option("--check", "write nothing, and fail if a file would change")
  .addOption(new Option("--watch", "keep the lines current until stopped").conflicts("check"))
  .addOption(pluginOptions)
  .action(async (globs, flags) =>
    flags.watch
      ? (await import("./watch/index.ts")).watchTypes(globs, flags)
      : (await import("./types.ts")).types(globs, flags),
  );

program
  .command("check")
  .description("print errors and warnings, and compare stored declarations with the lock file")
  .argument("[globs...]", GLOBS)
  .option("--json", "print them as a JSON array")
  .option("--strict", "fail on warnings too")
  .addOption(pluginOptions)
  .action(async (globs, flags) => (await import("./check.ts")).check(globs, flags));

program
  .command("lock")
  .description("record the stored declarations in enumsmith.lock.json")
  .argument("[globs...]", GLOBS)
  .addOption(
    new Option("--accept <key>", "also record this declaration's breaking changes; can be repeated")
      .argParser((key, keys: string[]) => [...keys, key])
      .default([], "none"),
  )
  .addOption(pluginOptions)
  .action(async (globs, flags) => (await import("./lock/index.ts")).lock(globs, flags));

program
  .command("print")
  .description("show the code that the plugins add to a file")
  .argument("<file>")
  .addOption(pluginOptions)
  .action(async (path, flags) => (await import("./print.ts")).print(path, flags));

program
  .command("messages")
  .description("print the labels as a catalogue for translation")
  .argument("[globs...]", GLOBS)
  .addOption(
    new Option("--format <name>", "the library that reads it")
      .choices(Object.keys(MESSAGE_FORMATS))
      .default("i18next"),
  )
  .addOption(pluginOptions)
  .action(async (globs, flags) => (await import("./messages/index.ts")).messages(globs, flags));

program
  .command("migrate")
  .description(
    "report repeated labels, incomplete lists and unchecked casts, and what enumsmith could replace",
  )
  .argument("[globs...]", GLOBS)
  .option("--write", "make the edits, and revert those that your type checker or ESLint rejects")
  .option("--casts", "also turn a cast that has a fallback, or an optional type, into tryParse")
  .option(
    "--plugin",
    "all your tools use the plugin: also annotate declarations, to rewrite their guards and lists",
  )
  .option("--verify <command>", "the type checker to run (default: the project's tsc)")
  .option("--force", "also edit files with uncommitted changes; git cannot undo those edits")
  .option("--json", "print the whole report as JSON")
  .addOption(pluginOptions)
  .action(async (globs, flags) => (await import("./migrate/index.ts")).migrate(globs, flags));

failOnLostOutput();

try {
  await program.parseAsync();
} catch (error) {
  const isCommander = error instanceof CommanderError;
  if (!isCommander) console.error(`error: ${(error as Error).message}`);
  process.exitCode = isCommander && error.exitCode === 0 ? ExitCode.Success : ExitCode.Usage;
}
