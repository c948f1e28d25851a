export { default } from "picocolors";
