// What the option `only` may list.

export const PLAIN_HELPERS: string[] = [
  "enumName",
  "names",
  "values",
  "count",
  "members",
  "byName",
  "defaultValue",
  "is",
  "isName",
  "nameOf",
  "label",
  "member",
  "format",
  "parse",
  "tryParse",
];

export const FLAGS_HELPERS: string[] = ["all", "has", "hasAny", "add", "remove", "toggle", "split"];
