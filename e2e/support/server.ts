import { once } from "node:events";
import { get } from "node:http";
import { createServer } from "node:net";
import { setTimeout } from "node:timers/promises";
import { onTestFailed, onTestFinished } from "vitest";
import { start } from "./shell.ts";

const HOST = "127.0.0.1";

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/**
 * An open port is not enough: Vite opens and closes it to see whether it is free, some time before it serves on it.
 * Node itself answers a request that has no Host header, with status 400, so a dev server compiles nothing for it.
 */
function answers(port) {
  const request = get({ host: HOST, port, setHost: false, agent: false });
  return once(request, "response")
    .then(
      () => true,
      () => false,
    )
    .finally(() => request.destroy());
}

/** Runs the server that `command(host, port)` starts, until the current test ends. */
export async function serve(folder, command) {
  const port = await freePort();
  // A process group of its own, so that the server's workers end with it.
  const { child, closed, output } = start(folder, command(HOST, port), { detached: true });
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  onTestFailed(() => console.error(output()));
  onTestFinished(async () => {
    if (isRunning()) process.kill(-child.pid, "SIGKILL");
    await closed;
  });
  while (!(await answers(port))) {
    if (!isRunning()) throw new Error(`The server ended before it answered:\n${output()}`);
    await setTimeout(100);
  }
  return { url: `http://${HOST}:${port}`, output };
}
