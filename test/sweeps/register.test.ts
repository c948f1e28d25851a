import { testRegisterWithTools } from "../bundlers/register-suite.ts";

testRegisterWithTools(process.execPath, { stripsTypes: !!process.features.typescript });
