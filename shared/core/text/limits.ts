export const MAX_MEMBERS: i32 = 65536;
export const MAX_NESTING: i32 = 256;
/** In UTF-16 code units, for one value. */
export const MAX_STRING_LENGTH: i32 = 1048576;
/** In UTF-16 code units, for all the values of a file and the steps that compute them. */
export const MAX_FOLDED_LENGTH: i32 = 16777216;
export const MAX_DIAGNOSTICS: i32 = 100;
/** For all the unions and spreads of a file. */
export const MAX_INCLUDED_MEMBERS: i32 = 262144;
