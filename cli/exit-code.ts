export enum ExitCode {
  Success = 0,
  /** A file has an error, or is out of date. */
  Findings = 1,
  /** The command could not do its job: bad arguments, or a file that cannot be read or written. */
  Usage = 2,
}
