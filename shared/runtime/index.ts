// Generated code imports these. Published packages contain those imports, so each one stays for good.
export { defineCaseless } from "./caseless.ts";
export { defineEnum } from "./enum.ts";
export { defineFlags } from "./flags.ts";
export { loadEnum, loadFlags } from "./load.ts";
