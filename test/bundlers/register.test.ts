import { testRegister } from "./register-suite.ts";

testRegister(process.execPath);
