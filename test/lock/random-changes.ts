// Random stored declarations, and random edits to them. The pools are small, so that spellings often collide.

import fc from "fast-check";

const NAMES = ["Free", "Team", "Pro", "InTransit", "Done", "DONE", "Old"];
const WORDS = ["free", "Team", "pro", "in-transit", "Done", "done", "0", "1", "2"];
const STYLES = ["", "", "", "text=kebab", "text=name", "text=value", "text=label"];
const FORMS = ["", "", "=value", "=text", "=name", "=label", "=code", "=text,name", "=value,code"];

const rarely = (arbitrary) =>
  fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const name = fc.constantFrom(...NAMES);
const word = fc.constantFrom(...WORDS);

const INITIALIZERS = {
  numbers: fc.oneof(fc.constant(undefined), fc.nat(9).map(String), rarely(name)),
  strings: fc.oneof(
    { weight: 6, arbitrary: word.map((text) => `"${text}"`) },
    { weight: 1, arbitrary: fc.constant("1") },
  ),
  flags: fc.constantFrom("0", "1", "2", "4", "8", "16", "32", "3", "6", "7", "1 << 31", "2 ** 31"),
};

function historyOf(family, kind) {
  const fields = {
    name,
    initializer: INITIALIZERS[family],
    text: rarely(word),
    alias: rarely(word),
    label: rarely(word),
    code: fc.oneof(word, fc.nat(20).map(String), fc.constant(undefined)),
    deprecated: rarely(fc.constant(true)),
    exclude: rarely(rarely(fc.constant(true))),
  };
  const options = {
    style: fc.constantFrom(...STYLES),
    forms: fc.constantFrom(...FORMS),
    ignoreCase: rarely(fc.constant(true)),
  };
  const member = fc.record(fields);
  const oneOf = (record) =>
    fc.oneof(
      ...Object.entries(record).map(([key, value]) => fc.record({ [key]: value }, { noNullPrototype: true })),
    );
  const at = fc.nat(5);
  const edit = fc.oneof(
    fc.record({ type: fc.constant("insert"), at, member }),
    fc.record({ type: fc.constant("remove"), at }),
    fc.record({ type: fc.constant("move"), at, to: at }),
    fc.record({
      type: fc.constant("rename"),
      at,
      name,
      keeps: fc.constantFrom("nothing", "alias", "text", "name"),
    }),
    fc.record({ type: fc.constant("set"), at, fields: oneOf(fields) }),
    fc.record({ type: fc.constant("set"), at, fields: oneOf(fields) }),
    fc.record({ type: fc.constant("option"), fields: oneOf(options) }),
  );
  const members = fc.uniqueArray(member, { minLength: 1, maxLength: 4, selector: ({ name }) => name });
  return fc.record({
    first: fc.record({
      kind: fc.constant(kind),
      isFlags: fc.constant(family === "flags"),
      members,
      ...options,
    }),
    commits: fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), { minLength: 4, maxLength: 4 }),
  });
}

export const history = fc.oneof(
  ...["numbers", "strings", "flags"].flatMap((family) => [
    historyOf(family, "enum"),
    historyOf(family, "enum"),
  ]),
  historyOf("strings", "object"),
  historyOf("flags", "object"),
  historyOf("strings", "union"),
);

export function applyEdit(declaration, edit) {
  const members = [...declaration.members];
  const at = edit.at % members.length;
  const old = members[at];
  if (edit.type === "option") return { ...declaration, ...edit.fields };
  if (edit.type === "insert") members.splice(edit.at, 0, edit.member);
  if (edit.type === "remove" && members.length > 1) members.splice(at, 1);
  if (edit.type === "move") members.splice(edit.to, 0, ...members.splice(at, 1));
  if (edit.type === "set") members[at] = { ...old, ...edit.fields };
  if (edit.type === "rename") {
    members[at] = {
      ...old,
      name: edit.name,
      ...(/alias|text/.test(edit.keeps) && { [edit.keeps]: old.name }),
    };
    if (edit.keeps === "name")
      members.splice(at + 1, 0, { name: old.name, initializer: edit.name, deprecated: true });
  }
  return { ...declaration, members };
}

function commentOf(member) {
  const tags = ["text", "alias", "label"].filter((tag) => member[tag]).map((tag) => `@${tag} ${member[tag]}`);
  if (member.code) tags.push(`@meta code=${member.code}`);
  for (const tag of ["deprecated", "exclude"]) if (member[tag]) tags.push(`@${tag}`);
  return tags.length > 0 ? `/** ${tags.join(" ")} */ ` : "";
}

/** An edit may leave an initializer that names no earlier member, which would not run. */
function withoutDanglingNames(members) {
  return members.map((member, i) => {
    const isDangling =
      NAMES.includes(member.initializer) &&
      !members.slice(0, i).some(({ name }) => name === member.initializer);
    return isDangling ? { ...member, initializer: undefined } : member;
  });
}

export function sourceOf({ kind, isFlags, members: written, style, forms, ignoreCase }) {
  const members = withoutDanglingNames(written);
  const options = [`stored${forms}`, style, ignoreCase && "ignoreCase", isFlags && "flags"].filter(Boolean);
  const list = (write, separator) =>
    members.map((member) => commentOf(member) + write(member)).join(separator);
  const declaration = {
    enum: () => `enum Plan { ${list((m) => m.name + (m.initializer ? ` = ${m.initializer}` : ""), ", ")} }`,
    object: () => `const Plan = { ${list((m) => `${m.name}: ${m.initializer}`, ", ")} } as const;`,
    union: () => `type Plan = ${list((m) => m.initializer, " | ")};`,
  };
  return `/** @enumHelpers ${options.join(" ")} */\nexport ${declaration[kind]()}`;
}
