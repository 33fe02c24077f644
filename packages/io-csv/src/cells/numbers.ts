import type { DecimalMark } from "../details";
import type { Cell } from "../records/cell";

// Thousands are set apart by the other mark, by a space of any kind, or by an apostrophe.
const spelling = (mark: string, other: string): RegExp =>
  new RegExp(
    `^([-+−]?)(?:([1-9]\\d{0,2}([${other} \u00a0\u202f'’])\\d{3}(?:\\3\\d{3})*)|(\\d*))` +
      `(?:[${mark}](\\d*))?([eE][-+]?\\d+)?$`,
  );
const SPELLINGS = { ".": spelling(".", ","), ",": spelling(",", ".") };

export interface Numeral {
  /** As `CAST` reads it. */
  readonly plain: string;
  /** The digits before the mark. */
  readonly whole: string;
  /** What sets its thousands apart. */
  readonly grouping: string | undefined;
  readonly isInteger: boolean;
}

/** `text` as a number whose fraction follows `mark`, if it is one. */
export function numeralOf(text: string, mark: DecimalMark): Numeral | undefined {
  const match = SPELLINGS[mark].exec(text);
  if (match === null) return undefined;
  const [, sign, grouped, grouping, digits, fraction, exponent = ""] = match as (
    string | undefined
  )[];
  const whole = digits ?? grouped!.replace(/\D/g, "");
  if (whole === "" && !fraction) return undefined;
  const tail = (fraction === undefined ? "" : `.${fraction}`) + exponent;
  const plain = (sign && sign !== "+" ? "-" : "") + whole + tail;
  return { plain, whole, grouping, isInteger: tail === "" };
}

/**
 * For the usual number, which needs no decoding: a minus sign or none, digits, and perhaps `mark`
 * and more digits. Gives the position at which its whole part ends, or -1 for any other cell.
 */
export function endOfWholePart({ window: { bytes }, start, end }: Cell, mark: number): number {
  const first = bytes[start] === 0x2d ? start + 1 : start;
  let wholeEnd = end;
  for (let at = first; at < end; at++) {
    if (bytes[at] >= 0x30 && bytes[at] <= 0x39) continue;
    if (bytes[at] !== mark || wholeEnd < end || at === end - 1) return -1;
    wholeEnd = at;
  }
  return wholeEnd > first ? wholeEnd : -1;
}

const CURRENCY = "(?:[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY)";
const AMOUNT = new RegExp(
  `^(?<before>[-+−(]?\\s*(?:${CURRENCY}\\s*[-−(]?\\s*)?)(?<numeral>[\\d.,](?:[\\d.,'’\\s]*\\d)?|-)` +
    `(?<after>\\s*\\)?\\s*(?:${CURRENCY}|%)?\\s*[-)]?)$`,
  "u",
);

/** The number inside an amount with a currency or a percent sign, in brackets, or with its minus sign last. */
export function amountOf(text: string): { numeral: string; isPercent: boolean } | undefined {
  // Most text is ruled out here, which spares compiling the pattern.
  if (!/[^\w .,:/]|-\s*$|[A-Z]{3}/.test(text) || !/[\d-]/.test(text)) return undefined;
  const { before, numeral, after } = AMOUNT.exec(text)?.groups ?? {};
  if (numeral === undefined) return undefined;
  const marks = (before + after).replace(/[^-−()]/g, "");
  const units = (before + after).match(/\p{Sc}|%|[A-Z]{3}/gu)?.length ?? 0;
  if (!/^([-−]|\(\))?$/.test(marks) || units > 1 || (units === 0 && after === "")) return undefined;
  // The accounting format shows zero as a dash.
  if (numeral === "-")
    return units === 1 && marks === "" ? { numeral: "0", isPercent: false } : undefined;
  return { numeral: (marks && "-") + numeral, isPercent: after.includes("%") };
}
