import { expect, test } from "vitest";
import { run } from "../support/execute.ts";
import { adapters } from "../support/hosts.ts";

const MEMBERS = "{ UserIDsMissing = 1, Other = 2 }";
const SOURCE = `
/** @enumHelpers text=kebab labels=sentence */ export enum Plain ${MEMBERS}
/** @enumHelpers text=kebab labels=sentence ignoreCase */ export enum Caseless ${MEMBERS}
/** @enumHelpers text=kebab labels=sentence flags */ export enum Flags ${MEMBERS}
/** @enumHelpers text=kebab labels=sentence */
export enum Taken { UserIDsMissing = 1, /** @alias user-i-ds-missing @label User I ds missing */ Other = 2 }
`;

test.each(adapters)(
  "in $name, former spellings parse in their form and yield to current ones",
  async (host) => {
    const { PlainHelpers, CaselessHelpers, FlagsHelpers, TakenHelpers } = await run(host, SOURCE);
    const parsed = (H) => [H.tryParse("user-i-ds-missing"), H.tryParse("User I ds missing", { by: "label" })];
    for (const H of [PlainHelpers, CaselessHelpers, FlagsHelpers]) {
      expect([H.format(1), H.label(1)]).toEqual(["user-ids-missing", "User IDs missing"]);
      expect(parsed(H)).toEqual([1, 1]);
      expect(H.tryParse("user-i-ds-missing", { by: ["name", "label"] })).toBe(undefined);
    }
    expect(CaselessHelpers.parse("USER-I-DS-MISSING")).toBe(1);
    expect(parsed(TakenHelpers)).toEqual([2, 2]);
  },
);
