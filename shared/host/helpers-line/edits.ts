export { applyEdits } from "../editing/edits.ts";
