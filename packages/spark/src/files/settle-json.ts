import type { Field } from "@foldframe/core/data";
import { openText, readAndClose, type TextFile } from "@foldframe/io";
import { unsupported } from "../refusal";
import { inferredFields } from "../spark-types";
import type { Settler } from "./host";
import { DATETIME_OPTIONS, isSmall, pickOptions, requirePlainText, sparkPath } from "./spark-files";

type JsonFile = TextFile & { readonly multiLine: boolean };

const SHARED_OPTIONS = `mode columnNameOfCorruptRecord primitivesAsString prefersDecimal
  dropFieldIfAllNull inferTimestamp allowSingleQuotes allowNonNumericNumbers allowComments
  allowUnquotedFieldNames allowNumericLeadingZeros allowBackslashEscapingAnyCharacter
  allowUnquotedControlChars ${DATETIME_OPTIONS}`;

/** With a schema, opening reads only the head of each file. */
const ANY_SCHEMA: Field[] = [{ name: "any", dataType: { kind: "string" }, nullable: true }];

export const settleJson: Settler = function* (request, open, host) {
  const { recordpath, linesep = "", enabledatetimeparsingfallback = "false" } = request.options;
  if ((request.options.orient ?? "records") !== "records")
    throw unsupported("The option orient", "Convert the file to JSON Lines.");
  if (recordpath !== undefined || /[^\r\n]/.test(linesep)) {
    const name = recordpath === undefined ? "lineSep" : "recordPath";
    throw unsupported(`The option ${name}`, "Convert the file to JSON Lines.");
  }
  const heads = yield* open({ schema: request.schema ?? ANY_SCHEMA });
  const { files } = heads.details as { files: readonly JsonFile[] };
  const { multiLine } = files[0];
  for (const file of files) checkLayout(file, multiLine);
  const options = {
    ...pickOptions(request.options, SHARED_OPTIONS),
    enabledatetimeparsingfallback,
    multiline: String(multiLine),
    // One bad record would cost Spark all the others of a multi-line file.
    ...(multiLine && { mode: "FAILFAST" }),
  };
  if (request.schema) return { ours: heads, files, options };
  if (isSmall(files)) return { ours: yield* open(), files, options };
  const paths = files.map(sparkPath);
  const { schema } = yield* host.inferSchema({
    op: "read",
    inputs: [],
    format: "json",
    paths,
    options,
  });
  return { ours: yield* open({ schema: inferredFields(schema!) }), files, options };
};

function checkLayout(file: JsonFile, multiLine: boolean): void {
  requirePlainText(file);
  if (file.multiLine !== multiLine) {
    throw unsupported("Reading JSON Lines and multi-line JSON at once", "Read them apart.");
  }
  if (!multiLine) return;
  // Of indented objects that follow one another, Spark reads the first and says nothing.
  const head = readAndClose(openText(file), 4096).toString();
  if (head.trimStart().startsWith("[") || (head.length < 4096 && !/\}\s*\{/.test(head))) return;
  throw unsupported(
    `Reading ${file.name}, which is neither JSON Lines nor one array,`,
    "Convert it to JSON Lines.",
  );
}
