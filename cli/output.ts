import { fstatSync, writeFileSync } from "node:fs";
import { attempt } from "../shared/host/files.ts";
import { reasonOf, reportFailure } from "./exit-code.ts";

/** Makes the command fail if its standard output is cut short, as on a full disk. */
export function failOnLostOutput(): void {
  const { stdout } = process;
  // Node's stream for a file makes one system call for each chunk, and ignores how much of it was written.
  if (attempt(() => fstatSync(stdout.fd).isFile())) {
    stdout._write = (chunk: Buffer, _encoding, done): void => {
      try {
        writeFileSync(stdout.fd, chunk);
      } catch (error) {
        return done(error as Error);
      }
      done();
    };
  }
  stdout.on("error", (error: NodeJS.ErrnoException) => {
    // `enumsmith print big.ts | head` closes the pipe early, which is no failure, and does not undo one.
    if (error.code !== "EPIPE") reportFailure(`cannot write the output: ${reasonOf(error)}`);
    process.exit();
  });
}
