import { FoldframeError, type Job, type Settings } from "@foldframe/core/base";
import { StringType, typeName, valueReader, type Field } from "@foldframe/core/data";
import type {
  FileSource,
  Format,
  FormatOptions,
  FormatWriter,
  ReadRequest,
  Scheduler,
} from "@foldframe/core/plan";
import { findFiles } from "../find-files";
import { OptionReader, UNSUPPORTED_FILE_OPTIONS } from "../option-reader";
import { asTexts, declaredEncoding, isSeekable } from "../text-file";
import { linesAsContent, narrowText, storedFields, textSource } from "../text-source";
import { outputOptions, recordWriter } from "../write/text-output";
import { BYTES_PER_WORK, scanLines, type LinesDetails } from "./scan-lines";

/** Spark's format `text`: a row for each line, in one column of strings. */
export const linesFormat: Format<LinesDetails> = {
  name: "text",
  aliases: [],
  extensions: [],
  contentOf: (strings) => (/[\r\n]/.test(strings[0] ?? "") ? linesAsContent(strings) : undefined),
  tasks: [],
  open: openLines,
  scan: scanLines,
  narrow: narrowText,
  writer: linesWriter,
};

function* openLines(request: ReadRequest, { settings }: Scheduler): Job<FileSource<LinesDetails>> {
  const reader = new OptionReader(request.options, "reading text");
  const wholeText = reader.boolean("wholeText") ?? false;
  const [lineSep, encoding] = [lineSeparator(reader), declaredEncoding(reader)];
  const inputs = findFiles(request.from, reader);
  reader.refuseOthers(UNSUPPORTED_FILE_OPTIONS);
  const [{ name }] = oneString(storedFields(request.schema, inputs) ?? [VALUE]);
  const files = yield* asTexts(inputs, encoding, settings);
  const options = { mode: "PERMISSIVE", corruptColumn: name } as const;
  return textSource(
    "text",
    { files, wholeText, lineSep, options, corruptColumn: -1 },
    { stored: [{ ...VALUE, name }], declared: request.schema },
    { bytesPerWork: BYTES_PER_WORK, canCutOne: !wholeText && !lineSep && isSeekable(files[0]) },
  );
}

const VALUE: Field = { name: "value", dataType: StringType, nullable: true };

/** As in Spark, null is an empty line. */
function linesWriter(
  schema: readonly Field[],
  options: FormatOptions,
  _: Settings,
  path?: string,
): FormatWriter {
  const reader = new OptionReader(options, "writing text");
  const end = lineSeparator(reader) ?? "\n";
  const compressed = outputOptions(reader, "text", path);
  reader.refuseOthers(["maxRecordsPerFile", "partitionOverwriteMode"]);
  oneString(schema);
  return compressed({
    suffix: ".txt",
    head: [],
    ...recordWriter((sink, { columns }) => {
      const read = valueReader(columns[0], StringType);
      return (row) => sink.text(((read(row) as string | null) ?? "") + end);
    }),
  });
}

function lineSeparator(reader: OptionReader): string | undefined {
  if (reader.text("lineSep") === "") throw reader.invalid("lineSep", "at least one character");
  return reader.text("lineSep");
}

function oneString(fields: readonly Field[]): readonly Field[] {
  if (fields.length === 1 && fields[0].dataType.kind === "string") return fields;
  const given = typeName({ kind: "struct", fields });
  const detail = `Text has one column, of strings, and not ${given}. For other columns use CSV or JSON.`;
  throw new FoldframeError("UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE", detail);
}
