import { describeValue, FoldframeError } from "../../../base";
import { BooleanType, StringType } from "../../../data";
import type { BoundScalar, ScalarFunction } from "../../definition";
import type { CallSite, Shortcut } from "../call-site";
import { hasConstantPattern, lastUsed, scalar } from "../define";
import { searchShortcut } from "../strings/byte-search";
import { literalSource } from "./character-class";

/** The stretches between the pattern's `%` signs, as characters. `null` stands for any one. */
function stretchesOf(pattern: string, escape: string): (string | null)[][] {
  const stretches: (string | null)[][] = [[]];
  const characters = [...pattern];
  for (let i = 0; i < characters.length; i++) {
    const escaped = characters[i] === escape;
    const character = characters[escaped ? ++i : i];
    if (escaped && !["_", "%", escape].includes(character)) {
      throw new FoldframeError(
        `INVALID_FORMAT.${character === undefined ? "ESC_AT_THE_END" : "ESC_IN_THE_MIDDLE"}`,
        `In the LIKE pattern ${describeValue(pattern)}, the escape character ${escape} must be ` +
          "followed by _, % or itself.",
      );
    }
    if (!escaped && character === "%") stretches.push([]);
    else stretches[stretches.length - 1].push(!escaped && character === "_" ? null : character);
  }
  return stretches;
}

/** Finds each stretch at its first place after the one before, so that it never backtracks. */
function likeMatcher(pattern: string, escape: string): (text: string) => boolean {
  const stretches = stretchesOf(pattern, escape).map((characters) =>
    characters.map((c) => (c === null ? "[^]" : literalSource(c))).join(""),
  );
  const last = stretches.length - 1;
  const searches = stretches.flatMap((source, i) =>
    source === "" && last > 0
      ? []
      : [new RegExp(i === last ? `${source}$` : source, i ? "gu" : "yu")],
  );
  return (text) => {
    let from = 0;
    for (const search of searches) {
      search.lastIndex = from;
      if (!search.test(text)) return false;
      from = search.lastIndex;
    }
    return true;
  };
}

/** For a constant pattern with no `_` and no escape, which could be a bad one. */
function likeShortcut(pattern: string | undefined, escape: string): Shortcut | undefined {
  if (pattern === undefined || pattern.includes(escape)) return undefined;
  const stretches = stretchesOf(pattern, escape);
  return stretches.flat().includes(null)
    ? undefined
    : searchShortcut(stretches.map((s) => s.join("")));
}

function bindLike(call: CallSite, ignoreCase: boolean): BoundScalar {
  const escape = call.types.length > 2 ? call.constant(2, StringType) : "\\";
  if (typeof escape !== "string" || escape.length !== 1) {
    throw new FoldframeError(
      "INVALID_ESCAPE_CHAR",
      `The escape of ${call.name} must be one character, not ${describeValue(escape)}.`,
    );
  }
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  const matcher = lastUsed((pattern) => likeMatcher(fold(pattern), escape));
  const row = (text: string, pattern: string): boolean => matcher(pattern)(fold(text));
  const shortcut = ignoreCase ? undefined : likeShortcut(call.constantText(1), escape);
  return call.lift(call.inputs(StringType), BooleanType, row, { shortcut });
}

export const LIKE: readonly ScalarFunction[] = [
  scalar({
    name: "like",
    parameters: "str, pattern[, escape]",
    summary: "Whether all of `str` matches, where `_` is any character and `%` any run of them.",
    label: ([text, pattern, escape = "\\"]) =>
      `${text} LIKE ${pattern}${escape === "\\" ? "" : ` ESCAPE '${escape}'`}`,
    infallible: hasConstantPattern,
    bind: (call) => bindLike(call, false),
  }),
  scalar({
    name: "ilike",
    parameters: "str, pattern[, escape]",
    summary: "`like`, ignoring case.",
    label: ([text, pattern]) => `ilike(${text}, ${pattern})`,
    infallible: hasConstantPattern,
    bind: (call) => bindLike(call, true),
  }),
];
