// The rest of a file, with `%` for the use. Each exports `run`, whose parameter has the type `X`. `H` are the helpers.

const inRun = (body, above = "") => `${above}\nexport function run(x: X): unknown {\n${body}\n}\n`;
const each = (bodies, more = {}) => bodies.map((body) => ({ code: inRun(body), ...more }));
const around = (above, body, more = {}) => ({ code: inRun(body, above), ...more });

/** `x` is not mentioned after the use. */
const isLast = true;
/** The code itself throws if the test fails, so a stricter test throws more often. */
const rejects = true;

/** Compiles only if `x` is neither `never` nor narrower than it was. */
const AGAIN = "{ let copy = x; copy = [x].pop() as X; return [copy, x?.toString()]; }";
const CALLER = `if (check(x)) ${AGAIN} else ${AGAIN}`;

const TESTS = [
  ...each(
    [
      "return %;",
      "let ok = %; const first = ok; ok = !ok; return [first, ok];",
      "if (%) return 1; return 2;",
      "return (%) ? 1 : 2;",
      "return [typeof(%), 1];",
      "const before = String(x); return [before, !(%)];",
      "return (\n%\n);",
      "return [x].filter((x) => %).concat([x]);",
      "return [x].some(x => %);",
      "for (const item of [x]) { const x = item; if (%) return 1; } return 2;",
    ],
    { isLast },
  ),
  ...each([
    `if (%) ${AGAIN} return 0;`,
    `if (!(%)) ${AGAIN} return 0;`,
    `const ok = %; if (ok) return 1; ${AGAIN}`,
    "return % ? (x as T) : undefined;",
    "if (%) return 1; return () => x?.toString();",
    "const seen: unknown[] = []; for (let i = 0; i < 2; seen.push(x?.toString())) { i++; if (%) break; } return seen;",
    "switch (true) { default: return x?.toString(); case %: return 1; }",
    "function late() { return ok ? 1 : x?.toString(); } const ok = %; return late();",
    "// @ts-expect-error\nreturn %;",
    "// @ts-expect-error\n\n// Why.\nreturn %;",
    "// @ts-ignore\nreturn %;",
    "const one = String(1)\n;% && one.trim()\nreturn one",
  ]),
  { code: inRun("if (!(%)) throw new Error(x?.toString()); return 1;"), rejects },
  { code: inRun("(() => { if (%) throw new Error(); })(); return x?.toString();"), rejects },
  around("const check = (x: X) => %;", CALLER, { isLast }),
  around("function check(x: X) { return !(%); }", CALLER, { isLast }),
  around("function check(x: X) { const ok = %; return ok; }", CALLER, { isLast }),
  around("const check = (x: X) => x !== null && %;", CALLER, { isLast }),
  around("const check = (x: X) => !!x && %;", CALLER, { isLast }),
  around("const check = (x: X) => x && %;", CALLER),
  around("const check = (x: X) => (%) === true;", CALLER, { isLast }),
  around("function check(x: X) { try { return %; } finally { String(1); } }", CALLER),
  around("function check(x: X) { if (String(1)) return %; throw new Error(); }", CALLER, { isLast }),
  around("function check(x: X) { if (String(1)) return %; }", CALLER, { isLast }),
  around("const tools = { check(x: X) { return %; } }, { check } = tools;", CALLER, { isLast }),
  around("const check = async (x: X) => %;", "return check(x);", { isLast }),
];

/** The use tests a property, or a variable that was taken from an object. */
const TAGGED = "type Box = { x: X; one: 1 } | { x: typeof M; one: 2 };";
const boxed = (above, operand, body, more) => ({ ...around(above, body, more), operand });
const PROPERTIES = [
  boxed(TAGGED, "box.x", "const box = { x, one: 1 } as Box; return (%) ? 0 : box.one.toFixed();"),
  boxed(
    TAGGED,
    "box?.x",
    "const box = { x, one: 1 } as Box | undefined; return (%) ? 0 : box?.one.toFixed();",
  ),
  boxed(TAGGED, "tag", "const { x: tag, one } = { x, one: 1 } as Box; return (%) ? 0 : one.toFixed();"),
  boxed(TAGGED, "tag", "const box = { x, one: 1 } as Box, tag = box.x; return (%) ? 0 : box.one.toFixed();"),
  boxed(
    `${TAGGED}\nconst check = (box: Box) => %;`,
    "box.x",
    "const box = { x, one: 1 } as Box; return check(box) ? 0 : box.one.toFixed();",
    { isLast },
  ),
  boxed(
    TAGGED,
    "outer.box.x",
    "const outer = { box: { x, one: 1 } as Box, two: 2 }; return (%) ? 0 : outer.two;",
    { isLast },
  ),
  boxed(
    "interface Props { x: X; one: 1 }\nconst show = ({ x, one }: Props) => ((%) ? 0 : one.toFixed());",
    "x",
    "return show({ x, one: 1 });",
    { isLast },
  ),
  boxed(
    "class Box { one = 1; constructor(public x: X) {} show() { return (%) ? 0 : this.one; } }",
    "this.x",
    "return new Box(x).show();",
    { isLast },
  ),
];

const LISTS = [
  "return %.length;",
  "let count = %.length; count = -1; return count;",
  "return %.length === 0;",
  "return `${%.join(', ')}`;",
  "return %;",
  "return %.reverse();",
  "return %[0];",
  "let [first] = %; first = x as never as string; return first;",
  "const list = %; list.pop(); return [list, %];",
  "const list = %, same = list; same.length = 0; return list;",
  "const list: unknown[] = %; return list;",
  "return (%.length = 0);",
  "return %.map((item, i) => [item, i]);",
  "return %.map((_, __, all) => (all as unknown[]).pop());",
  "return %.reduce((_: unknown, __, ___, all) => (all as unknown[]).pop(), 0);",
  'const rows = %.map((key) => ({ key })); rows.unshift({ key: "" }); return rows;',
  "const shorten = (list: unknown[]) => list.pop(); return shorten(%);",
  "return Object.isFrozen(%);",
  "return [...%].reverse();",
  "const seen = []; for (const item of %) seen.push(item); return seen;",
  "// @ts-expect-error\nreturn %.join(1);",
  "// @ts-expect-error\nreturn %.indexOf(true);",
].map((body) => `void x;\n${body}`);

const VALUES = [
  ...each([
    "return %;",
    "const value = %; return value === undefined ? 0 : String(value).length;",
    "const value = %; return value.toString();",
    "let value = %; value = value!; return value.toString();",
    "const value = %; return value ? value.toString() : 0;",
    "const value = %; if (!value) throw new Error(); return 1;",
    "const value = %; if (value == null) throw new Error(); return 1;",
    "return %.toString();",
    "return %!.toString();",
    "return %?.toString();",
    "const { toString } = %; return typeof toString;",
    "return `${%}`;",
    "return % === M;",
    "return % ?? 0;",
    "const fail = (): never => { throw new Error(); }; return % ?? fail();",
    "return (String(1) ? % : M).toString();",
    "const get = () => %; return get().toString();",
    "function get() { return %; } return get() ?? 0;",
    'let value = %; value = "zzz"; return value;',
    "// @ts-expect-error\nreturn % === true;",
  ]),
  // Where its type has no `undefined`, the code may pass a value to anything.
  ...each(
    [
      "const take = (value: {}) => value.toString(); return take(%);",
      "return [x].map((x) => %).map((value) => value.toString());",
      "const box = { value: % }; return box.value.toString();",
    ],
    { needsPresentType: true },
  ),
  ...each(
    [
      "const take = (value: T) => value; return H.is(x) ? take(%) : 0;",
      "if (!H.is(x)) return 0; let value = %; value = M; return value;",
      "if (!H.is(x)) return 0; return (): T => %;",
      "if (!H.is(x)) return 0; x = x as X; const value: T = %; return value;",
      "const y = x; if (H.is(y)) { const x = y as X; const value: T = %; return value; } return 0;",
    ],
    { needsCast: true },
  ),
];

/** The object gets another member after its helpers have read it. */
const CHANGES = [
  'Object.assign(E, { C: "c" });',
  '(E as any).C = "c";',
  'const add = (table: any) => (table.C = "c");\nadd(E);',
  'let table: any;\ntable = E;\ntable.C = "c";',
].map((change) => `try { ${change} } catch {}`);

export const SURROUNDINGS = {
  test: [...TESTS, ...PROPERTIES, ...CHANGES.map((change) => around(change, "return %;", { changes: true }))],
  list: [...each(LISTS), around(CHANGES[0], "void x;\nreturn %.length;", { changes: true })],
  value: VALUES,
};
