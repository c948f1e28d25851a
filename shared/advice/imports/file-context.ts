// From a name in a file to its declaration, and from there back to a name for the helpers.

import { basename } from "node:path";
import { memoize } from "../../host/memoize.ts";
import { changes } from "../code/effects.ts";
import { importsOf, loadsModule } from "../code/imports.ts";
import type { Import } from "../code/imports.ts";
import { parentOf, propertyOf } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { ParsedModule } from "../code/parsed-module.ts";
import { reasonsFor } from "../reasons.ts";
import type { Reason } from "../reasons.ts";
import type { Declared } from "./declared.ts";
import type { Meaning, ModuleSummary } from "./module-summary.ts";
import type { Hop, Origin, Project } from "./project.ts";
import { serverClientBlockers } from "./server-code.ts";

/** A declaration, as a file names it: a variable, and then the `members` of namespaces. */
export interface ResolvedEnum {
  declared: Declared;
  variable: string;
  members: string[];
  /** Absent if the file itself declares it. */
  imported?: Import & { origin: Origin };
}

/** A name to import: from where the file has another, or else from enumsmith. */
export interface NeededImport {
  specifier: string;
  beside?: Import;
}

/** What a file calls something, and the import that it needs for that. */
export interface LocalName {
  code: string;
  needs?: NeededImport[];
}

/** How a file can refer to the helpers. */
export interface Access extends LocalName {
  /** The barrels that have to export them first. */
  barrels: Hop[];
  reasons: Reason[];
}

export function spellingOf({ variable, members }: ResolvedEnum): string {
  return [variable, ...members].join(".");
}

/** Whether the same statements pass both on, so that neither can arrive before the other. */
function travelTogether(one: Origin, other: Origin): boolean {
  const stepsOf = ({ route }: Origin): string =>
    route
      .slice(0, -1)
      .map(({ file, by }) => `${file.path} ${by?.statement.start}`)
      .join("\n");
  return stepsOf(one) === stepsOf(other);
}

function memberOf(node: Node | undefined, name: string): Node | undefined {
  return node && propertyOf(node) === name ? parentOf(node) : undefined;
}

export class FileContext {
  readonly imports: Map<string, Import>;
  readonly #changes = memoize((spelling: string) => {
    const [variable, ...members] = spelling.split(".");
    return this.code.referencesTo(variable).some((reference) => {
      const name = members.reduce(memberOf, reference);
      return !!name && changes(this.code, name);
    });
  });

  constructor(
    readonly project: Project,
    readonly code: ParsedModule,
    /** What `code` declares. In an editor, the file on disk may be older. */
    readonly own: ModuleSummary,
  ) {
    this.imports = importsOf(code.statements);
  }

  find(variable: string, members: string[], meaning: Meaning): ResolvedEnum | undefined {
    const link = this.imports.get(variable);
    if (!link) {
      const declared = members.length === 0 ? this.own.find(variable, meaning) : undefined;
      return declared && { declared, variable, members };
    }
    const origin = this.project.follow(this.code.path, link, members);
    const declared = origin && origin.name !== "*" && origin.file.module.find(origin.name, meaning);
    return declared ? { declared, variable, members, imported: { ...link, origin } } : undefined;
  }

  /** Whether this file or its own changes the object. The helpers know the members as they were declared. */
  isChanged(resolved: ResolvedEnum): boolean {
    return resolved.declared.isChanged || this.#changes(spellingOf(resolved));
  }

  /** A function of enumsmith, by the name that the file has or can take for it. */
  library(name: string, alias: string, at: Node): LocalName {
    const existing = [...this.imports.values()].find(
      (one) =>
        one.source === "enumsmith" &&
        one.name === name &&
        !one.isTypeOnly &&
        !this.code.isHidden(one.local, at),
    );
    if (existing) return { code: existing.local };
    const code = this.#freeName(name, alias);
    return { code, needs: [{ specifier: code === name ? name : `${name} as ${code}` }] };
  }

  /** Returns `undefined` if the declaring file does not export its helpers. */
  access(resolved: ResolvedEnum, at: Node): Access | undefined {
    const { declared, imported } = resolved;
    const { helpersName } = declared.model;
    if (!imported) {
      const isHidden = this.code.isHidden(helpersName, at);
      return {
        code: helpersName,
        barrels: [],
        reasons: reasonsFor("blocker", [isHidden, `no inner declaration hides ${helpersName}`]),
      };
    }
    const access = this.#throughImport(resolved, imported, at);
    if (!access) return undefined;
    const variants = imported.origin.route.flatMap(({ file }) =>
      this.project.platformVariantsOf(file, this.code.path),
    );
    const variantReasons = variants.map(({ path, text }): Reason =>
      text.includes(helpersName)
        ? { kind: "behavior", text: `${basename(path)} has helpers of its own` }
        : { kind: "blocker", text: `${basename(path)} has the helpers too` },
    );
    const boundary = serverClientBlockers(this.project, this.code, imported, at);
    return { ...access, reasons: [...boundary, ...variantReasons, ...access.reasons] };
  }

  /** Whether an import of this module can come or go unnoticed. */
  isInert(source: string): boolean {
    const file = this.project.open(this.code.path, source);
    return !!file && this.project.isInert(file, this.code.path);
  }

  #throughImport(
    resolved: ResolvedEnum,
    imported: Import & { origin: Origin },
    at: Node,
  ): Access | undefined {
    const { project, code } = this;
    const { declared, variable, members } = resolved;
    const { helpersName, isExported } = declared.model;
    const { file, route } = imported.origin;
    const isHelpers = (origin: Origin | undefined): boolean =>
      origin?.file === file && origin.name === helpersName && !origin.isTypeOnly;
    // Any file on the way may export them under another name.
    const renames = route.flatMap((hop) =>
      [...hop.file.module.exports].filter(([as, { name }]) => as !== name),
    );
    const names = [
      helpersName,
      ...renames.map(([as]) => as).filter((as) => /^[\p{ID_Continue}$]+$/u.test(as)),
    ];
    const exportedBy = (hop: Hop): string | undefined =>
      [...new Set(names)].find((name) => isHelpers(project.exportOf(hop.file, name)));
    if (declared.isAnnotated && !exportedBy(route.at(-1)!)) return undefined;

    for (const other of this.imports.values()) {
      if (!names.includes(other.name) || code.isHidden(other.local, at)) continue;
      const origin = project.follow(code.path, other, []);
      if (!isHelpers(origin)) continue;
      return {
        code: other.local,
        barrels: [],
        reasons: this.#cycleBlockers(other.source, origin!, imported.origin),
      };
    }

    const found = exportedBy(route[0]);
    const exported = found ?? helpersName;
    const barrels = found
      ? []
      : route.filter(
          (hop) =>
            hop.by &&
            !(hop.file === file && isExported) &&
            !isHelpers(project.exportOf(hop.file, helpersName)),
        );
    const namespace = [variable, ...members].slice(0, -1).join(".");
    const isBlocked =
      !found &&
      route.some(({ file: { module }, by }) => !by && module.stars.some(({ isTypeOnly }) => isTypeOnly));
    const reasons = [
      ...reasonsFor("blocker", [isBlocked, `"${imported.source}" exports the helpers`]),
      ...(found
        ? this.#cycleBlockers(imported.source, project.exportOf(route[0].file, found)!, imported.origin)
        : []),
      ...this.#loadBlockers(imported),
    ];
    if (namespace && !imported.isTypeOnly) return { code: `${namespace}.${exported}`, barrels, reasons };
    if (members.length > (imported.name === "*" ? 1 : 0)) {
      const reason: Reason = { kind: "blocker", text: `${variable} is imported as a value` };
      return { code: `${namespace}.${exported}`, barrels: [], reasons: [reason] };
    }
    const preferred = exported === "default" ? helpersName : exported;
    // `Status as ApiStatus` suggests `StatusHelpers as ApiStatusHelpers`.
    const local = this.#freeName(preferred, members.length === 0 ? `${variable}Helpers` : preferred);
    const specifier = local === exported ? local : `${exported} as ${local}`;
    return { code: local, needs: [{ specifier, beside: imported }], barrels, reasons };
  }

  /** In a cycle, a barrel may have the declaration and not yet its helpers. */
  #cycleBlockers(source: string, helpers: Origin, declaration: Origin): Reason[] {
    const isSafe =
      helpers.route.length === 1 ||
      travelTogether(helpers, declaration) ||
      !this.project.mayLoad(helpers.route[0].file, this.code.path);
    return reasonsFor("blocker", [
      !isSafe,
      `the helpers are not imported through "${source}", which may import this file`,
    ]);
  }

  /** A module that served only for its types may be a server's, or lead back to this file. */
  #loadBlockers({ source }: Import): Reason[] {
    const isLoaded = [...this.imports.values()].some(
      (other) => other.source === source && loadsModule(this.code, other.declaration),
    );
    return reasonsFor("blocker", [
      !isLoaded && !this.isInert(source),
      `it is safe for this file to load "${source}", which runs code as it loads`,
    ]);
  }

  #freeName(preferred: string, stem: string): string {
    const ownHelpers = this.own.names.map(
      (name) => (this.own.find(name, "value") ?? this.own.find(name, "type"))?.model.helpersName,
    );
    const isFree = (name: string): boolean =>
      !this.code.has(name) && !ownHelpers.includes(name) && !this.code.isInMarkup(name);
    let name = [preferred, stem].find(isFree);
    for (let suffix = 2; !name; suffix++) name = [stem + suffix].find(isFree);
    return name;
  }
}
