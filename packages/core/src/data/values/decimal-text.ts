import { toInteger, type Integer } from "./value";

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,9}))?$/;

/** Plain digits at full scale: 150 at scale 2 is `1.50`. */
export function formatDecimal(unscaled: Integer, scale: number): string {
  if (scale === 0) return String(unscaled);
  const digits = String(unscaled < 0 ? -unscaled : unscaled).padStart(scale + 1, "0");
  return `${unscaled < 0 ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** The unscaled value of `text`, rounded half up, or why it has none. */
export function parseDecimal(
  text: string,
  precision: number,
  scale: number,
): Integer | "malformed" | "overflow" {
  const match = DECIMAL.exec(text);
  if (match === null) return "malformed";
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  if (whole === "" && fraction === "") return "malformed";
  const digits = (whole + fraction).replace(/^0+/, "");
  const kept = digits.length + scale + Number(exponent) - fraction.length;
  if (digits === "" || kept < 0) return 0;
  if (kept > precision) return "overflow";
  const roundUp = kept < digits.length && digits[kept] >= "5";
  const size = BigInt(digits.slice(0, kept).padEnd(kept, "0")) + (roundUp ? 1n : 0n);
  if (size >= 10n ** BigInt(precision)) return "overflow";
  return toInteger(sign === "-" ? -size : size);
}
