import { createInstance } from "i18next";
import { describe, expect, test } from "vitest";
import { helpersFor, localize, options } from "../../../shared/library/index.ts";
import { Access, Mode, Status, Tier } from "../enums.ts";
import { ORIGINS } from "../origins.ts";

async function start() {
  const i18n = createInstance();
  await i18n.init({
    lng: "de",
    resources: {
      de: {
        translation: {
          Status: { Pending: "Offen", InTransit: "Unterwegs" },
          Access: { None: "Keine", Read: "Lesen", ReadWrite: "Lesen, Schreiben", Exec: "Ausführen" },
          Tier: { Pro: "Alt", Paid: "Bezahlt" },
        },
      },
      fr: { translation: { Status: { Pending: "En attente" }, Access: { Read: "Lire" } } },
    },
  });
  return i18n;
}

describe.each(ORIGINS)("%s", (_, { StatusHelpers, AccessHelpers, ModeHelpers, TierHelpers }) => {
  test("localize follows the language, and falls back to the label", async () => {
    const i18n = await start();
    const label = localize(StatusHelpers, i18n.t);
    expect(StatusHelpers.values.map(label)).toEqual(["Offen", "Unterwegs", "Lost"]);
    await i18n.changeLanguage("fr");
    expect(StatusHelpers.values.map(label)).toEqual(["En attente", "In transit", "Lost"]);
    expect([label(9), label("Pending"), label(null)]).toEqual([undefined, undefined, undefined]);
  });

  test("the key has the canonical name", async () => {
    expect(localize(TierHelpers, (await start()).t)(Tier.Pro)).toBe("Bezahlt");
  });

  test("a list of flags is translated member by member", async () => {
    const i18n = await start();
    const label = localize(AccessHelpers, i18n.t);
    expect([0, 9, 11, 4].map(label)).toEqual([
      "Keine",
      "Lesen, Ausführen",
      "Lesen, Schreiben, Ausführen",
      undefined,
    ]);
    await i18n.changeLanguage("fr");
    expect(label(Access.Read | Access.Exec)).toBe("Lire, Run (a+)");
  });

  test("with no translation, flags read as their labels do", () => {
    const values = [0, Mode.READ, 2 ** 31, ModeHelpers.all, 2];
    expect(values.map(localize(ModeHelpers, () => undefined))).toEqual(values.map(ModeHelpers.label));
  });

  test("options leaves deprecated members out, unless a filter decides", () => {
    expect(options(StatusHelpers)).toEqual([
      { value: Status.Pending, label: "Awaiting payment" },
      { value: Status.InTransit, label: "In transit" },
    ]);
    expect(
      options(StatusHelpers, { filter: ({ meta }) => meta.level > 10 }).map(({ value }) => value),
    ).toEqual([1, 2]);
    expect(options(TierHelpers).map(({ value }) => value)).toEqual([Tier.Free, Tier.Paid]);
  });

  test("options takes labels of any type", () => {
    expect(options(StatusHelpers, { label: ({ name, meta }) => ({ id: name, level: meta.level }) })).toEqual([
      { value: Status.Pending, label: { id: "Pending", level: 10 } },
      { value: Status.InTransit, label: { id: "InTransit", level: 20 } },
    ]);
    expect(options(TierHelpers, { label: () => null, filter: ({ name }) => name == "Free" })).toEqual([
      { value: Tier.Free, label: null },
    ]);
    expect(() => options(TierHelpers, { label: String, translate: String } as never)).toThrow("not both");
  });

  test("options translates at each call", async () => {
    const i18n = await start();
    const labels = () => options(StatusHelpers, { translate: i18n.t }).map(({ label }) => label);
    expect(labels()).toEqual(["Offen", "Unterwegs"]);
    await i18n.changeLanguage("fr");
    expect(labels()).toEqual(["En attente", "In transit"]);
    expect(options(AccessHelpers, { translate: i18n.t })[1]).toEqual({ value: Access.Read, label: "Lire" });
  });
});

test("a flag whose name holds a comma is one key", () => {
  const H = helpersFor({ "A, B": 1, C: 2 }, { name: "F", flags: true, text: "kebab" });
  expect(localize(H, (key) => `<${key}>`)(3)).toBe("<F.A, B>, <F.C>");
});

test("bad arguments are refused at once", () => {
  expect(() => options(Status as never)).toThrow("options takes helpers, not an object");
  expect(() => options(helpersFor(Status), { t: String } as never)).toThrow('no option "t"');
  expect(() => localize(helpersFor(Status), undefined as never)).toThrow("must be a function, not undefined");
});
