// Frameworks leave a route's server code out of the browser's bundle, and with it the imports that only it needs.

import type { Code } from "../code/code.ts";
import type { Import } from "../code/imports.ts";
import { contains, isInType } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { Origin, Project } from "./project.ts";

const SERVER_PATH = /[.+]server(?:\.\w+$|[\\/])|[\\/]lib[\\/]server[\\/]/;
const SERVER_IMPORT = /\bimport\s*["']server-only["']/;
/** How Remix, React Router and Next name a route's server code. */
const SERVER_EXPORT =
  /^export\s+(?:const|(?:async\s+)?function)\s+(?:loader|action|getServerSideProps|getStaticProps|getStaticPaths)\b/;

function isServerOnly({ path, text }: Pick<Code, "path" | "text">): boolean {
  return SERVER_PATH.test(path) || SERVER_IMPORT.test(text);
}

/** Whether the code at a node may run where the import's module is not loaded, and should not be. */
export function mayBeLeftOut(
  project: Project,
  code: Code,
  { local, origin }: Import & { origin: Origin },
  at: Node,
): boolean {
  const statement = code.statements.find((one) => contains(one, at));
  const needsValue = code
    .referencesTo(local)
    .some((name) => !isInType(name) && contains(statement ?? at, name));
  const isServerExport = (one: Node): boolean =>
    one.type === "ExportNamedDeclaration" && SERVER_EXPORT.test(code.textOf(one));
  if (needsValue || isServerOnly(code) || (statement && isServerExport(statement))) return false;
  if (origin.route.some(({ file }) => isServerOnly(file))) return true;
  const isRoute = code.has("createServerFn") || code.statements.some(isServerExport);
  return isRoute && !project.isInert(origin.route[0].file, code.path);
}
