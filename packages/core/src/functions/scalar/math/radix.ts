import { IntegerType, LongType, StringType } from "../../../data";
import type { ScalarFunction } from "../../definition";
import { rowFunction } from "../define";
import { overflow } from "../operators/faults";

/** Reads digits up to the first that `from` lacks. The result is unsigned unless `to` is negative. */
function convert(text: string, from: number, to: number): string | null {
  const [, minus, digits] = /^ *(-?)([^]*?) *$/.exec(text) ?? [];
  const radix = Math.abs(to);
  if (from < 2 || from > 36 || radix < 2 || radix > 36 || minus + digits === "") return null;
  let size = 0n;
  for (const character of digits) {
    const digit = parseInt(character, from);
    if (Number.isNaN(digit)) break;
    size = size * BigInt(from) + BigInt(digit);
    if (size >= 2n ** 64n) throw overflow(`conv(${text}, ${from}, ${to})`, LongType);
  }
  const signed = BigInt.asIntN(64, size);
  if (to < 0) return (minus && signed > 0 ? -signed : signed).toString(radix).toUpperCase();
  return BigInt.asUintN(64, !minus ? size : signed < 0 ? -1n : -size)
    .toString(radix)
    .toUpperCase();
}

export const RADIX: readonly ScalarFunction[] = [
  rowFunction({
    name: "conv",
    parameters: "digits, fromBase, toBase",
    summary: "A 64-bit integer's digits in another base; signed only if `toBase` is negative.",
    takes: [StringType, IntegerType],
    returns: StringType,
    nullable: true,
    row: convert,
  }),
];
