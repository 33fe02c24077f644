// The columns that a file has by its path: one for each folder named `key=value`, and its URL.
import { pathToFileURL } from "node:url";
import { FoldframeError, type Settings } from "@foldframe/core/base";
import { StringType, validDate, type DataType, type Field, type Value } from "@foldframe/core/data";
import { valueCaster } from "@foldframe/core/functions";
import type { Bounds } from "@foldframe/core/plan";
import { hasPath, type InputFile } from "./input-file";
import { matchFields } from "./match-fields";

const INTEGER = /^(0|-?[1-9]\d{0,17})$/;

/** The column after the last of a schema. */
const FILE_URL: Field = { name: "input_file_name()", dataType: StringType, nullable: true };

/** The columns of the folders of `files`, but for those that the files hold as `stored` ones. */
export function folderFields(files: readonly InputFile[], stored: readonly Field[] = []): Field[] {
  const keysOf = ({ partition = [] }: InputFile): string[] => partition.map(([key]) => key);
  const keys = keysOf(files[0]);
  const other = files.find((file) => JSON.stringify(keysOf(file)) !== JSON.stringify(keys));
  if (other !== undefined || new Set(keys).size < keys.length) {
    const fault = other ? `and of ${other.name} name different columns` : "name a column twice";
    throw new FoldframeError(
      "CONFLICTING_PARTITION_COLUMN_NAMES",
      `The folders of ${files[0].name} ${fault}. Read them apart, or set the option ` +
        "recursiveFileLookup to true to leave those columns out.",
    );
  }
  const fields = keys.map((name, i) => {
    const dataType = typeOfTexts(files.flatMap(({ partition }) => partition![i][1] ?? []));
    return { name, dataType, nullable: true };
  });
  const inFiles = matchFields(stored, fields);
  return fields.filter((_, i) => inFiles[i] < 0);
}

/** The field at a position that a scan is asked for. */
export function scannedField(schema: readonly Field[], column: number): Field {
  return schema[column] ?? FILE_URL;
}

/** The value in every row of `file` of a column that it does not hold: null, unless its path has one. */
export function pathValue(file: InputFile, field: Field, settings: Settings): Value {
  if (field === FILE_URL) return hasPath(file) ? urlOf(file.name) : "";
  const { partition = [] } = file;
  const [at] = matchFields(
    partition.map(([name]) => ({ name })),
    [field],
  );
  const text = at < 0 ? null : partition[at][1];
  return text === null ? null : valueCaster(StringType, field.dataType, settings)(text);
}

export function boundsOfValue(value: Value): Bounds {
  if (value === null) return { nulls: "all" };
  return Number.isNaN(value) ? {} : { least: value, greatest: value, nulls: "none" };
}

/** As in Spark, letters outside ASCII are not escaped. */
function urlOf(path: string): string {
  const escaped = pathToFileURL(path).href.replace(/[[\]^|]/g, encodeURIComponent);
  return escaped.replace(/(%[89A-F][\dA-F]|%7E)+/g, decodeURIComponent);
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
