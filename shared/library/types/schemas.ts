/** Only keywords that mean the same from draft 4 to 2020-12, and in OpenAPI 3. */
export type EnumJsonSchema = {
  title: string;
  /** Absent if strings and numbers are mixed. */
  type?: "string" | "integer" | "number" | "boolean";
  enum?: (string | number | boolean)[];
  "x-enum-varnames"?: string[];
  /** Each member's description, or else its label. */
  "x-enum-descriptions"?: string[];
  /** For flags as text. */
  pattern?: string;
  /** For flags as a number. */
  minimum?: number;
  maximum?: number;
  /** For an enum without members, since `enum` may not be empty. */
  not?: Record<string, never>;
};

// `[T][0]` is `T` without the name of its alias, which a user's declaration files would otherwise have to import.

/** The standard lets callers pass these to any schema. They are ignored. */
type VendorOptions = [{ readonly libraryOptions?: Record<string, unknown> | undefined }][0];

type Result<Output> = [
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] },
][0];

/** A synchronous validator by version 1.1 of https://standardschema.dev, declared here to spare a dependency. */
export interface EnumSchema<Input, Output> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "enumsmith";
    readonly validate: {
      (input: unknown, options?: VendorOptions): Result<Output>;
      // Lets `list.map(validate)` compile, which passes an index.
      (input: unknown): Result<Output>;
    };
    /** Standard JSON Schema. Each function throws for a target that it does not know. */
    readonly jsonSchema: {
      readonly input: (options: { readonly target: string } & VendorOptions) => Record<string, unknown>;
      readonly output: (options: { readonly target: string } & VendorOptions) => Record<string, unknown>;
    };
    /** For inference only. */
    readonly types?: { readonly input: Input; readonly output: Output };
  };
}
