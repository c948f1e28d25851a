import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { helpersFor } from "../../shared/library/index.ts";
import { run } from "../support/execute.ts";
import { babel, swc } from "../support/hosts.ts";
import * as enums from "./enums.ts";

type Helpers = Pick<typeof enums, Extract<keyof typeof enums, `${string}Helpers`>>;

/** What the annotations in enums.ts say. */
const configured: Helpers = {
  StatusHelpers: helpersFor(enums.Status, {
    name: "Status",
    labels: "sentence",
    text: "kebab",
    members: {
      Pending: {
        description: "Placed, but not paid.",
        label: "Awaiting payment",
        alias: "waiting",
        meta: { code: "02", level: 10 },
        default: true,
      },
      InTransit: { meta: { code: "03", level: 20 } },
      Lost: { meta: { level: 30, final: true }, deprecated: true },
    },
  }),
  ColorHelpers: helpersFor(enums.Color, {
    name: "Color",
    ignoreCase: true,
    members: { Green: { label: "Deep green", alias: ["vert"], meta: { hex: "#0a0" } } },
  }),
  TierHelpers: helpersFor(enums.Tier, {
    name: "Tier",
    members: {
      Free: { label: "Plan" },
      Pro: { deprecated: true, alias: "professional" },
      Paid: { label: "Plan" },
    },
  }),
  AccessHelpers: helpersFor(enums.Access, {
    name: "Access",
    flags: true,
    members: { ReadWrite: { label: "Read, Write" }, Exec: { label: "Run (a+)" } },
  }),
  ModeHelpers: helpersFor(enums.Mode, { name: "Mode", flags: true }),
  StoredHelpers: helpersFor(enums.Stored, { name: "Stored" }),
  DomainHelpers: helpersFor(enums.Domain, { name: "Domain" }),
  WireHelpers: helpersFor(enums.Wire, { name: "Wire" }),
};

const source = readFileSync(new URL("enums.ts", import.meta.url), "utf8");

/** The helpers of enums.ts, made in each way that there is. */
export const ORIGINS: [origin: string, helpers: Helpers][] = [
  ["helpersFor", configured],
  ["Babel", (await run(babel, source)) as Helpers],
  ["SWC", (await run(swc, source)) as Helpers],
];

/** Matches an `EnumParseError` from any copy of the runtime. */
export const parseError = (input: unknown): Error =>
  expect.objectContaining({ name: "EnumParseError", input });
