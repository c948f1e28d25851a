import { join } from "node:path";
import { readManifest } from "../../shared/host/manifest.ts";
import { installedFolder } from "../setup/packages.ts";

/** The script behind a command of a package that the files of `folder` can import. */
export function scriptOf(packageName: string, command: string, folder: string): string | undefined {
  const installed = installedFolder(packageName, folder);
  const bin = installed && readManifest(installed)?.bin;
  const script = typeof bin === "string" ? bin : bin?.[command];
  return script && join(installed!, script);
}
