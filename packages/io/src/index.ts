// What the readers and writers of files share.
export {
  describeBadRecords,
  describePlace,
  malformedRecord,
  requireCorruptColumn,
  type Fault,
  type ParseMode,
} from "./bad-records";
export { fromBase64 } from "./base64";
export { ByteWindow, WINDOW_PADDING } from "./byte-window";
export {
  ColumnBuffer,
  ListBuffer,
  ScalarBuffer,
  StringBuffer,
  StructBuffer,
} from "./column-buffer";
export {
  datetimeFormatter,
  datetimeOptions,
  datetimeParser,
  type DatetimeOptions,
} from "./datetime-text";
export { sharesOf } from "./file-shares";
export { describeFiles, findFiles } from "./find-files";
export { chunksOf, openBytes, readAndClose, stampOf, type InputFile } from "./input-file";
export { OptionReader, UNSUPPORTED_FILE_OPTIONS } from "./option-reader";
export { EXACT_DIGITS, EXACT_POWERS_OF_TEN, parseDouble, parseInteger } from "./parse-number";
export { asText, declaredEncoding, isSeekable, lineAt, openText, type TextFile } from "./text-file";

export { TextScan, type RecordRun } from "./text-scan";
export {
  compileForWindow,
  passDigitsCode,
  seekByteCode,
  seekWordCode,
  wholePartCode,
} from "./window-code";
export { Kernels, Workspace } from "./workspace";
export type { PlainRules } from "./write/plain-cells";
export { cellWriter, outputOptions, recordWriter } from "./write/text-output";
export { literal } from "./write/text-sink";
