import { BinaryType, IntegerType, isIntegral, StringType, type DataType } from "../../../data";
import type { ScalarFunction } from "../../definition";
import type { CallSite, Shortcut } from "../call-site";
import { fromOne } from "../collections/lookup";
import { scalar } from "../define";
import { codePointLength, sliceCodePoints } from "./code-points";
import { substringShortcut } from "./on-bytes";
import { textFunction, textOrBytesFunction } from "./shape";

export type TextOrBytes = string | Uint8Array;

/** Binary stays binary, and all else is cast to text. */
export function textOrBinary(call: CallSite, index = 0): DataType {
  return call.input(index, call.types[index].kind === "binary" ? BinaryType : StringType);
}

export function lengthOf(value: TextOrBytes): number {
  return typeof value === "string" ? codePointLength(value) : value.length;
}

function substring(
  value: TextOrBytes,
  position: number,
  length: number = 2 ** 31 - 1,
): TextOrBytes {
  const start = position < 0 ? lengthOf(value) + position : Math.max(0, position - 1);
  const [from, to] = [Math.max(0, start), Math.max(0, start + length)];
  return typeof value === "string" ? sliceCodePoints(value, from, to) : value.subarray(from, to);
}

/** The shortcut for a call whose numbers are all constants, from which `part` makes its bounds. */
function constantPart(
  { signature }: CallSite,
  part: (...numbers: number[]) => [position: number, length: number],
): Shortcut | undefined {
  const numbers = signature.args
    .slice(1)
    .map(({ type, constant }) => (isIntegral(type) ? constant : undefined));
  return numbers.every((n) => typeof n === "number")
    ? substringShortcut(...part(...numbers))
    : undefined;
}

function substringIndex(text: string, delimiter: string, count: number): string {
  if (delimiter === "" || count === 0) return "";
  let at = count > 0 ? -1 : text.length;
  for (let seen = 0; seen < Math.abs(count); seen++) {
    if (count > 0) at = text.indexOf(delimiter, at + 1);
    else at = at === 0 ? -1 : text.lastIndexOf(delimiter, at - 1);
    if (at < 0) return text;
  }
  return count > 0 ? text.slice(0, at) : text.slice(at + delimiter.length);
}

export const PARTS: readonly ScalarFunction[] = [
  ...["substring", "substr"].map((name) =>
    scalar({
      name,
      parameters: "str, position[, length]",
      defaults: [String(2 ** 31 - 1)],
      summary: "The part from a position, counted from 1, or from the end if it is negative.",
      infallible: true,
      bind(call) {
        const type = textOrBinary(call);
        const shortcut = constantPart(call, (position, length = 2 ** 31 - 1) => [position, length]);
        return call.lift(call.inputs(type, IntegerType), type, substring, { shortcut });
      },
    }),
  ),
  textOrBytesFunction({
    name: "left",
    parameters: "str, length",
    summary: "The first `length` characters.",
    takes: [StringType, IntegerType],
    row: (text: string, length: number) => substring(text, 1, length),
    shortcut: (call) => constantPart(call, (length) => [1, length]),
  }),
  textFunction({
    name: "right",
    parameters: "str, length",
    summary: "The last `length` characters.",
    takes: [StringType, IntegerType],
    nullable: true,
    row: (text: string, length: number) => (length <= 0 ? "" : substring(text, -length)),
    shortcut: (call) => constantPart(call, (length) => [-length, Math.max(0, length)]),
  }),
  textFunction({
    name: "substring_index",
    parameters: "str, delimiter, count",
    summary: "What precedes the `count`th delimiter; if negative, what follows that from the end.",
    takes: [StringType, StringType, IntegerType],
    row: substringIndex,
  }),
  textFunction({
    name: "split_part",
    parameters: "str, delimiter, part",
    summary: "One part between plain delimiters, counted as `element_at` counts; else empty text.",
    takes: [StringType, StringType, IntegerType],
    nullable: true,
    row(text: string, delimiter: string, part: number) {
      const parts = delimiter === "" ? [text] : text.split(delimiter);
      return parts[fromOne(part, parts.length)] ?? "";
    },
  }),
  textOrBytesFunction({
    name: "overlay",
    parameters: "str, replacement, position[, length]",
    defaults: ["-1"],
    summary: "Writes over `length` characters from a position, by default as many as it puts in.",
    takes: [StringType, StringType, IntegerType],
    row(text: string, replacement: string, position: number, length: number = -1) {
      const after = position + (length < 0 ? codePointLength(replacement) : length);
      return [substring(text, 1, position - 1), replacement, substring(text, after)].join("");
    },
  }),
];
