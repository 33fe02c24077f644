import { columnFunction, type Constant, type NullIfArgumentIs } from "../column/column-function";

type BooleanOrNull = boolean | NullIfArgumentIs;
type NumberOrNull = number | NullIfArgumentIs;
type TextOrNull = string | NullIfArgumentIs;
type Pattern = [unknown, Constant<string>, Constant<string>?];

/** `(str, pattern[, escape])`: whether all of `str` matches, where `_` is any character and `%` any text. */
export const like = columnFunction<Pattern, BooleanOrNull>("like", { constants: [1, 2] });
/** `like`, in any case. */
export const ilike = columnFunction<Pattern, BooleanOrNull>("ilike", { constants: [1, 2] });

/** `(str, regexp)`: whether a Java regular expression matches somewhere in `str`. */
export const regexpLike = columnFunction<[unknown, Constant<string>], BooleanOrNull>(
  "regexp_like",
  { constants: [1] },
);
/**
 * `(str, regexp[, group])`: a group of the first match, by default group 1; empty text if nothing
 * matches.
 */
export const regexpExtract = columnFunction<[unknown, Constant<string>, number?], TextOrNull>(
  "regexp_extract",
  { constants: [1] },
);
/** `(str, regexp[, group])`: a group of every match, by default group 1. */
export const regexpExtractAll = columnFunction<
  [unknown, Constant<string>, number?],
  string[] | NullIfArgumentIs
>("regexp_extract_all", { constants: [1] });
/** `(str, regexp, replacement)`: replaces every match. `$1` in the replacement is group 1. */
export const regexpReplace = columnFunction<
  [unknown, Constant<string>, Constant<string>],
  TextOrNull
>("regexp_replace", { constants: [1, 2] });
/** `(str, regexp)`: how many matches there are. */
export const regexpCount = columnFunction<[unknown, Constant<string>], NumberOrNull>(
  "regexp_count",
  { constants: [1] },
);
/** `(str, regexp)`: where the first match starts, counted from 1; 0 if there is none. */
export const regexpInstr = columnFunction<[unknown, Constant<string>], NumberOrNull>(
  "regexp_instr",
  { constants: [1] },
);
/** `(str, regexp)`: the first match, or null if there is none or it is empty. */
export const regexpSubstr = columnFunction<[unknown, Constant<string>], string | null>(
  "regexp_substr",
  { constants: [1] },
);
/**
 * `(str, regexp[, limit])`: the parts between matches; at most `limit` of them, if that is
 * positive.
 */
export const split = columnFunction<
  [unknown, Constant<string>, number?],
  string[] | NullIfArgumentIs
>("split", { constants: [1] });

/** The text as a form's value in a URL. */
export const urlEncode = columnFunction<[unknown], TextOrNull>("url_encode");
/** The reverse of `urlEncode`. */
export const urlDecode = columnFunction<[unknown], TextOrNull>("url_decode");
/** The same as `regexpLike`. */
export const rlike = regexpLike;
/** The same as `regexpLike`. */
export const regexp = regexpLike;
/** `urlDecode`, with null for text that it cannot read. */
export const tryUrlDecode = columnFunction<[unknown], string | null>("try_url_decode");
/** `(url, part[, key])`: a part such as `HOST`, `PATH` or `QUERY`, or one key of the query. */
export const parseUrl = columnFunction<
  [unknown, Constant<string>, Constant<string>?],
  string | null
>("parse_url", { constants: [1, 2] });
/** `parseUrl`, with null for text that is no URL. */
export const tryParseUrl = columnFunction<
  [unknown, Constant<string>, Constant<string>?],
  string | null
>("try_parse_url", { constants: [1, 2] });
