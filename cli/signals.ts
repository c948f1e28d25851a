// By default a signal ends the process at once, which would leave the temporary file of a write behind.

import { constants } from "node:os";
import { setImmediate } from "node:timers/promises";

export const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** From now on a signal takes effect between synchronous steps. Call `handleSignals` between those that take long. */
export function finishWritesOnSignal(): void {
  for (const signal of STOP_SIGNALS) {
    // A shell stops a script only if its command died of the signal, which Windows cannot arrange.
    process.once(signal, () =>
      process.platform === "win32"
        ? process.exit(128 + constants.signals[signal])
        : process.kill(process.pid, signal),
    );
  }
}

/** Gives the event loop the turn that it needs to run a signal's handler. */
export function handleSignals(): Promise<void> {
  return setImmediate();
}
