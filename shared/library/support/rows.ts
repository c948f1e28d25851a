import { loadEnum, loadFlags } from "../../runtime/load.ts";
import { SPEC } from "../../runtime/spec.ts";
import type { Column, Helpers, Spec, Value } from "../../runtime/spec.ts";
import { isFlags } from "./untyped.ts";

/** One name of an enum, and where the rest of its data is. */
export interface Row {
  name: string;
  value: Value;
  spec: Spec;
  index: number;
}

export const rowsOf = (helpers: Helpers): Row[] => {
  const spec = helpers[SPEC]();
  return spec.names.map((name, index) => ({ name, value: spec.values[index], spec, index }));
};

/** New helpers over some rows of `sources`, which are all flags or all plain. The first default among them stays. */
export const fromRows = (name: string, sources: Helpers[], rows: Row[]): Helpers => {
  const column = <T>(pick: (spec: Spec) => Column<T> | undefined): (T | undefined)[] =>
    rows.map(({ spec, index }) => pick(spec)?.[index]);
  const defaultIndex = rows.findIndex(({ spec, index }) => spec.default === index);
  // Column by column, since the rest of a spec is generated for exactly its own members.
  return (sources.some(isFlags) ? loadFlags : loadEnum)(
    {},
    {
      enumsmith: 1,
      name,
      names: rows.map((row) => row.name),
      values: rows.map((row) => row.value),
      texts: column((spec) => spec.texts),
      labels: column((spec) => spec.labels),
      formerTexts: column((spec) => spec.formerTexts),
      formerLabels: column((spec) => spec.formerLabels),
      descriptions: column((spec) => spec.descriptions),
      aliases: column((spec) => spec.aliases),
      meta: column((spec) => spec.meta),
      deprecated: column((spec) => spec.deprecated),
      default: defaultIndex < 0 ? undefined : defaultIndex,
      ignoreCase: sources.every((source) => source[SPEC]().ignoreCase),
    },
  );
};
