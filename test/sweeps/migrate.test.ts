import { expect, test } from "vitest";
import { inApp } from "../migrate/support.ts";
import { realFiles } from "../support/real-files.ts";

const HAND_WRITTEN = `
export enum SweptRole { Admin = "admin", Guest = "guest" }
export const sweptRoles = [
  {
    value: SweptRole.Admin,
    label: "A",
  },
  {
    value: SweptRole.Guest,
    label: "G",
  },
];
export const isSwept = (text: string): boolean => Object.values(SweptRole).includes(text as SweptRole);
`;

test("migrate follows every file of real packages, and edits each into one that passes check", () => {
  const files = realFiles.map(({ path, source }) => [
    path.replace("/dist/", "/"),
    /\.tsx?$/.test(path) && !/\/(__)?tests(__)?\/|\.spec\./.test(path) ? source + HAND_WRITTEN : source,
  ]);
  const names = files.filter(([, text]) => text.endsWith(HAND_WRITTEN)).map(([name]) => name);
  return inApp(Object.fromEntries(files), ({ migrate, enumsmith }) => {
    const flags = ["--write", "--casts", "--plugin", "--force", "--verify", "exit 0"];
    expect(migrate(...flags)).toMatchObject({
      status: 0,
      filesRead: files.length,
      changedFiles: names.sort(),
    });
    expect(enumsmith("check", "--strict").status).toBe(0);
    expect(migrate(...flags)).toMatchObject({ status: 0, changedFiles: [] });
  });
});
