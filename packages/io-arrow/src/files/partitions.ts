import { unescape } from "node:querystring";
import { FoldframeError } from "@foldframe/core/base";
import { validDate, type DataType, type Field } from "@foldframe/core/data";
import type { InputFile } from "@foldframe/io";

const NULL_FOLDER = "__HIVE_DEFAULT_PARTITION__";
const INTEGER = /^(0|-?[1-9]\d{0,17})$/;

/** The columns that folders named `key=value` stand for, and the text of each file's values. */
export function partitionsOf(files: readonly InputFile[]): {
  fields: Field[];
  values: (string | null)[][];
} {
  const keysOf = ({ partition = [] }: InputFile): string[] =>
    partition.map((folder) => unescape(folder.slice(0, folder.indexOf("="))));
  const keys = keysOf(files[0]);
  const values = files.map((file) => {
    if (JSON.stringify(keysOf(file)) !== JSON.stringify(keys)) {
      throw new FoldframeError(
        "CONFLICTING_PARTITION_COLUMN_NAMES",
        `The folders of ${files[0].name} and of ${file.name} name different columns. Read them ` +
          "apart, or set the option recursiveFileLookup to true to leave those columns out.",
      );
    }
    const texts = (file.partition ?? []).map((folder) => folder.slice(folder.indexOf("=") + 1));
    return texts.map((text) => (text === NULL_FOLDER ? null : unescape(text)));
  });
  const fields = keys.map((name, i) => {
    const dataType = typeOfTexts(values.flatMap((texts) => texts[i] ?? []));
    return { name, dataType, nullable: true };
  });
  return { fields, values };
}

/** A type other than string only if nothing is lost by it: `007` stays text. */
function typeOfTexts(texts: readonly string[]): DataType {
  if (texts.length === 0) return { kind: "string" };
  if (texts.every((text) => INTEGER.test(text))) {
    return {
      kind: texts.every((text) => Number(text) === (Number(text) | 0)) ? "integer" : "long",
    };
  }
  if (texts.every((text) => String(Number(text)) === text.replace(/\.0$/, ""))) {
    return { kind: "double" };
  }
  return { kind: texts.every(isDate) ? "date" : "string" };
}

function isDate(text: string): boolean {
  const [year, month, day] = text.split("-").map(Number);
  return /^\d{4}-\d\d-\d\d$/.test(text) && validDate(year, month, day) !== undefined;
}
