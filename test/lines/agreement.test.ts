// Declarations that are hard for `helpersFor`. The sweeps run the same comparison on every fixture.

import { fixtures } from "../support/fixtures.ts";
import { testAgreement } from "./agreement.ts";

const HARD = `import { Base } from "./base";
/** @enumHelpers */
export enum Size { Small, /** @exclude */ Hidden, /** @default */ Large }
export namespace Size { export const MAX = 5, ALL = [Size.Small]; export function parse() {} }
export namespace Early { export const FIRST = "first"; }
/** @enumHelpers */
export enum Early { /** @text a */ A = "B", B = 1 }
/** @enumHelpers */
export const Codes = { 404: "gone", /** @default */ 200: "fine", /** @exclude */ 1: "one" } as const;
/** @enumHelpers flags */
export const enum Bits { /** @default */ None = 0, /** @meta n=1 */ A = 1, "b-b" = 2, /** @exclude */ C = 4 }
/** @enumHelpers labels=sentence */
export type V = 2 | /** @default */ "low-tide" | -1.5 | /** @exclude */ 7 | 1 | "__proto__";
/** @enumHelpers only=is,values,defaultValue */
export const SIDES = [/** @default */ "left", 2, 1, /** @exclude */ "up"] as const;
/** @enumHelpers prefix=JOB_ text=kebab */
export const Open = { ...Base, /** @meta n=1 @label It's "</script>" */ JOB_DONE: "done" } as const;
`;

const settings = { ...fixtures[0].settings, fileName: "input.ts", options: {} };

testAgreement([{ name: "hard", source: HARD, settings }]);
