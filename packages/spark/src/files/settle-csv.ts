import type { FileSource, FormatOptions } from "@foldframe/core/plan";
import {
  asText,
  declaredEncoding,
  findFiles,
  openText,
  OptionReader,
  readAndClose,
  storedFields,
  withFolderFields,
  PATTERN_OPTIONS,
  type TextFile,
} from "@foldframe/io";
import type { CsvDetails } from "@foldframe/io-csv";
import { unsupported } from "../refusal";
import type { Settler } from "./host";
import {
  DATETIME_OPTIONS,
  isSmall,
  pickOptions,
  requirePlainText,
  SAMPLE_BYTES,
} from "./spark-files";
import type { Field } from "@foldframe/core/data";

const SHARED_OPTIONS = `mode nanValue positiveInf negativeInf emptyValue maxColumns
  maxCharsPerColumn ${DATETIME_OPTIONS}`;

const REWRITE = "Read it with the embedded engine, and write it as Parquet.";

export const settleCsv: Settler = function* (request, open) {
  const reader = new OptionReader(request.options, "reading CSV");
  const files = findFiles(request.from, reader).map((f) => asText(f, declaredEncoding(reader)));
  files.forEach(requirePlainText);
  const partial = !isSmall(files);
  // The start of the first file stands for all, and the folders are known without reading.
  const sample = partial
    ? { from: headOf(files[0]), schema: storedFields(request.schema, files) }
    : {};
  const opened = (yield* open(sample)) as FileSource<CsvDetails>;
  const ours = partial ? withFolders(opened, files, request.schema) : opened;
  const { dialect, header, corruptColumn, inferred } = ours.details;
  for (const [i, file] of ours.details.files.entries()) {
    requirePlainText({ ...files[i], encoding: file.encoding });
    if (
      file.columns.length !== ours.details.styles.length ||
      file.columns.some((at, cell) => at !== cell)
    ) {
      throw unsupported(`Reading ${files[i].name}, whose columns differ from the others,`, REWRITE);
    }
    if (file.skippedLines > 0) {
      throw unsupported(`Reading ${files[i].name}, which has lines above its table,`, REWRITE);
    }
  }
  const { nullValues: [nullvalue, ...moreNulls] = [], spreadsheetNumbers } = ours.details.options;
  if (moreNulls.length > 0) throw unsupported("More than one nullValue", REWRITE);
  if (spreadsheetNumbers) throw unsupported("The option spreadsheetNumbers", REWRITE);
  const { lineSep, comment, ...marks } = dialect;
  const options: FormatOptions = {
    ...pickOptions(request.options, SHARED_OPTIONS),
    ...Object.fromEntries(Object.entries(marks).map(([k, v]) => [k.toLowerCase(), String(v)])),
    ...(lineSep && { linesep: lineSep }),
    ...(comment && { comment }),
    ...(nullvalue && { nullvalue }),
    ...patternsOf(ours),
    header: String(header),
    // Has Spark check the header of the files that we did not see.
    enforceschema: String(!(partial && header && files.length > 1)),
    ...(corruptColumn >= 0 && { columnnameofcorruptrecord: ours.schema[corruptColumn].name }),
    // A value that does not fit a type inferred from the sample must not turn into a null.
    ...(inferred &&
      (partial || corruptColumn < 0) &&
      !request.options.mode && { mode: "FAILFAST" }),
  };
  return { ours, files, options, partial };
};

/** `sample`, as if it were the first of `files`. */
function withFolders(
  sample: FileSource<CsvDetails>,
  files: readonly TextFile[],
  declared?: readonly Field[],
): FileSource<CsvDetails> {
  const { partition } = files[0];
  const details = {
    ...sample.details,
    files: sample.details.files.map((file) => ({ ...file, partition })),
  };
  const schema = withFolderFields(sample.schema, files, declared);
  return { ...sample, schema, details };
}

/** The whole lines at the start of a file. */
function headOf(file: TextFile): Uint8Array {
  const head = readAndClose(openText(file), SAMPLE_BYTES);
  return head.length < SAMPLE_BYTES ? head : head.subarray(0, head.lastIndexOf("\n") + 1);
}

/** Spark has one pattern for all the columns of a type, and one way to spell numbers. */
function patternsOf({ schema, details }: FileSource<CsvDetails>): FormatOptions {
  const patterns = new Map<string, string | undefined>();
  const fields = schema.filter((_, i) => i !== details.corruptColumn);
  details.styles.forEach(({ decimalMark, grouped, pattern }, i) => {
    const option = PATTERN_OPTIONS[fields[i].dataType.kind]?.toLowerCase();
    const clashes = option && patterns.has(option) && patterns.get(option) !== pattern;
    if (decimalMark !== "." || grouped || clashes) {
      throw unsupported(`The way that the CSV column "${fields[i].name}" is spelt`, REWRITE);
    }
    if (option) patterns.set(option, pattern);
  });
  return Object.fromEntries([...patterns].filter((entry): entry is [string, string] => !!entry[1]));
}
