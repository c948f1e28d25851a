import { once } from "node:events";
import { connect, createServer } from "node:net";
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

function isListening(port) {
  const socket = connect(port, HOST);
  return once(socket, "connect")
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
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
  while (!(await isListening(port))) {
    if (!isRunning()) throw new Error(`The server ended before it listened:\n${output()}`);
    await setTimeout(100);
  }
  return { url: `http://${HOST}:${port}`, output };
}
