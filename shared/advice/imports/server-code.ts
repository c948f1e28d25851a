// Frameworks split code between the server and the browser. Types cross that boundary freely, but helpers do not.

import type { Import } from "../code/imports.ts";
import { contains, isInType } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { ParsedModule } from "../code/parsed-module.ts";
import { reasonsFor } from "../reasons.ts";
import type { Reason } from "../reasons.ts";
import type { Origin, Project } from "./project.ts";

const SERVER_PATH = /[.+]server(?:\.\w+$|[\\/])|[\\/]lib[\\/]server[\\/]/;
const SERVER_IMPORT = /\bimport\s*["']server-only["']/;
/** How Remix, React Router and Next name a route's server code. */
const SERVER_EXPORT =
  /^export\s+(?:const|(?:async\s+)?function)\s+(?:loader|action|getServerSideProps|getStaticProps|getStaticPaths)\b/;

function isServerOnly({ path, text }: Pick<ParsedModule, "path" | "text">): boolean {
  return SERVER_PATH.test(path) || SERVER_IMPORT.test(text);
}

function wouldLoadServerCodeInBrowser(
  project: Project,
  code: ParsedModule,
  { route }: Origin,
  statement: Node,
): boolean {
  const isServerExport = (one: Node): boolean =>
    one.type === "ExportNamedDeclaration" && SERVER_EXPORT.test(code.textOf(one));
  if (isServerOnly(code) || isServerExport(statement)) return false;
  if (route.some(({ file }) => isServerOnly(file))) return true;
  // A route's server code is left out of the browser's bundle, and so are the imports that only it needs.
  const isRoute = code.has("createServerFn") || code.statements.some(isServerExport);
  return isRoute && !project.isInert(route[0].file, code.path);
}

/** Why the code at a node cannot use helpers that come through this import. */
export function serverClientBlockers(
  project: Project,
  code: ParsedModule,
  { local, source, origin }: Import & { origin: Origin },
  at: Node,
): Reason[] {
  const statement = code.statements.find((one) => contains(one, at)) ?? at;
  const usesValueAlready = code
    .referencesTo(local)
    .some((name) => !isInType(name) && contains(statement, name));
  if (usesValueAlready) return [];
  // A server component cannot read the exports of a client module. Any file without the directive may be one.
  const isFromClient =
    !code.directives.includes("use client") &&
    origin.route.some(({ file }) => file.module.directives.includes("use client"));
  return reasonsFor(
    "blocker",
    [
      wouldLoadServerCodeInBrowser(project, code, origin, statement),
      `the helpers come from a module that the browser may load, and not from "${source}"`,
    ],
    [
      isFromClient,
      `${origin.name} is moved out of the "use client" file, whose exports a server component cannot read`,
    ],
  );
}
