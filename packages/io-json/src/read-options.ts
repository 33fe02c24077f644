import type { Settings } from "@foldframe/core/base";
import {
  datetimeOptions,
  declaredEncoding,
  UNSUPPORTED_FILE_OPTIONS,
  type DatetimeOptions,
  type OptionReader,
} from "@foldframe/io";
import { MAX_DEPTH, MAX_NUMBER_LENGTH, MAX_RECORD_BYTES } from "./limits";

/** What the parser accepts beyond strict JSON, and its limits. */
export interface Dialect {
  readonly singleQuotes: boolean;
  readonly nonNumericNumbers: boolean;
  readonly comments: boolean;
  readonly unquotedNames: boolean;
  readonly leadingZeros: boolean;
  readonly anyEscape: boolean;
  readonly controlCharacters: boolean;
  readonly maxDepth: number;
  readonly maxNumberLength: number;
  readonly maxStringLength: number;
}

export interface ReadOptions {
  readonly mode: "PERMISSIVE" | "DROPMALFORMED" | "FAILFAST";
  /** Whether an array that never closes is a bad record. Only a mode set on purpose makes it so. */
  readonly salvage: boolean;
  readonly corruptColumn: string;
  /** If unset, each file's first records decide. */
  readonly multiLine: boolean | undefined;
  readonly recordPath: string | undefined;
  /** A `lineSep` that is not a line break. */
  readonly separator: string | undefined;
  readonly encoding: string | undefined;
  readonly primitivesAsString: boolean;
  readonly prefersDecimal: boolean;
  readonly dropFieldIfAllNull: boolean;
  readonly inferTimestamp: boolean;
  readonly dialect: Dialect;
  readonly datetime: DatetimeOptions;
}

export function readOptions(reader: OptionReader, settings: Settings): ReadOptions {
  const flag = (name: string): boolean => reader.boolean(name) ?? false;
  const filled = (name: string): string | undefined => {
    if (reader.text(name) === "") throw reader.invalid(name, "at least one character");
    return reader.text(name);
  };
  // Inference reads every record whatever this says, so that no field is lost.
  if (!(Number(reader.text("samplingRatio") ?? 1) > 0)) {
    throw reader.invalid("samplingRatio", "a number above 0");
  }
  const mode = reader.choice("mode", ["PERMISSIVE", "DROPMALFORMED", "FAILFAST"]);
  reader.choice("locale", ["en-US", "en"]);
  const lineSep = filled("lineSep");
  return {
    mode: mode ?? "PERMISSIVE",
    salvage: mode !== undefined,
    corruptColumn: filled("columnNameOfCorruptRecord") ?? "_corrupt_record",
    multiLine: reader.boolean("multiLine"),
    recordPath: filled("recordPath"),
    separator: /^[\r\n]*$/.test(lineSep ?? "") ? undefined : lineSep,
    encoding: declaredEncoding(reader),
    primitivesAsString: flag("primitivesAsString"),
    prefersDecimal: flag("prefersDecimal"),
    dropFieldIfAllNull: flag("dropFieldIfAllNull"),
    inferTimestamp: flag("inferTimestamp"),
    dialect: {
      singleQuotes: reader.boolean("allowSingleQuotes") ?? true,
      nonNumericNumbers: reader.boolean("allowNonNumericNumbers") ?? true,
      comments: flag("allowComments"),
      unquotedNames: flag("allowUnquotedFieldNames"),
      leadingZeros: flag("allowNumericLeadingZeros"),
      anyEscape: flag("allowBackslashEscapingAnyCharacter"),
      controlCharacters: flag("allowUnquotedControlChars"),
      maxDepth: reader.count("maxNestingDepth", MAX_DEPTH) ?? MAX_DEPTH,
      maxNumberLength: reader.count("maxNumLen", MAX_RECORD_BYTES) ?? MAX_NUMBER_LENGTH,
      maxStringLength: reader.count("maxStringLen", 2 ** 31) ?? MAX_RECORD_BYTES,
    },
    datetime: datetimeOptions(reader, settings),
  };
}

/** Call it once everyone has asked `reader` for their options. */
export function refuseOtherReadOptions(reader: OptionReader): void {
  reader.refuseOthers(UNSUPPORTED_FILE_OPTIONS);
}
