// From a name in the linted file to its annotated declaration, and from there back to a name for the helpers.

import type { TSESTree } from "@typescript-eslint/utils";
import type { Annotated } from "../imports/annotated.ts";
import type { Link, Module } from "../imports/module.ts";
import type { Origin, Project } from "../imports/project.ts";
import { variableAt } from "./scopes.ts";
import type { Scope, Variable } from "./scopes.ts";

export interface Import extends Link {
  source: string;
  specifier: TSESTree.ImportClause;
}

/** An annotated declaration, as the linted file names it: a variable, and then the `members` of namespaces. */
export interface Subject {
  annotated: Annotated;
  variable: Variable;
  members: string[];
  /** Absent if the linted file declares it. */
  imported?: Import & { origin: Origin };
}

/** How code gets at the helpers. With an `obstacle`, a clause that says what has to change first, it cannot. */
export interface Access {
  code: string;
  /** An import specifier that has to be added. */
  missing?: string;
  obstacle?: string;
}

export function importOf({ defs }: Variable): Import | undefined {
  const specifier = defs[0]?.node;
  if (!/^Import(Default|Namespace)?Specifier$/.test(specifier?.type)) return undefined;
  const clause = specifier as TSESTree.ImportClause;
  const { source, importKind } = clause.parent as TSESTree.ImportDeclaration;
  const isNamed = clause.type === "ImportSpecifier";
  const whole = clause.type === "ImportDefaultSpecifier" ? "default" : "*";
  return {
    specifier: clause,
    source: source.value,
    name: !isNamed
      ? whole
      : clause.imported.type === "Identifier"
        ? clause.imported.name
        : clause.imported.value,
    isTypeOnly: importKind === "type" || (isNamed && clause.importKind === "type"),
  };
}

export class Subjects {
  constructor(
    readonly project: Project,
    readonly path: string,
    /** The linted file, as it is in the editor. */
    readonly own: Module,
  ) {}

  find(variable: Variable, members: string[], meaning: "values" | "types"): Subject | undefined {
    const link = importOf(variable);
    if (!link) {
      const annotated = members.length === 0 ? this.own[meaning].get(variable.name) : undefined;
      return annotated && { annotated, variable, members };
    }
    const origin = this.project.follow(this.path, link, members);
    const annotated = origin && origin.name !== "*" && origin.file.module[meaning].get(origin.name);
    if (!annotated) return undefined;
    // No fix may rest on what was read a moment ago.
    if (!this.project.confirm(origin)) return this.find(variable, members, meaning);
    return { annotated, variable, members, imported: { ...link, origin } };
  }

  /** Nothing if the declaring file keeps its helpers to itself. */
  access(subject: Subject, scope: Scope): Access | undefined {
    const { annotated, variable, members, imported } = subject;
    const { helpersName } = annotated.model;
    if (!imported) {
      const found = variableAt(scope, helpersName);
      const isHidden = found?.defs.length && found.scope !== variable.scope;
      return { code: helpersName, obstacle: isHidden ? "no inner declaration hides that name" : undefined };
    }

    const { file, route } = imported.origin;
    const isHelpers = (origin: Origin | undefined): boolean =>
      origin?.file === file && origin.name === helpersName && !origin.isTypeOnly;
    // Any file on the way may export them under another name.
    const renames = route.flatMap(({ module }) =>
      [...module.exports].filter(([as, { name }]) => as !== name),
    );
    const names = [
      helpersName,
      ...renames.map(([as]) => as).filter((as) => /^[\p{ID_Continue}$]+$/u.test(as)),
    ];
    if (!names.some((name) => isHelpers(this.project.exportOf(file, name)))) return undefined;

    const existing = variable.scope.variables.find((other) => {
      const link = importOf(other);
      if (!link || !names.includes(link.name) || variableAt(scope, other.name) !== other) return false;
      return isHelpers(this.project.follow(this.path, link, []));
    });
    if (existing) return { code: existing.name };

    const exported = names.find((name) => isHelpers(this.project.exportOf(route[0], name)));
    const namespace = [variable.name, ...members].slice(0, -1).join(".");
    if (!exported)
      return { code: helpersName, obstacle: `${namespace || `"${imported.source}"`} exports them` };
    if (namespace && !imported.isTypeOnly) return { code: `${namespace}.${exported}` };
    if (members.length > (imported.name === "*" ? 1 : 0))
      return { code: `${namespace}.${exported}`, obstacle: `${variable.name} is imported as a value` };
    const code = this.#freeName(exported === "default" ? helpersName : exported, subject, scope);
    return { code, missing: code === exported ? code : `${exported} as ${code}` };
  }

  #freeName(wanted: string, { variable, members }: Subject, scope: Scope): string {
    const isFree = (name: string): boolean =>
      !variableAt(scope, name) &&
      !variable.scope.through.some(({ identifier }) => identifier.name === name) &&
      ![...this.own.values.values(), ...this.own.types.values()].some(
        ({ model }) => model.helpersName === name,
      );
    // `Status as ApiStatus` suggests `StatusHelpers as ApiStatusHelpers`.
    const stem = members.length === 0 ? `${variable.name}Helpers` : wanted;
    let name = [wanted, stem].find(isFree);
    for (let suffix = 2; !name; suffix++) name = [stem + suffix].find(isFree);
    return name;
  }
}
