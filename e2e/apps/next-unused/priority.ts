/** @enumHelpers */
export enum Priority {
  /** @label A label from the table */
  Low,
  High,
}

export function greet(level: number) {
  return level === Priority.High ? "Hurry" : "Something else from the file";
}
