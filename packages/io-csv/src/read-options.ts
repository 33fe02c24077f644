import type { Settings } from "@foldframe/core/base";
import {
  datetimeOptions,
  declaredEncoding,
  UNSUPPORTED_FILE_OPTIONS,
  type DatetimeOptions,
  type OptionReader,
  type ParseMode,
} from "@foldframe/io";
import type { DecimalMark } from "./details";
import { characterOption, markOptions, type Marks } from "./dialect";
import { DEFAULT_MAX_COLUMNS } from "./limits";

/** The options as the user gave them. Those that are `undefined` are left to the file. */
export interface ReadOptions extends Marks {
  readonly comment: string;
  readonly multiLine: boolean;
  readonly ignoreLeadingWhiteSpace: boolean | undefined;
  readonly ignoreTrailingWhiteSpace: boolean | undefined;
  readonly header: boolean | undefined;
  readonly skipRows: number | undefined;
  readonly encoding: string | undefined;
  readonly decimalMark: DecimalMark | undefined;
  readonly skipEmptyRows: boolean;
  readonly inferSchema: boolean;
  readonly preferDate: boolean;
  readonly enforceSchema: boolean | undefined;
  readonly mode: ParseMode;
  readonly corruptColumn: string;
  readonly mergeSchema: boolean;
  readonly spreadsheetNumbers: boolean;
  /** The texts of null besides the empty one, unless the file is to show them. */
  readonly nullValues: readonly string[] | undefined;
  readonly emptyValue: string;
  readonly nanValue: string;
  readonly positiveInf: string;
  readonly negativeInf: string;
  readonly maxColumns: number;
  readonly maxCharsPerColumn: number | undefined;
  readonly datetime: DatetimeOptions;
}

export const UNSUPPORTED_READ_OPTIONS = [
  "charToEscapeQuoteEscaping",
  "unescapedQuoteHandling",
  ...UNSUPPORTED_FILE_OPTIONS,
];

export function readOptions(
  reader: OptionReader,
  settings: Settings,
  hasSchema: boolean,
): ReadOptions {
  // Inference reads every record whatever this says, so that no value is lost.
  if (!(Number(reader.text("samplingRatio") ?? 1) > 0)) {
    throw reader.invalid("samplingRatio", "a number above 0");
  }
  const count = (name: string): number | undefined => reader.count(name, 2 ** 31);
  const localMark = markOfLocale(reader);
  return {
    ...markOptions(reader),
    comment: characterOption(reader, "comment") ?? "",
    multiLine: reader.boolean("multiLine") ?? true,
    ignoreLeadingWhiteSpace: reader.boolean("ignoreLeadingWhiteSpace"),
    ignoreTrailingWhiteSpace: reader.boolean("ignoreTrailingWhiteSpace"),
    header: reader.boolean("header"),
    skipRows: reader.text("skipRows") === "0" ? 0 : count("skipRows"),
    encoding: declaredEncoding(reader),
    decimalMark: reader.choice("decimalSeparator", [".", ","]) ?? localMark,
    skipEmptyRows: reader.boolean("skipEmptyRows") ?? !hasSchema,
    inferSchema: reader.boolean("inferSchema") ?? true,
    preferDate: reader.boolean("preferDate") ?? true,
    enforceSchema: reader.boolean("enforceSchema"),
    mode: reader.choice("mode", ["PERMISSIVE", "DROPMALFORMED", "FAILFAST"]) ?? "PERMISSIVE",
    corruptColumn: reader.text("columnNameOfCorruptRecord") ?? "_corrupt_record",
    mergeSchema: reader.boolean("mergeSchema") ?? false,
    spreadsheetNumbers: reader.boolean("spreadsheetNumbers") ?? false,
    nullValues: reader.list("nullValue")?.filter((text) => text !== ""),
    emptyValue: reader.text("emptyValue") ?? "",
    nanValue: reader.text("nanValue") ?? "NaN",
    positiveInf: reader.text("positiveInf") ?? "Inf",
    negativeInf: reader.text("negativeInf") ?? "-Inf",
    maxColumns: reader.count("maxColumns", 1_000_000) ?? DEFAULT_MAX_COLUMNS,
    maxCharsPerColumn:
      reader.text("maxCharsPerColumn") === "-1" ? undefined : count("maxCharsPerColumn"),
    datetime: datetimeOptions(reader, settings),
  };
}

function markOfLocale(reader: OptionReader): DecimalMark | undefined {
  const locale = reader.text("locale");
  if (locale === undefined) return undefined;
  try {
    const [known] = Intl.NumberFormat.supportedLocalesOf(locale);
    const mark = known && (1.5).toLocaleString(known, { numberingSystem: "latn" })[1];
    if (mark === "." || mark === ",") return mark;
  } catch {
    // Not a language tag, which is refused like an unknown one.
  }
  throw reader.invalid("locale", 'a language tag such as "en-US" or "de-DE"');
}
