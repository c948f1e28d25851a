import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { bin } from "../cli/support.ts";
import { migrate } from "./in-process.ts";
import { ADMIN, APP, GUEST, MEMBER, option, withRole } from "./sample-app.ts";
import { code, inApp, ROLE } from "./support.ts";

const reportOn = (text, role = ROLE) => migrate({ "role.ts": role, "main.tsx": withRole(text) });

test("the report has the likely bugs first, and then the next command", async () => {
  expect((await migrate(APP)).text).toBe(code`
    Read 5 files. Tests, fixtures and generated files are ignored.

    Lists that give two members the same label (1)
      menu.ts:2  Role: Admin, Member

    Lists that lack a member (1)
      menu.ts:2  2 of 3 Role, without Guest

    Unchecked casts (3), of which 1 reads outside input
      casts.ts:2  as Role, from a URL, with a fallback

    What --write would change: 1 edit in 1 file, 8 lines fewer including imports
      Role  1 option list  9 lines fewer  list.ts:3

    To make these edits and check them:
      npx enumsmith migrate --write
    To see which casts can be replaced with tryParse:
      npx enumsmith migrate --casts
  `);
});

test("an app with only harmless casts has nothing to rewrite", async () => {
  expect((await reportOn("export const role = (pick() as Role) ?? Role.Guest;")).text).toBe(code`
    Read 2 files. Tests, fixtures and generated files are ignored.

    Unchecked casts (1), of which none reads outside input directly. --json lists them.

    There is nothing to rewrite.
  `);
});

describe("a long report", () => {
  const copies = Array.from({ length: 20 }, (_, i) =>
    Object.entries(APP).map(([name, text]) => [`${i}/${name}`, text]),
  );
  const files = Object.fromEntries(copies.flat());

  test("fits on two screens, and --json has all of it", async () => {
    const { text, repeatedLabels, incompleteLists, uncheckedCasts, rewrites } = await migrate(files);
    expect(text).toContain("and 10 more, which --json lists");
    expect(text.split("\n").length).toBeLessThan(60);
    expect([repeatedLabels, incompleteLists, uncheckedCasts, rewrites].map(({ length }) => length)).toEqual([
      20, 20, 60, 20,
    ]);
    const place = { file: "0/menu.ts", line: 2, column: 21, declaration: "Role" };
    expect(repeatedLabels[0]).toEqual({ ...place, members: ["Admin", "Member"] });
    expect(incompleteLists[0]).toEqual({ ...place, key: "value", listed: 2, total: 3, missing: ["Guest"] });
  });

  test("lists each cast that --casts rewrites", async () => {
    const { text } = await migrate(files, { casts: true });
    const section = text.split("\n\n").find((one) => one.startsWith("Casts that would use tryParse"));
    expect(section.match(/casts\.ts:[23] +as Role/g)).toHaveLength(40);
  });
});

test("the command needs nothing installed, writes nothing, and shows progress in a terminal", () =>
  inApp(
    APP,
    ({ folder, files, original }) => {
      const command = `"${process.execPath}" "${bin}" migrate`;
      const words =
        process.platform === "linux"
          ? ["-qec", command, "/dev/null"]
          : ["-q", "/dev/null", "sh", "-c", command];
      const { stdout, status } = spawnSync("script", words, { cwd: folder, encoding: "utf8" });
      expect(stdout).toMatch(
        /Reading file 1 of 5: casts\.ts[^]*Read 5 files[^]*npx enumsmith migrate --write/,
      );
      expect([status, files()]).toEqual([0, original]);
    },
    [],
  ));

describe("repeated labels", () => {
  const pair = (first, second) => `use([${option("Admin", first)}, ${option("Guest", second)}, ${MEMBER}]);`;
  const table = (rows, source = "Role") =>
    `import { choices } from "enumsmith";\nuse(choices(${source}, { ${rows} }));`;

  test.each([
    pair('"Same"', "'Same'"),
    pair('t("same", { n: 1 })', "t(\n`same`, {n: 1,},\n)"),
    pair("<Trans>Same</Trans>", "<Trans>Same</Trans>"),
    'use([{ value: Role.Admin, name: "Same" }, { value: Role.Guest, name: "Same" }]);',
    'use([{ id: Role.Admin, title: "Same" }, { id: Role.Guest, title: "Same" }]);',
    'use([{ id: Role.Admin, value: Role.Admin, label: "Same" }, on && { id: Role.Guest, value: "guest", label: "Same" }]);',
    table('Admin: "Same", Member: null, Guest: { label: "Same", icon: 1 }'),
    table('Admin: on ? t("a") : null, Member: "M", Guest: on && t("a")', "RoleHelpers"),
    table('Admin: on ? null : "A", Guest: "A"', "api.Role"),
    table('Admin: "A", Guest: "A"')
      .replace("{ choices }", "{ choices as pick }")
      .replace("(choices", "(pick"),
    table('Admin: "A", Guest: "A"')
      .replace("{ choices }", "* as smith")
      .replace("(choices", "(smith.choices"),
  ])("are reported in %s", async (text) => {
    expect((await reportOn(text)).repeatedLabels).toMatchObject([
      { declaration: "Role", members: ["Admin", "Guest"] },
    ]);
  });

  test.each([
    pair('t("Log in")', 't("Login")'),
    pair("labels[Role.Admin]", "labels[Role.Guest]"),
    pair('""', '""'),
    'use([{ section: Role.Admin, name: "Recent", type: 1 }, { section: Role.Guest, name: "Recent", type: 2 }]);',
    pair("undefined", "undefined"),
    'use([{ value: Role.Admin, label: "A", name: "role" }, { value: Role.Guest, label: "G", name: "role" }]);',
    `use([${ADMIN}, ${GUEST}, ${option("Admin", '"Guest"')}]);`,
    table("Admin: null, Member: null, Guest: {}"),
    table('Admin: "A", Guest: "A"').replace("enumsmith", "other"),
  ])("are not reported in %s", async (text) => {
    expect(await reportOn(text)).toMatchObject({ repeatedLabels: [], skipped: [] });
  });
});

describe("lists that lack a member", () => {
  const groups = (...lists) => `use([${lists.map((list, i) => `{ title: "${i}", options: [${list}] }`)}]);`;

  test.each([
    `use([${ADMIN}, ${MEMBER}]);`,
    'use([{ id: Role.Admin, value: Role.Admin, label: "A" }, { id: Role.Member, value: Role.Member, label: "M" }]);',
    `const all: { value: Role; label: string }[] = [${ADMIN}, { value: "member" as Role, label: "M" }];`,
    'use([{ value: Role.Admin, id: Role.Admin, label: "A" }, { value: Role.Member, id: Role.Guest, label: "M" }]);',
    groups(ADMIN, MEMBER),
    `use({ create: [${ADMIN}, ${MEMBER}], edit: [${ADMIN}, ${MEMBER}, ${GUEST}] });`,
  ])("are reported once: %s", async (text) => {
    expect((await reportOn(text)).incompleteLists).toMatchObject([
      { key: "value", listed: 2, missing: ["Guest"] },
    ]);
  });

  test.each([
    groups([ADMIN, MEMBER], GUEST),
    `use({ staff: [${ADMIN}, ${MEMBER}], others: [${GUEST}] } as const);`,
    `use([${ADMIN}, ${MEMBER}, { value: "guest", label: "G" }]);`,
    `const all = [${ADMIN}, ${MEMBER}];\nall.push(${GUEST});`,
    `use([${ADMIN}, ${MEMBER}, ...(on ? [] : [${GUEST}])]);`,
    `use([${ADMIN}]);`,
    "use([{ role: Role.Admin }, { role: Role.Member }]);",
  ])("are not reported: %s", async (text) => {
    expect(await reportOn(text)).toMatchObject({ incompleteLists: [], skipped: [] });
  });

  test("half of the members are a subset", async () => {
    const { incompleteLists } = await reportOn(
      `use([${ADMIN}, ${MEMBER}]);`,
      ROLE.replace("}", 'Bot = "bot" }'),
    );
    expect(incompleteLists).toEqual([]);
  });
});

describe("casts", () => {
  test("those that read outside input say which", async () => {
    const inputs = {
      "a URL": [
        'params.get("r")',
        "new URLSearchParams(s).get(k)",
        "router.query.role",
        "location.hash.slice(1)",
        "useParams().r",
        'urlQuery.get("r")',
        'useUrlQuery().get("r")',
        "params.slug[0]",
      ],
      "a request": [
        "req.body.role",
        'c.req.query("r")',
        "(await request.json()).r",
        'formData.get("r")',
        'cookies().get("r")?.value',
      ],
      storage: [
        'window.localStorage.getItem("r")',
        "(a ?? sessionStorage.role)",
        'getLocalStorageKey("r")',
        "(await AsyncStorage.getItem(k))",
      ],
      "the environment": [
        "process.env.ROLE",
        'String(process.env["ROLE"])',
        "import.meta.env.ROLE",
        "(a ? b : process.env.R!)",
      ],
      "JSON.parse": ["JSON.parse(s)", "JSON.parse(s).role"],
      undefined: [
        "event.target.value",
        "query.attribute.type",
        "roles[process.env.R]",
        "find(req.body.id)",
        "request.status",
        "(req.query.a ? b : c)",
        "params.value",
      ],
    };
    const cases = Object.entries(inputs).flatMap(([input, operands]) =>
      operands.map((operand) => [operand, input]),
    );
    const { uncheckedCasts } = await reportOn(
      cases.map(([operand]) => `use(${operand} as Role);`).join("\n"),
    );
    expect(uncheckedCasts.map(({ line, input }) => [cases[line - 2][0], String(input)])).toEqual(cases);
  });

  test("one that the helpers have checked is not reported", async () => {
    const text =
      'import { RoleHelpers } from "./role";\nuse((x: string) => RoleHelpers.is(x) && (x as Role));';
    expect((await reportOn(text, `/** @enumHelpers */\n${ROLE}`)).uncheckedCasts).toEqual([]);
  });

  const castAfter = async (statement) =>
    (await reportOn(`function f(x?: string) {\n${statement}\nreturn x as Role | undefined;\n}`))
      .uncheckedCasts;

  test.each([
    "!isRole(x)",
    "x && !isRole(x)",
    "x !== undefined && !ROLES.includes(x)",
    "x != null && ROLES.indexOf(x) < 0",
    "!(!x || isRole(x))",
    'x !== "admin" && x !== "guest"',
  ])("one that follows `if (%s) return` is not reported", async (test) => {
    expect(await castAfter(`if (${test}) return;`)).toEqual([]);
  });

  test.each([
    "!x",
    "x === undefined",
    "x && isRole(x)",
    "other && !isRole(x)",
    "!x && !isRole(x)",
    "x && !isRole(other)",
    'x && x !== ""',
  ])("one that follows `if (%s) return` is reported", async (test) => {
    expect(await castAfter(`if (${test}) return;`)).toHaveLength(1);
  });
});
