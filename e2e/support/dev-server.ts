// What it takes for a dev server to see a save, and to tell the page.

import { randomUUID } from "node:crypto";
import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, inject } from "vitest";

/** Vite's watcher, chokidar, drops each change that comes within 50 ms of the last one that it reported. */
const WATCHER_THROTTLE = 50;

/**
 * Edits a file in one step, as editors do. `writeFileSync` empties the file and then writes it, which are two changes.
 * A watcher that gets the processor between them reads the empty file, and drops the second.
 */
export async function save(project, name, from, to) {
  await setTimeout(2 * WATCHER_THROTTLE);
  const text = project.read(name);
  expect(text).toContain(from);
  const temporary = join(inject("workspace"), randomUUID());
  writeFileSync(temporary, text.replace(from, to));
  renameSync(temporary, project.path(name));
}

const connected = new WeakSet();

/** Has to be called before the page loads. */
export function trackConnection(page) {
  page.on("websocket", (socket) => socket.once("framereceived", () => connected.add(page)));
}

/** A page can render before its socket is open, and a hot update that is sent until then is lost. */
export function waitForConnection(page) {
  return expect.poll(() => connected.has(page)).toBe(true);
}
