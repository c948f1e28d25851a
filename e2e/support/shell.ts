import { spawn } from "node:child_process";
import { once } from "node:events";
import { delimiter, join } from "node:path";
import { stripVTControlCharacters } from "node:util";

/** What Vitest and `npm run` set, which would change how a host behaves or where it looks. */
const INHERITED =
  /^(VITEST.*|NODE_ENV|NODE_PATH|TEST|MODE|DEV|PROD|SSR|BASE_URL|FORCE_COLOR|npm_config_local_prefix)$/;

function environment(folder) {
  const path = process.env.PATH.split(delimiter).filter((entry) => !entry.includes("node_modules"));
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
    // A host that installs the `node` package runs on that Node.
    PATH: [join(folder, "node_modules/.bin"), ...path].join(delimiter),
    NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ""} --require "${join(import.meta.dirname, "loopback-only.cjs")}"`,
    ASTRO_DISABLE_UPDATE_CHECK: "true",
    ASTRO_TELEMETRY_DISABLED: "1",
    NEXT_TELEMETRY_DISABLED: "1",
    NG_CLI_ANALYTICS: "false",
    NUXT_TELEMETRY_DISABLED: "1",
    NO_COLOR: "1",
    npm_config_audit: "false",
    npm_config_prefer_offline: "true",
  };
}

/** Starts a shell command. `output()` is what it has printed so far, on either stream. */
export function start(folder, command, options = {}) {
  const child = spawn(command, {
    cwd: folder,
    env: environment(folder),
    shell: true,
    stdio: ["ignore", "pipe", "pipe"],
    ...options,
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => (output += text));
  }
  return { child, closed: once(child, "close"), output: () => stripVTControlCharacters(output) };
}

async function finish(folder, command, shouldSucceed) {
  const { closed, output } = start(folder, command);
  const [code, signal] = await closed;
  if (signal === null && (code === 0) === shouldSucceed) return output();
  throw new Error(`\`${command}\` ended with ${signal ?? code}:\n${output()}`);
}

/** The output of a command that has to succeed. */
export function run(folder, command) {
  return finish(folder, command, true);
}

/** The output of a command that has to fail. */
export function fail(folder, command) {
  return finish(folder, command, false);
}
