/** @enumHelpers text=kebab */
export enum Alone {
  OnlyComment,
}
