import type { TSESLint } from "@typescript-eslint/utils";

export type Scope = TSESLint.Scope.Scope;
export type Variable = TSESLint.Scope.Variable;

/** What a name means in a scope. */
export function variableAt(scope: Scope | null, name: string): Variable | undefined {
  return scope ? (scope.set.get(name) ?? variableAt(scope.upper, name)) : undefined;
}
