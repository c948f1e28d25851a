import { describe, expect, test } from "vitest";
import { explainBreaks } from "../../cli/lock/explain.ts";
import { compareWith, relock } from "./support.ts";

/** "options: members" is an enum, with `[tag]` for a doc comment. Anything else is source text. */
function source(short) {
  const expanded = short.replace(/\[(@[^\]]*)\]/g, "/** $1 */");
  const [, options, members] = /^([\w=, ]*): (.*)$/.exec(expanded) ?? [];
  if (members === undefined) return expanded;
  return `/** @enumHelpers ${options.includes("stored") ? "" : "stored "}${options} */ enum Plan { ${members} }`;
}

/** Locks each version in turn, accepting its changes, and compares the last. */
function verdict(...versions) {
  const sources = versions.map(source);
  const last = sources.pop();
  const comparison = compareWith(sources.reduce(relock, undefined), last);
  const errors = explainBreaks(comparison).map(
    ({ effect, fix, range }) => `${last.slice(range.start, range.end)} > ${effect} ${fix}`,
  );
  return { errors, changes: comparison.changes.join("; ") };
}

test.each([
  ["order", ": A = 1, B = 2", ": B = 2, A = 1"],
  ["a description, a label and @deprecated", ": A, B", ": [@description Old @label Aye @deprecated] A, B"],
  ["a value that is not stored", "stored=text: A, B", "stored=text: B, A"],
  ["a text that is not stored", "stored=value: A, B", "stored=value text=kebab: A, [@alias b2] B"],
  ["the order of the forms, and only=", ": A", "stored=text,value only=is: A"],
  ["a text and its alias change places", ": [@text a @alias b] A", ": [@text b @alias a] A"],
  ["which second name is deprecated", ": A, [@deprecated] B = A", ": [@deprecated] A, B = A"],
  ["the type of a meta value", "stored=code: [@meta code=1] A", 'stored=code: [@meta code="1"] A'],
  ["the sign of zero", ": A = 0", ": A = -0"],
  ["an enum becomes an object", ': A = "a"', '[@enumHelpers stored] const Plan = { A: "a" } as const'],
])("says nothing of %s", (_, ...versions) => {
  expect(verdict(...versions)).toEqual({ errors: [], changes: "" });
});

test.each([
  ["added C", ": A, B", ": A, B, C"],
  ['gave A the text "a"', ": A", ": [@alias a] A"],
  ['renamed B to C; gave C the text "C"', ": A, B", ": A, [@alias B] C"],
  ["renamed B to C", ": A, B", ": A, [@text B] C"],
  ["renamed A to B", ': A = "a"', ': B = "a"'],
  ["renamed A to B", 'stored=code: [@meta code="x"] A', 'stored=code: [@meta code="x"] B'],
  ["added B", ": A", ": A, B = A"],
  ["added B", ": A", ": A, B = Plan.A"],
  ["added B", ": A", ': A, B = Plan["A"]'],
  ["added B", ": A", ": A, [@deprecated] B = 0"],
  ["added B", "stored=value: A", "stored=value: B, [@deprecated] A = B"],
  ["added B", ": A", ": [@deprecated] A, B = 0"],
  [
    "added W; took the value 1 from All",
    "stored=value flags: R = 1, All = R",
    "stored=value flags: R = 1, W = 2, All = R | W",
  ],
  ["removed A", "stored=value: B, [@deprecated] A = B", "stored=value: B"],
  ['gave B the text "A"; removed A', ": B, [@deprecated] A = B", ": [@alias A] B"],
  ["gave B and A the same value", "stored=text: A, B", "stored=text: A, [@deprecated] B = A"],
  ["changed the option to stored=value,text,name", ": A", "stored=value,text,name: A"],
  ["added the option flags", ": A = 1", "flags: A = 1"],
  ['gave A the text "a"', ": A", "text=lower ignoreCase: A"],
  [
    "added X",
    "stored=value flags: R = 1, W = 2, All = 3",
    "stored=value flags: R = 1, W = 2, X = 4, All = 7",
  ],
  ["added All", "flags: R = 1, W = 2, Edit = 3", "flags: R = 1, W = 2, Edit = 3, All = R | W"],
  ["added None", "flags: R = 1", "flags: [@alias 0] None = 0, R = 1"],
  [
    "gave Top the value 2147483648 in place of the value -2147483648",
    "flags: Top = 1 << 31",
    "flags: Top = 2 ** 31",
  ],
  ["added B", ": A, B", ": A", ": A, B"],
  ["added C", ": A, B", ": A", ": A, C = 2"],
  ["added b", '[@enumHelpers stored] type Plan = "a"', '[@enumHelpers stored] type Plan = "b" | "a"'],
])("a safe change: %s", (changes, ...versions) => {
  const result = verdict(...versions);
  expect(result.errors).toEqual([]);
  expect(result.changes.split("; ").sort()).toEqual(changes.split("; ").sort());
});

const forty = Array.from({ length: 40 }, (_, i) => `InUse${i}`).join(", ");

describe("a breaking change", () => {
  test.each([
    ["an insertion", ": Free, Team", ": Free, Pro, Team"],
    ["an insertion before forty members", `: Free, ${forty}`, `: Free, Pro, ${forty}`],
    ["a removal before forty members", `: Free, Pro, ${forty}`, `: Free, ${forty}`],
    ["an insertion and a later removal", ": A, B, C", ": A, X, B"],
    ["two insertions", ": A, B, C", ": A, X, B, Y, C"],
    ["an insertion among flags", "flags: R = 1, W = 2, X = 4", "flags: R = 1, N = 2, W = 4, X = 8"],
    ["a rename of a number", ": Free, Team", ": Free, Enterprise"],
    ["a rename with only a number stored", "stored=value: Free, Team", "stored=value: Free, Enterprise"],
    [
      "a rename and an insertion with only a number stored",
      "stored=value: Free, Team",
      "stored=value: Free, Pro, [@alias Team] Biz",
    ],
    ["a rename whose text is the number", "text=value: Free, Team", "text=value: Free, Enterprise"],
    ["a rename with a numeric code", "stored=code: [@meta code=1] A", "stored=code: [@meta code=1] B"],
    ["a rename under a style", 'text=kebab: InTransit = "t"', 'text=kebab: Shipped = "t"'],
    ["a rename with its value", ': InTransit = "in-transit"', ': Shipped = "shipped"'],
    ["a rename with the name stored", 'stored=name: A = "a"', 'stored=name: B = "a"'],
    ["a new value", ': A = "a"', ': A = "b"'],
    ["a value in another case", ': A = "a"', 'ignoreCase: A = "A"'],
    ["a value of another type", ": A = 1", ': [@text A] A = "1"'],
    ["a new style", `: ${forty}`, `text=kebab: ${forty}`],
    ["a dropped alias", ": [@alias old] A", ": A"],
    ["a text that another member takes", ": [@text x] A, B", ": A, [@text x] B"],
    ["a new label", "stored=label: [@label Low water] A", "stored=label: [@label Ebb] A"],
    [
      "a dropped meta key",
      "stored=code: [@meta code=1] A, [@meta code=2] B",
      "stored=code: [@meta code=1] A, B",
    ],
    ["a removal", ": A, B", ": A"],
    ["@exclude", ": A, B", ": A, [@exclude] B"],
    ["an alias on a member that was there", "stored=text: A, B", "stored=text: [@alias B] A"],
    ["two members renamed to one", "stored=text: A, B", "stored=text: [@alias A @alias B] C"],
    ["a dropped second name whose text is stored", ": B, [@deprecated] A = B", ": B"],
    ["a new name for a value", ": Free, Team", ": Free, Pro = 1, Team = 1"],
    ["a new name for a value that is not stored", "stored=text: Team", "stored=text: Pro, Team = 0"],
    [
      "an insertion before a deprecated member",
      ": Free, [@deprecated] Trial = 1",
      ": Free, Pro, [@deprecated] Trial = 1",
    ],
    [
      "a flag that takes in another flag's bit",
      "stored=value flags: R = 1, W = 2",
      "stored=value flags: R = 1, N = 2, W = 3",
    ],
    [
      "a second name that grows, with its text stored",
      "flags: R = 1, All = R",
      "flags: R = 1, W = 2, All = R | W",
    ],
    ["an alias that becomes a member", ": [@alias Team] Biz", ": Biz, Team"],
    [
      "a code that is a string of digits",
      'stored=code: [@meta code="2"] A',
      'stored=code: [@meta code="3"] A',
    ],
    ["two names that part", "stored=text: A, B = A", "stored=text: A, B"],
    ["a retired value", ": A, B", ": A", ": A, C"],
    ["a retired text as an alias", ": A, B", ": A", ": [@alias B] A"],
    ["a retired bit inside a new flag", "flags: R = 1, W = 2", "flags: R = 1", "flags: R = 1, Own = 3"],
    ["a spelling that only ignoreCase kept", ": A", "text=lower ignoreCase: A", "text=lower: A"],
    ["fewer forms", ": A", "stored=value: A"],
    ["no longer flags", "flags: R = 1", ": R = 1"],
    ["a composite that grows", "flags: R = 1, W = 2, Edit = 3", "flags: R = 1, W = 2, X = 4, Edit = 7"],
    [
      "a composite that shrinks",
      "flags: R = 1, W = 2, X = 4, Edit = 7",
      "flags: R = 1, W = 2, X = 4, Edit = 3",
    ],
    [
      "a composite that becomes one of its flags",
      "flags: R = 1, W = 2, Edit = 3",
      "flags: R = 1, W = 2, Edit = 1",
    ],
    [
      "a renamed composite that swaps a flag",
      "flags: R = 1, W = 2, X = 4, Edit = 3",
      "flags: R = 1, W = 2, X = 4, [@alias Edit] Mod = 5",
    ],
    ["a step of a ladder", "stored=value flags: R = 1, W = 3", "stored=value flags: R = 1, W = 5"],
    ["a first member for zero", "flags: R = 1", "flags: None = 0, R = 1"],
    ["a union", '[@enumHelpers stored] type Plan = "a" | "b"', '[@enumHelpers stored] type Plan = "a" | "c"'],
    [
      "an array",
      "[@enumHelpers stored] const Plan = [1] as const",
      '[@enumHelpers stored] const Plan = ["1"] as const',
    ],
    [
      "an object",
      '[@enumHelpers stored] const Plan = { "a-b": 1 }',
      '[@enumHelpers stored] const Plan = { "a-b": 2 }',
    ],
  ])("%s", (_, ...versions) => {
    const { errors } = verdict(...versions);
    expect(errors).not.toEqual([]);
    expect(errors.join("\n")).toMatchSnapshot();
    expect(verdict(...versions, versions.at(-1))).toEqual({ errors: [], changes: "" });
  });

  test.each([
    ["stored=text,name: Team", "Business", "Business, [@deprecated] Team = Business"],
    [
      "stored=text,name: Team",
      "[@alias Team] Business",
      "[@alias Team] Business, [@deprecated] Team = Business",
    ],
    ['stored=value,name: Team = "t"', 'Business = "t"', 'Business = "t", [@deprecated] Team = Business'],
    ["stored=value,name: Team = 1", "Business = 2", "Business = 1, [@deprecated] Team = 1"],
  ])("%s renamed to %s is told to keep the old name, which is then safe", (before, renamed, fixed) => {
    const changedTo = (members) => verdict(before, before.replace(/: .*/, `: ${members}`)).errors;
    expect(changedTo(renamed)).toEqual([
      expect.stringMatching(
        /only a new name for Team, .*keep Team as a @deprecated member with the value of Business/,
      ),
    ]);
    expect(changedTo(fixed)).toEqual([]);
  });

  test.each([
    [
      ": Free, Team",
      ": Free, Pro, [@alias Team] Biz",
      'If Biz is only a new name for Team, write "Biz = 1" and give Pro a new value.',
      ": Free, Pro = 2, [@alias Team] Biz = 1",
    ],
    [
      ": Free, Team",
      ": Free, Pro, [@alias Team] Biz",
      'Otherwise keep "Team = 1", mark it @deprecated, give Pro a new value and remove that alias from Biz.',
      ": Free, [@deprecated] Team = 1, Pro = 2, Biz",
    ],
    [": A, B, C, D", ": A, C, B, D", 'Write "B = 1" and "D = 3".', ": A, C = 2, B = 1, D = 3"],
    [": A, B, C, D, E", ": A, D, B, C, E", 'Write "B = 1" and "E = 4".', ": A, D = 3, B = 1, C, E = 4"],
    [
      ": Free, Team",
      ": Free, Pro, Team = 1",
      'write "Pro = 1" and mark one of them @deprecated',
      ": Free, Pro = 1, [@deprecated] Team = 1",
    ],
    [
      String.raw`: A = "a\\b \"c\""`,
      ': A = "x"',
      String.raw`Write A = "a\\b \"c\"".`,
      String.raw`: A = "a\\b \"c\""`,
    ],
    [
      `: A = "${"long".repeat(30)}"`,
      ': A = "x"',
      `Write A = "${"long".repeat(30)}".`,
      `: A = "${"long".repeat(30)}"`,
    ],
    [
      'stored=text: Any = "*/*"',
      'stored=text: Any = "any"',
      String.raw`Add @alias "*\/*" to`,
      String.raw`stored=text: [@alias "*\/*"] Any = "any"`,
    ],
    [
      "stored=code: [@meta code=a] A",
      "stored=id: [@meta id=a] A",
      "Write stored=code, and keep @meta code on the members.",
      "stored=code: [@meta id=a code=a] A",
    ],
  ])("the fix works as printed: %s to %s", (before, broken, fix, fixed) => {
    expect(verdict(before, broken).errors.join("\n")).toContain(fix);
    expect(verdict(before, fixed).errors).toEqual([]);
  });

  test("accepting a reuse un-retires the spelling, and only that one", () => {
    const entry = [": A, B", ": A", ": A, C"].map(source).reduce(relock, undefined);
    expect(entry.retired).toEqual(new Map([["B", new Map([["text", ["B"]]])]]));
  });
});
