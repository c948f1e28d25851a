// Each declares `E`. The type of its members is `T` if it declares that, and otherwise `E`.

const VALUES = "type T = (typeof E)[keyof typeof E];";
const ITEMS = "type T = (typeof E)[number];";

/** `values` are its members' values. `isPlain`: its helpers know just what its list does, so a guard has to be fixed. */
const declaration = (shape, code, values, more = {}) => ({ shape, code, values, options: "", ...more });
const enumOf = (members, values, more) => declaration("enum", `enum E { ${members} }`, values, more);
const objectOf = (code, values, more) => declaration("object", `const E${code};\n${VALUES}`, values, more);
const arrayOf = (code, values, more) => declaration("array", `const E${code};\n${ITEMS}`, values, more);

const AB = ["a", "b"];
const isPlain = true;
const isNumeric = true;

export const DECLARATIONS = {
  strings: enumOf('A = "a", B = "b"', AB, { isPlain }),
  "standalone strings": enumOf('A = "a", B = "b"', AB, { isPlain, options: "standalone" }),
  "strings with another text": enumOf('A = "a", B = "", toString = "A"', ["a", "", "A"], {
    isPlain,
    options: "text=name",
  }),
  "strings in any case": enumOf('A = "a", B = "b"', AB, { isPlain, options: "ignoreCase" }),
  "some helpers only": enumOf('A = "a", B = "b"', AB, { isPlain, options: "only=is,isName,parse" }),
  "shared strings": enumOf('/** @deprecated */ A = "a", B = "a"', ["a"], { isPlain }),
  "folded strings": enumOf("A = `${'a'}`, B = 'b' + 'b'", ["a", "bb"]),
  "an excluded member": enumOf('A = "a", /** @exclude */ B = "b"', ["a"]),
  "a merged namespace": declaration(
    "enum",
    'enum E { A = "a", B = "b" }\nnamespace E { export function f() {} }',
    AB,
  ),
  "a const enum": declaration("type", 'const enum E { A = "a", B = "b" }', AB, { member: "E.A" }),
  numbers: enumOf("A, B", [0, 1], { isNumeric }),
  "scattered numbers": enumOf("A = 2, B = 1, C = -1, D = 0.5", [2, 1, -1, 0.5], { isNumeric }),
  "shared numbers": enumOf("A = 1, B = 1", [1], { isNumeric }),
  "a name like a number": enumOf('A, B, "1e3"', [0, 1, 2], { isNumeric }),
  "computed numbers": enumOf('A = 2, B = "b".length', [2, 1], { isNumeric }),
  flags: enumOf("A = 1, B = 2", [1, 2], { isNumeric, options: "flags" }),
  "mixed values": enumOf('A = 1, B = "b"', [1, "b"], { options: "text=name" }),
  "an object": objectOf(' = { A: "a", B: "b" } as const', AB, { isPlain }),
  "an object with a type of its name": declaration(
    "object",
    `const E = { A: "a", B: "b" } as const;\n${VALUES.replace("T", "E")}`,
    AB,
    { isPlain },
  ),
  "an object of numbers": objectOf(" = { A: -0, B: 1 } as const", [-0, 1], { isPlain, isNumeric }),
  "a frozen object": objectOf(' = Object.freeze({ A: "a", B: String("b") })', AB, { isPlain }),
  "integer keys": objectOf(' = { A: "a", B: "b", 1: "c" } as const', ["a", "b", "c"], { isPlain }),
  "reverse keys": objectOf(' = { A: 0, B: 1, 0: "A", 1: "B" } as const', [0, 1], { isNumeric }),
  "a spread": objectOf(' = { B: "b", ...({ A: "z" } as const), ...({ A: "a" } as const) } as const', AB),
  "a loose object": objectOf(' = { A: "a", B: "b" }', AB),
  "a record": objectOf(': Record<string, string> = { A: "a", B: "b" } as const', AB),
  "an array": arrayOf(' = ["a", "b"] as const', AB, { isPlain }),
  "a standalone array": arrayOf(' = ["a", "b"] as const', AB, { isPlain, options: "standalone" }),
  "an array of numbers": arrayOf(" = [1, 2] as const", [1, 2], { isPlain, isNumeric }),
  "a wide array": arrayOf(': readonly ("a" | "b" | "c")[] = ["a", "b"] as const', AB),
  "a union": declaration("type", 'type E = "a" | "b";', AB),
};
