// Expressions with the declaration `E`, the type of its members `T`, its member `M` and a variable `x`.

const OBJECTS = ["enum", "object"];
const ANY_SHAPE = [...OBJECTS, "array", "type"];

const uses = (kind, shapes, codes, more = {}) => codes.map((code) => ({ kind, shapes, code, ...more }));

/** `kind` says which surroundings fit. `isGuard`: it has to be fixed wherever `x` is not used again. */
export const USES = [
  ...uses(
    "test",
    OBJECTS,
    [
      "Object.values(E).includes(x)",
      "Object.values(E).includes(x as T)",
      "(Object.values(E) as unknown[]).includes(x)",
      "Object.values(E).indexOf(x as T) !== -1",
      "Object.values(E).indexOf(x as any) < 0",
      "Object.values(E).some((value) => value === x)",
      "Object.keys(E).includes(x as string)",
    ],
    { isGuard: true },
  ),
  ...uses(
    "test",
    ["array"],
    ["E.includes(x)", "E.includes(x as T)", "(E as readonly unknown[]).includes(x)"],
    {
      isGuard: true,
    },
  ),
  ...uses("test", OBJECTS, [
    'Object.values(E).filter((value) => typeof value === "number").includes(x as never)',
    "Object.keys(E).filter((key) => isNaN(Number(key))).includes(x as string)",
    "(x as string) in E",
  ]),
  ...uses("list", OBJECTS, [
    "Object.keys(E)",
    "Object.values(E)",
    "(Object.keys(E) as (keyof typeof E)[])",
    'Object.values(E).filter((value) => typeof value === "number")',
    'Object.values(E).filter((value) => typeof value === "string")',
    "Object.keys(E).filter((key) => isNaN(+key))",
    "Object.keys(E).filter((key) => !isNaN(Number(key))).map(Number)",
  ]),
  ...uses("value", OBJECTS, ["E[x as keyof typeof E]", "(E as any)[x as string]", "E[x]", "E[M]"]),
  ...uses(
    "value",
    ANY_SHAPE,
    [
      "(x as T)",
      "(x as unknown as T)",
      "(<T>x)",
      "(x as T | undefined)",
      "(x as T | null)",
      "((x as T) ?? M)",
      "((x as T) || undefined)",
      "((x || undefined) as T)",
      "((x ?? M) as T)",
      '((x ?? "") as T)',
    ],
    { isCast: true },
  ),
];

/** The types of `x`, each with the inputs that it allows. */
export const TYPES = {
  T: (input, values) => values.includes(input),
  "T | undefined": (input, values) => input === undefined || values.includes(input),
  string: (input) => typeof input === "string",
  "string | null": (input) => input === null || typeof input === "string",
  number: (input) => typeof input === "number",
  unknown: () => true,
  any: () => true,
};

export const INHERITED = ["toString", "__proto__"];
export const INPUTS = [
  ...["a", "b", "c", "A", "B", "f", "", "1", "zzz"],
  ...INHERITED,
  0,
  1,
  2,
  3,
  NaN,
  null,
  undefined,
];
