import { FoldframeError } from "../../../base";
import {
  asBuffer,
  BinaryType,
  IntegerType,
  StringType,
  type DataType,
  type Value,
} from "../../../data";
import type { ScalarFunction } from "../../definition";
import { rowFunction, type RowFunction } from "../define";
import { codePointLength, codePoints, sliceCodePoints } from "./code-points";

/** V8 holds no longer string. */
const MAX_LENGTH = 2 ** 29 - 24;

function repeat(text: string, times: number): string {
  if (text.length * times <= MAX_LENGTH) return text.repeat(Math.max(0, times));
  throw new FoldframeError(
    "COLLECTION_SIZE_LIMIT_EXCEEDED",
    `The result would have ${text.length * times} characters, and a string holds ${MAX_LENGTH}.`,
  );
}

/** A function to text, from text unless `takes` says otherwise. */
export function textFunction(
  spec: Omit<RowFunction, "takes" | "returns"> & Partial<RowFunction>,
): ScalarFunction {
  return rowFunction({ takes: [StringType], returns: StringType, ...spec });
}

/**
 * A function of text that takes binary too, if all its texts are that. Each byte then stands for one
 * character. With `blank`, that is a last argument for binary calls that leave it out.
 */
export function textOrBytesFunction(
  spec: Omit<RowFunction, "returns"> & Partial<RowFunction>,
  blank?: string,
): ScalarFunction {
  const ofText = textFunction(spec);
  const { takes, returns = StringType } = spec;
  const toBytes = (type: DataType): DataType => (type.kind === "string" ? BinaryType : type);
  const ofBytes = rowFunction({
    ...spec,
    takes: takes.map(toBytes),
    returns: toBytes(returns),
    shortcut: undefined,
    row(...args: Value[]) {
      const texts = args.map((arg) =>
        ArrayBuffer.isView(arg) ? asBuffer(arg).toString("latin1") : arg,
      );
      const result = spec.row(...([...texts, blank] as never[]));
      return typeof result === "string" ? Buffer.from(result, "latin1") : result;
    },
  });
  const bind: ScalarFunction["bind"] = (signature, settings) => {
    const texts = signature.args.filter(
      (_, i) => takes[Math.min(i, takes.length - 1)].kind === "string",
    );
    return (texts.every(({ type }) => type.kind === "binary") ? ofBytes : ofText).bind(
      signature,
      settings,
    );
  };
  return { ...ofText, bind };
}

function pad(
  name: string,
  side: string,
  join: (text: string, fill: string) => string,
): ScalarFunction {
  return textOrBytesFunction(
    {
      name,
      parameters: "str, length[, pad]",
      defaults: [" "],
      summary: `Pads on the ${side} to \`length\` characters, by default with spaces, or cuts to that.`,
      takes: [StringType, IntegerType, StringType],
      row(text: string, length: number, filler: string = " ") {
        const missing = length - codePointLength(text);
        if (missing <= 0 || filler === "") return sliceCodePoints(text, 0, Math.max(0, length));
        const fill = repeat(filler, Math.ceil(missing / codePointLength(filler)));
        return join(text, sliceCodePoints(fill, 0, missing));
      },
    },
    "\0",
  );
}

function trimmed(text: string, characters: string, side: "LEADING" | "TRAILING" | "BOTH"): string {
  const points = codePoints(text);
  let [start, end] = [0, points.length];
  while (side !== "TRAILING" && start < end && characters.includes(points[start])) start++;
  while (side !== "LEADING" && end > start && characters.includes(points[end - 1])) end--;
  return sliceCodePoints(text, start, end);
}

function trim(name: string, side: "LEADING" | "TRAILING" | "BOTH"): ScalarFunction {
  return textFunction({
    name,
    parameters: "strOrCharacters[, str]",
    summary: `Removes spaces, or the given characters: \`TRIM(${side} characters FROM str)\`.`,
    infallible: true,
    label: ([first, text]) =>
      text === undefined ? `${name}(${first})` : `TRIM(${side} ${first} FROM ${text})`,
    row: (first: string, text?: string) =>
      text === undefined ? trimmed(first, " ", side) : trimmed(text, first, side),
  });
}

function capitalize(word: string): string {
  const first = sliceCodePoints(word, 0, 1);
  const [capital, ...rest] = first.toUpperCase();
  return capital + rest.join("").toLowerCase() + word.slice(first.length);
}

export const SHAPE: readonly ScalarFunction[] = [
  textFunction({
    name: "upper",
    aliases: ["ucase"],
    parameters: "str",
    summary: "The text in capitals.",
    infallible: true,
    row: (text: string) => text.toUpperCase(),
  }),
  textFunction({
    name: "lower",
    aliases: ["lcase"],
    parameters: "str",
    summary: "The text in small letters.",
    infallible: true,
    row: (text: string) => text.toLowerCase(),
  }),
  textFunction({
    name: "initcap",
    parameters: "str",
    summary:
      "The text with a capital at its start and after each space, and small letters elsewhere.",
    row: (text: string) => text.toLowerCase().replace(/[^ ]+/g, capitalize),
  }),
  trim("trim", "BOTH"),
  trim("ltrim", "LEADING"),
  trim("rtrim", "TRAILING"),
  textFunction({
    name: "btrim",
    parameters: "str[, characters]",
    summary: "Removes spaces, or the given characters, from both ends.",
    row: (text: string, characters: string = " ") => trimmed(text, characters, "BOTH"),
  }),
  pad("lpad", "left", (text, fill) => fill + text),
  pad("rpad", "right", (text, fill) => text + fill),
  textFunction({
    name: "repeat",
    parameters: "str, times",
    summary: "The text a number of times over.",
    takes: [StringType, IntegerType],
    row: repeat,
  }),
  textFunction({
    name: "space",
    parameters: "count",
    summary: "A number of spaces.",
    takes: [IntegerType],
    row: (count: number) => repeat(" ", count),
  }),
  textFunction({
    name: "replace",
    parameters: "str, search[, replacement]",
    defaults: [""],
    summary: "Replaces each occurrence of plain text, by default with nothing.",
    row: (text: string, search: string, replacement: string = "") =>
      search === "" ? text : text.split(search).join(replacement),
  }),
  textFunction({
    name: "translate",
    parameters: "str, from, to",
    summary:
      "Replaces each character of `from` with the one at its place in `to`, or with nothing.",
    row(text: string, from: string, to: string) {
      const [sources, targets] = [[...from], [...to]];
      const replace = (c: string): string =>
        sources.includes(c) ? (targets[sources.indexOf(c)] ?? "") : c;
      return Array.from(text, replace).join("");
    },
  }),
];
