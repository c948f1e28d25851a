export { Priority, Role } from "./enums";
