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

/** A synchronous validator by version 1.1 of https://standardschema.dev, declared here to spare a dependency. */
export interface EnumSchema<Input, Output> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "enumsmith";
    readonly validate: (
      input: unknown,
    ) =>
      | { readonly value: Output; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string }[] };
    /** Standard JSON Schema. Each function throws for a target that it does not know. */
    readonly jsonSchema: {
      readonly input: (options: { readonly target: string }) => Record<string, unknown>;
      readonly output: (options: { readonly target: string }) => Record<string, unknown>;
    };
    /** For inference only. */
    readonly types?: { readonly input: Input; readonly output: Output };
  };
}
