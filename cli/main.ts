#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command, CommanderError, Option } from "commander";
import { check } from "./check.ts";
import { ExitCode } from "./exit-code.ts";
import { MESSAGE_FORMATS } from "./message-formats.ts";
import { messages } from "./messages.ts";
import { migrate } from "./migrate/index.ts";
import { parseOptions } from "./plugin-options.ts";
import { print } from "./print.ts";
import { types } from "./types.ts";
import { watchTypes } from "./watch/index.ts";

const { version } = createRequire(import.meta.url)("enumsmith/package.json") as { version: string };

const GLOBS =
  "files, folders or globs; node_modules and git-ignored files are skipped (default: this folder)";
const pluginOptions = new Option("--options <options>", "the options that your build gives the plugin")
  .argParser(parseOptions)
  .default({}, "none");

const program = new Command("enumsmith")
  .description(
    "Moves an app to enum helpers, keeps their types current, checks them, and extracts their labels.",
  )
  .version(version)
  .exitOverride();

program
  .command("migrate")
  .description("report incomplete lists and unchecked casts, and what enumsmith could replace")
  .argument("[globs...]", GLOBS)
  .option("--write", "make the rewrites that your type checker accepts")
  .option("--casts", "also turn a cast that has a fallback, or an optional type, into tryParse")
  .option("--plugin", "every tool has the plugin, so annotations need not be standalone")
  .option("--verify <command>", "the type checker to run (default: the project's tsc)")
  .option("--force", "also rewrite files that git could not restore")
  .option("--json", "print the whole report as JSON")
  .addOption(pluginOptions)
  .action(migrate);

program
  .command("types")
  .description("add, update or remove the helpers line of each enum")
  .argument("[globs...]", GLOBS)
  .option("--check", "write nothing, and fail if a file would change")
  .addOption(new Option("--watch", "keep the lines current until stopped").conflicts("check"))
  .addOption(pluginOptions)
  .action((globs, flags) => (flags.watch ? watchTypes : types)(globs, flags));

program
  .command("check")
  .description("print errors and warnings, also about helpers lines")
  .argument("[globs...]", GLOBS)
  .option("--json", "print them as a JSON array")
  .option("--strict", "fail on warnings too")
  .addOption(pluginOptions)
  .action(check);

program
  .command("print")
  .description("show the code that the plugins add to a file")
  .argument("<file>")
  .addOption(pluginOptions)
  .action(print);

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
  .action(messages);

// `enumsmith print big.ts | head` closes the pipe early, which is no failure, and does not undo one.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? process.exitCode : ExitCode.Usage),
);

try {
  await program.parseAsync();
} catch (error) {
  const isCommander = error instanceof CommanderError;
  if (!isCommander) console.error(`error: ${(error as Error).message}`);
  process.exitCode = isCommander && error.exitCode === 0 ? ExitCode.Success : ExitCode.Usage;
}
