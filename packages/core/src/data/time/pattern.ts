import { describeValue, FoldframeError } from "../../base";

/** A run of one pattern letter, literal text, or the bracket of an optional section. */
export type PatternPart =
  | { readonly kind: "field"; readonly letter: string; readonly count: number }
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "open" }
  | { readonly kind: "close" };

/** How many times in a row each of Spark's letters may stand. */
const COUNTS = new Map<string, readonly number[]>(
  Object.entries({
    aF: [1],
    dhHkKms: [1, 2],
    D: [1, 2, 3],
    GMLQqEz: [1, 2, 3, 4],
    XxZ: [1, 2, 3, 4, 5],
    y: [1, 2, 3, 4, 5, 6],
    S: [1, 2, 3, 4, 5, 6, 7, 8, 9],
    V: [2],
    O: [1, 4],
  }).flatMap(([letters, counts]) => [...letters].map((letter) => [letter, counts] as const)),
);

/** Splits a datetime pattern such as `yyyy-MM-dd'T'HH:mm`. Its brackets come out balanced. */
export function patternParts(pattern: string): PatternPart[] {
  const parts: PatternPart[] = [];
  let open = 0;
  for (const [token, letter, quoted] of pattern.matchAll(/([a-zA-Z])\1*|'((?:[^']|'')*)'|[^]/g)) {
    if (letter !== undefined) {
      if (!COUNTS.get(letter)?.includes(token.length)) {
        const hint = letter === "Y" ? " The year is yyyy." : "";
        throw invalidPattern(
          pattern,
          `${token} is not a field. Put literal text in quotes.${hint}`,
        );
      }
      parts.push({ kind: "field", letter, count: token.length });
    } else if (quoted !== undefined) {
      parts.push({ kind: "text", text: quoted.replaceAll("''", "'") || "'" });
    } else if (token === "[" || (token === "]" && open > 0)) {
      open += token === "[" ? 1 : -1;
      parts.push({ kind: token === "[" ? "open" : "close" });
    } else if ("]{}#'".includes(token)) {
      throw invalidPattern(pattern, `${token} is unmatched or reserved. Put it in quotes.`);
    } else parts.push({ kind: "text", text: token });
  }
  for (; open > 0; open--) parts.push({ kind: "close" });
  return parts;
}

export function invalidPattern(pattern: string, reason: string): FoldframeError {
  return new FoldframeError(
    "INVALID_DATETIME_PATTERN",
    `In the datetime pattern ${describeValue(pattern)}, ${reason}`,
  );
}
