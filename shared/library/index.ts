export { EnumParseError } from "../runtime/error.ts";
export type {
  EnumHelpers,
  EnumMember,
  FlagsHelpers,
  FormatOptions,
  ParseOptions,
  PluginOptions,
} from "./types.ts";
