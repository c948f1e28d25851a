// From a name in a file to its declaration, and from there back to a name for the helpers.

import { basename } from "node:path";
import type { Code } from "../code/code.ts";
import { changes } from "../code/effects.ts";
import { importsOf, loadsModule } from "../code/imports.ts";
import type { Import } from "../code/imports.ts";
import { parentOf, propertyOf } from "../code/nodes.ts";
import type { Node } from "../code/nodes.ts";
import type { Declared } from "./declared.ts";
import { memoize } from "./memoize.ts";
import type { Meaning, Module } from "./module.ts";
import { mayBeLeftOut } from "./server-code.ts";
import type { Hop, Origin, Project } from "./project.ts";

/** A declaration, as a file names it: a variable, and then the `members` of namespaces. */
export interface Subject {
  declared: Declared;
  variable: string;
  members: string[];
  /** Absent if the file itself declares it. */
  imported?: Import & { origin: Origin };
}

/** A name to import: from where the file has another, or else from enumsmith. */
export interface Wanted {
  specifier: string;
  beside?: Import;
}

/** How code gets at the helpers. */
export interface Access {
  code: string;
  wanted?: Wanted;
  /** The files on the way that have to export them first. */
  lacking?: Hop[];
  /** What else has to change first, or they could be missing or their loading could fail, as a clause. */
  obstacle?: string;
  /** Why they could be other helpers when the code runs, as a clause. */
  risk?: string;
}

export function spellingOf({ variable, members }: Subject): string {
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

export class Subjects {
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
    readonly code: Code,
    /** What `code` declares. In an editor, the file on disk may be older. */
    readonly own: Module,
  ) {
    this.imports = importsOf(code.statements);
  }

  find(variable: string, members: string[], meaning: Meaning): Subject | undefined {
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
  isChanged(subject: Subject): boolean {
    return subject.declared.isChanged || this.#changes(spellingOf(subject));
  }

  /** A function of enumsmith, by the name that the file has or can take for it. */
  library(name: string, alias: string, at: Node): Access {
    const existing = [...this.imports.values()].find(
      (one) =>
        one.source === "enumsmith" &&
        one.name === name &&
        !one.isTypeOnly &&
        !this.code.isHidden(one.local, at),
    );
    if (existing) return { code: existing.local };
    const code = this.#freeName(name, alias);
    return { code, wanted: { specifier: code === name ? name : `${name} as ${code}` } };
  }

  /** Nothing if the declaring file keeps its helpers to itself. */
  access(subject: Subject, at: Node): Access | undefined {
    const { declared, imported } = subject;
    const { helpersName } = declared.model;
    if (!imported) {
      const isHidden = this.code.isHidden(helpersName, at);
      return { code: helpersName, obstacle: isHidden ? "no inner declaration hides that name" : undefined };
    }
    const access = this.#throughImport(subject, imported, at);
    if (access && mayBeLeftOut(this.project, this.code, imported, at))
      return {
        ...access,
        obstacle: `they come from a module that the browser may load, and not "${imported.source}"`,
      };
    const twins = imported.origin.route.flatMap(({ file }) => this.project.twinsOf(file, this.code.path));
    if (!access || twins.length === 0) return access;
    const without = twins.find(({ text }) => !text.includes(helpersName));
    return without
      ? { ...access, obstacle: `${basename(without.path)} has them too` }
      : { ...access, risk: `${basename(twins[0].path)} has helpers of its own` };
  }

  /** Whether an import of this module can come or go unnoticed. */
  isInert(source: string): boolean {
    const file = this.project.open(this.code.path, source);
    return !!file && this.project.isInert(file, this.code.path);
  }

  #throughImport(subject: Subject, imported: Import & { origin: Origin }, at: Node): Access | undefined {
    const { project, code } = this;
    const { declared, variable, members } = subject;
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
      return { code: other.local, obstacle: this.#cycleObstacle(other.source, origin!, imported.origin) };
    }

    const found = exportedBy(route[0]);
    const exported = found ?? helpersName;
    const lacking = found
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
    const cycle =
      found && this.#cycleObstacle(imported.source, project.exportOf(route[0].file, found)!, imported.origin);
    const common = {
      lacking,
      obstacle: isBlocked ? `"${imported.source}" exports them` : cycle || this.#loadObstacle(imported),
    };
    if (namespace && !imported.isTypeOnly) return { ...common, code: `${namespace}.${exported}` };
    if (members.length > (imported.name === "*" ? 1 : 0))
      return { code: `${namespace}.${exported}`, obstacle: `${variable} is imported as a value` };
    const wanted = exported === "default" ? helpersName : exported;
    // `Status as ApiStatus` suggests `StatusHelpers as ApiStatusHelpers`.
    const local = this.#freeName(wanted, members.length === 0 ? `${variable}Helpers` : wanted);
    const specifier = local === exported ? local : `${exported} as ${local}`;
    return { ...common, code: local, wanted: { specifier, beside: imported } };
  }

  /** In a cycle, a barrel may have the declaration and not yet its helpers. */
  #cycleObstacle(source: string, helpers: Origin, declaration: Origin): string | undefined {
    const isSafe =
      helpers.route.length === 1 ||
      travelTogether(helpers, declaration) ||
      !this.project.mayLoad(helpers.route[0].file, this.code.path);
    return isSafe ? undefined : `they no longer come through "${source}", which may import this file`;
  }

  /** A module that served only for its types may be a server's, or lead back to this file. */
  #loadObstacle({ source }: Import): string | undefined {
    const isLoaded = [...this.imports.values()].some(
      (other) => other.source === source && loadsModule(this.code, other.declaration),
    );
    return isLoaded || this.isInert(source)
      ? undefined
      : `this file may load "${source}", which runs code as it loads`;
  }

  #freeName(wanted: string, stem: string): string {
    const ownHelpers = this.own.names.map(
      (name) => (this.own.find(name, "value") ?? this.own.find(name, "type"))?.model.helpersName,
    );
    const isFree = (name: string): boolean =>
      !this.code.has(name) && !ownHelpers.includes(name) && !this.code.isInMarkup(name);
    let name = [wanted, stem].find(isFree);
    for (let suffix = 2; !name; suffix++) name = [stem + suffix].find(isFree);
    return name;
  }
}
