import { describeValue, FoldframeError } from "../../../base";

/** Literal text, or a group by its number or name. */
type Piece = string | { readonly number: number } | { readonly name: string };

/** Expands Java's replacement text, with its `$1`, `${name}` and backslashes, for a match. */
export function replacer(replacement: string): (match: RegExpExecArray) => string {
  let pieces: Piece[] | undefined;
  return (match) => {
    // Which groups exist decides how `$12` reads, and Java too looks only once something matches.
    pieces ??= piecesOf(replacement, match);
    let text = "";
    for (const piece of pieces) {
      if (typeof piece === "string") text += piece;
      else text += ("name" in piece ? match.groups?.[piece.name] : match[piece.number]) ?? "";
    }
    return text;
  };
}

function piecesOf(replacement: string, match: RegExpExecArray): Piece[] {
  const tokens = replacement.matchAll(/\\([^])|\$(\d+)|\$\{(\w+)\}|([^\\$]+)|[^]/g);
  return [...tokens].flatMap(([token, escaped, digits, name, plain]): Piece[] => {
    if (escaped ?? plain) return [escaped ?? plain];
    if (name && Object.hasOwn(match.groups ?? {}, name)) return [{ name }];
    if (digits && Number(digits[0]) < match.length) {
      let used = 1;
      while (used < digits.length && Number(digits.slice(0, used + 1)) < match.length) used++;
      return [{ number: Number(digits.slice(0, used)) }, digits.slice(used)];
    }
    throw new FoldframeError(
      "INVALID_REGEXP_REPLACE",
      `In the replacement ${describeValue(replacement)}, ${token} is no group of the pattern. ` +
        "Put a backslash before a $ or a backslash that stands for itself.",
    );
  });
}
