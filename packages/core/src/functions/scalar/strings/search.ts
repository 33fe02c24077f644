import { BooleanType, IntegerType, StringType } from "../../../data";
import type { ScalarFunction } from "../../definition";
import type { Shortcut } from "../call-site";
import { rowFunction, scalar } from "../define";
import { searchShortcut } from "./byte-search";
import { codePoints, positionOf, sliceCodePoints } from "./code-points";
import { lengthShortcut } from "./on-bytes";
import { lengthOf, textOrBinary, type TextOrBytes } from "./parts";
import { textOrBytesFunction } from "./shape";

function measure(
  name: string,
  summary: string,
  row: (value: TextOrBytes) => number,
  shortcut?: Shortcut,
  aliases?: string[],
): ScalarFunction {
  return scalar({
    name,
    aliases,
    parameters: "str",
    summary,
    infallible: true,
    bind: (call) => call.lift([textOrBinary(call)], IntegerType, row, { shortcut }),
  });
}

function test(
  name: string,
  verb: string,
  row: (text: string, part: string) => boolean,
  stretches: (part: string) => string[],
): ScalarFunction {
  const summary = `Whether the text ${verb} \`part\`.`;
  return textOrBytesFunction({
    name,
    parameters: "str, part",
    summary,
    takes: [StringType],
    returns: BooleanType,
    infallible: true,
    row,
    shortcut(call) {
      const part = call.constantText(1);
      return part === undefined ? undefined : searchShortcut(stretches(part));
    },
  });
}

function locate(part: string, text: string, from: number = 1): number {
  if (from < 1) return 0;
  if (part === "") return 1;
  return positionOf(text, text.indexOf(part, sliceCodePoints(text, 0, from - 1).length));
}

function levenshtein(left: string, right: string, most: number = Infinity): number {
  const [a, b] = [codePoints(left), codePoints(right)];
  const costs = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    let diagonal = costs[0]++;
    for (let j = 0; j < b.length; j++) {
      const replace = diagonal + Number(a[i] !== b[j]);
      diagonal = costs[j + 1];
      costs[j + 1] = Math.min(replace, diagonal + 1, costs[j] + 1);
    }
  }
  return costs[b.length] > most ? -1 : costs[b.length];
}

const SEARCH = { takes: [StringType, StringType, IntegerType], returns: IntegerType };

export const SEARCHES: readonly ScalarFunction[] = [
  measure(
    "length",
    "The number of characters, or of bytes in binary.",
    lengthOf,
    lengthShortcut("characters"),
    ["len", "char_length", "character_length"],
  ),
  measure(
    "octet_length",
    "The number of bytes in UTF-8.",
    (value) => Buffer.byteLength(value),
    lengthShortcut("bytes"),
  ),
  measure("bit_length", "The number of bits in UTF-8.", (value) => Buffer.byteLength(value) * 8),
  test(
    "contains",
    "contains",
    (text, part) => text.includes(part),
    (part) => ["", part, ""],
  ),
  test(
    "startswith",
    "starts with",
    (text, part) => text.startsWith(part),
    (part) => [part, ""],
  ),
  test(
    "endswith",
    "ends with",
    (text, part) => text.endsWith(part),
    (part) => ["", part],
  ),
  rowFunction({
    ...SEARCH,
    name: "instr",
    parameters: "str, part",
    summary: "Where `part` first occurs, counted from 1; 0 if it does not.",
    row: (text: string, part: string) => locate(part, text),
  }),
  ...["locate", "position"].map((name) =>
    scalar({
      name,
      parameters: "part, str[, from]",
      defaults: ["1"],
      summary: "Where `part` first occurs at or after `from`, counted from 1; 0 if it does not.",
      bind(call) {
        const row = (
          part: string | null,
          text: string | null,
          from?: number | null,
        ): number | null =>
          from === null ? 0 : part === null || text === null ? null : locate(part, text, from);
        const nullable = call.mayBeNull(0) || call.mayBeNull(1);
        return call.lift(call.inputs(...SEARCH.takes), IntegerType, row, {
          seesNulls: true,
          nullable,
        });
      },
    }),
  ),
  rowFunction({
    ...SEARCH,
    name: "find_in_set",
    parameters: "item, list",
    summary: "The place of `item` in a comma-separated list, from 1; 0 if it is not there.",
    row: (item: string, list: string) => list.split(",").indexOf(item) + 1,
  }),
  rowFunction({
    ...SEARCH,
    name: "levenshtein",
    parameters: "left, right[, most]",
    summary: "The edit distance; -1 if it exceeds `most`.",
    row: levenshtein,
  }),
];
