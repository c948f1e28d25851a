import { expect, test } from "vitest";
import { inApp } from "../migrate/support.ts";
import { realFiles } from "../support/real-files.ts";

test("migrate follows every file of real packages, and its edits parse and are final", () =>
  inApp(Object.fromEntries(realFiles.map(({ path, source }) => [path, source])), ({ migrate }) => {
    const flags = ["--write", "--casts", "--force", "--verify", "exit 0"];
    const first = migrate(...flags);
    expect(first).toMatchObject({ status: 0, skipped: [], filesRead: realFiles.length });
    expect(first.changedFiles).not.toEqual([]);
    expect(migrate(...flags)).toMatchObject({ status: 0, skipped: [], changedFiles: [] });
  }));
