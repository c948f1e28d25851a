// What `module.register` loads, in a thread of its own.

export { load } from "./register/hooks.ts";
