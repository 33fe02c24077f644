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
export { ByteWindow } from "./byte-window";
export {
  ColumnBuffer,
  columnBuffer,
  ListBuffer,
  ScalarBuffer,
  StringBuffer,
  StructBuffer,
} from "./column-buffer";
export {
  datetimeFormatter,
  datetimeOptions,
  datetimeParser,
  PATTERN_OPTIONS,
  type DatetimeOptions,
} from "./datetime-text";
export { detectFormat } from "./detect-format";
export { sharesOf } from "./file-shares";
export { describeFiles, findFiles, IN_MEMORY } from "./find-files";
export {
  chunksOf,
  openBytes,
  readAndClose,
  readFully,
  stampOf,
  type InputFile,
} from "./input-file";
export { loadLibrary, zlib } from "./library";
export { linesFormat } from "./lines/lines-format";
export { matchFields } from "./match-fields";
export { runZstd } from "./packed/zstd-block";
export { boundsOfValue, folderFields, pathValue, scannedField } from "./path-columns";
export {
  linesAsContent,
  narrowText,
  storedFields,
  textSource,
  withFolderFields,
  type TextFiles,
} from "./text-source";
export { misnamed, requireFittingName } from "./write/file-name";
export { OptionReader, UNSUPPORTED_FILE_OPTIONS } from "./option-reader";
export { EXACT_DIGITS, parseDouble, parseInteger } from "./parse-number";
export {
  asText,
  asTexts,
  declaredEncoding,
  isSeekable,
  lineAt,
  openText,
  type TextFile,
} from "./text-file";

export { TextScan, type RecordRun } from "./text-scan";

export { Annex, CELLS, LEVELS, TABLE_BYTES } from "./fast/annex";
export { IndexReader, IndexWriter, indexAllowance, type CellIndex } from "./fast/cell-index";
export { fillColumn, type Cells, type ColumnKernels } from "./fast/fill-column";
export { FORM_BYTES, formOf, integerForm, writeForm, type Form } from "./fast/forms";
export { Kernels, Workspace } from "./workspace";
export type { PlainRules } from "./write/plain-cells";
export { cellWriter, outputOptions, recordWriter } from "./write/text-output";
export { literal } from "./write/text-sink";
