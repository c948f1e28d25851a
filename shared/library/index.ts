export { EnumParseError } from "./parse-error.ts";
export type {
  EnumHelpers,
  EnumMember,
  FlagsHelpers,
  FormatOptions,
  ParseOptions,
  PluginOptions,
  UnionHelpers,
} from "./types/helpers.ts";

export { choices } from "./choices.ts";
export { codec } from "./codec.ts";
export { helpersFor } from "./helpers-for.ts";
export { jsonFields } from "./json-fields.ts";
export { jsonSchema } from "./json-schema.ts";
export { localize } from "./localize.ts";
export { mapEnum } from "./map-enum.ts";
export { match } from "./match.ts";
export { mergeEnums } from "./merge-enums.ts";
export { openEnum } from "./open-enum.ts";
export { options } from "./options.ts";
export { standardSchema } from "./standard-schema.ts";
export { subset } from "./subset.ts";

export type { Codec } from "./types/codec.ts";
export type { HelpersConfig, MemberConfig } from "./types/config.ts";
export type { AnyHelpers } from "./types/infer.ts";
export type { EnumMapping } from "./types/mapping.ts";
export type { OpenEnum, Unrecognized } from "./types/open-enum.ts";
export type { EnumJsonSchema, EnumSchema } from "./types/schemas.ts";
export type { Translate } from "./support/translate.ts";
