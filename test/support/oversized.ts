const list = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join(",\n");
const annotated = (body, options = "") => `/** @enumHelpers ${options} */\nexport enum E {\n${body}\n}`;

export const members = (count) => annotated(list(count, (i) => `M${i}`));
export const nested = (depth) => annotated(`A = ${"(".repeat(depth)}1${")".repeat(depth)}`);

/** The last member is two to the power `steps` characters long. */
export const doubling = (steps) =>
  annotated(`S0 = "x",\n${list(steps, (i) => `S${i + 1} = S${i} + S${i}`)}`, "text=name");

/** Each is refused as `limit-exceeded`. Most would crash or exhaust the host's own parser, so only the core gets them. */
export const REFUSED = {
  "a million members": () => members(1e6),
  "a million parentheses": () => nested(1e6),
  "a million members of a union": () =>
    `/** @enumHelpers */ type T = ${list(1e6, (i) => i).replaceAll(",", "|")};`,
  "a chain of unions": () =>
    `/** @enumHelpers */ ${list(1e4, (i) => `type T${i} = T${i + 1} | ${i};`).replaceAll(",", "")}`,
  "unions that double": () =>
    `/** @enumHelpers */ ${list(200, (i) => `type T${i} = T${i + 1} | T${i + 1};`).replaceAll(",", "")} type T200 = 1;`,
  "spreads that double": () =>
    `const o0 = {},\n${list(200, (i) => `o${i + 1} = { ...o${i}, ...o${i} }`)};\n/** @enumHelpers */ const E = { ...o200 };`,
  "a million signs": () => annotated(`A = ${"~".repeat(1e6)}1`),
  "a tower of powers": () => annotated(`A = ${"1 ** ".repeat(1e5)}1`),
  "nested templates": () => annotated(`A = ${"`${".repeat(1e5)}1${"}`".repeat(1e5)}`),
  "strings that double": () => doubling(200),
  "many copies of a long string": () =>
    annotated(`A = "${"x".repeat(1e6)}",\n${list(6e4, (i) => `M${i} = A`)}`),
  "a string grown by steps": () => annotated(`A = ${'"xxxxxxxx" + '.repeat(1e5)}""`),
};

/** Within the limits, but quadratic or worse for a careless reader. */
export const AWKWARD = {
  "a long sum": () => annotated(`A = ${"1 + ".repeat(2e5)}1`),
  "a chain of comparisons": () => annotated(`A = ${"a < ".repeat(1e5)}1`),
  "a long number": () => annotated(`A = 0.${"123456789".repeat(2e5)}`),
  "tiny numbers as text": () =>
    annotated(
      list(1e4, (i) => `M${i} = ${i + 1}.123456789012345e-300`),
      "text=value",
    ),
  "a long name": () => annotated("AbÉ".repeat(1e5), "text=kebab labels=title"),
  "many escapes": () => annotated(`A = "${"\\n".repeat(2e5)}"`),
  "many lines of prose": () => annotated(`/**${"\n * prose".repeat(1e5)} */ A`, "descriptions"),
  "many tags on a line": () => annotated(`/** ${"@alias a ".repeat(2e5)} */ A`),
  "many comments": () => annotated(`A, ${"/** @x */ ".repeat(2e5)} B`),
  "many annotations": () => "/** @enumHelpers */".repeat(1e5) + annotated("A"),
  "many errors": () => annotated(list(6e4, (i) => `/** @text same @default */ M${i}`)),
  "many enums": () => list(2e4, (i) => `/** @enumHelpers */ enum E${i} { A }`).replaceAll(",", ""),
  "a chain of constants": () =>
    `const c0 = 1,\n${list(1e5, (i) => `c${i + 1} = c${i}`)};\n${annotated("A = c100000")}`,
  "open quotes": () => annotated(`/** ${'@label "\\'.repeat(1e5)} @meta ${'a="\\'.repeat(1e5)} */ A`),
  "unclosed types": () => `${"const a: b<\n".repeat(5e4)};${annotated("A")}`,
  "unclosed aliases": () => `${"type a = b<\n".repeat(5e4)};${annotated("A")}`,
  "a union in many parentheses": () => `/** @enumHelpers */ type T = ${"(".repeat(1e5)}1${")".repeat(1e5)};`,
  "unclosed elements": () => `${"x = <a>{".repeat(5e4)}\n;${annotated("A")}`,
  "type parameters like elements": () => `)${"let f: <T>(x: T)\n".repeat(5e4)};${annotated("A")}`,
  "many descriptions": () => annotated(`/** ${"@description a @b\n".repeat(1e5)} */ A`),
  "many empty tags": () => annotated(`/** ${"@alias\na\n".repeat(1e5)} */ A`),
  "unclosed imports": () => `${"import a\n".repeat(5e4)};${annotated("A")}`,
  "unfinished constants": () => `${"const a = ".repeat(5e4)};${annotated("A")}`,
  "unclosed regular expressions": () => `${"= /[".repeat(1e5)}\n${"]".repeat(1e5)};${annotated("A")}`,
};
