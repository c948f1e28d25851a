import { report } from "./index.ts";

console.log(report);
