import { closeSync, openSync, readSync, writeFileSync } from "node:fs";
import { isatty } from "node:tty";
import { FoldframeError, type DataFrame, type Session } from "foldframe";
import { pairsOption, UsageError, type Parsed } from "./arguments";
import { internals } from "./internals";
import type { Invocation } from "./invocation";
import { whenReady } from "./when-ready";

export const INPUT_OPTIONS = {
  "input-format": { type: "string" },
  "input-option": { type: "string", multiple: true },
} as const;

type InputValues = Parsed<typeof INPUT_OPTIONS>["values"];

const CHUNK_BYTES = 256 * 1024;
const HEAD_BYTES = 4096;

/** Reads files as the input options say. Without a format, their extension tells it. */
export function readFiles(session: Session, values: InputValues, paths: string[]): DataFrame {
  const reader = session.read;
  if (values["input-format"] !== undefined) reader.format(values["input-format"]);
  return reader.load(paths, pairsOption("input-option", values["input-option"]));
}

/** Inference and each scan read the data anew, and it may not fit in memory, so it goes to a file. */
export function readStandardInput(
  session: Session,
  values: InputValues,
  { spool, terminal }: Invocation,
): DataFrame {
  if (isatty(0)) {
    throw new UsageError("Standard input is a terminal. Pipe data in, or name a file.");
  }
  const file = openSync(spool, "wx", 0o600);
  let size = 0;
  try {
    for (const chunk of standardInputChunks()) {
      writeFileSync(file, chunk);
      size += chunk.length;
      terminal.bar.update(`Reading standard input, ${(size / 2 ** 20).toFixed(0)} MB`);
    }
  } finally {
    closeSync(file);
  }
  if (size === 0) throw new FoldframeError("UNABLE_TO_INFER_SCHEMA", "Standard input is empty.");
  const format = values["input-format"] ?? formatOfContent(spool);
  return readFiles(session, { ...values, "input-format": format }, [spool]);
}

/** Each chunk is overwritten by the next. */
export function* standardInputChunks(): Generator<Buffer, void, void> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let count; (count = whenReady(() => readSync(0, buffer))) > 0;) {
    yield buffer.subarray(0, count);
  }
}

function formatOfContent(path: string): string {
  const { asText, findFiles, openBytes, openText, OptionReader, readAndClose } = internals;
  const [file] = findFiles([path], new OptionReader({}, "reading standard input"));
  const magic = readAndClose(openBytes(file), 8).toString("latin1");
  if (magic.startsWith("PAR1\x15")) return "parquet";
  if (magic.startsWith("ARROW1\0") || magic.startsWith("\xff\xff\xff\xff")) return "arrow";
  const head = readAndClose(openText(asText(file, undefined)), HEAD_BYTES).toString();
  return /^\s*[[{]/.test(head) ? "json" : "csv";
}
