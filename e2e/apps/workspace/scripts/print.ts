import { report } from "shared";

console.log(typeof require === "undefined" ? "ESM" : "CommonJS", report);
