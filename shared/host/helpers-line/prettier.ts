export { withPrettier } from "../editing/prettier.ts";
