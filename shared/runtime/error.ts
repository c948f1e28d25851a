/** What `parse` throws for input that is not exactly one member. */
export class EnumParseError extends Error {
  /** The name of the enum. */
  declare readonly enumName: string;
  /** The input, unchanged. */
  declare readonly input: unknown;
  /** How each member is written, in the first form that was tried. */
  declare readonly expected: readonly string[];
  /** The entry of `expected` that is nearest to the input, if one is near. */
  declare readonly suggestion: string | undefined;

  constructor(
    message: string,
    details: Pick<EnumParseError, "enumName" | "input" | "expected" | "suggestion">,
  ) {
    super(message);
    Object.assign(this, details, { name: "EnumParseError" });
  }
}
