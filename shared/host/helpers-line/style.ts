export { styleOf } from "../editing/style.ts";
