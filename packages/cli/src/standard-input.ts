import { readSync } from "node:fs";
import { isatty } from "node:tty";
import { FoldframeError, type Session } from "foldframe";
import { pairsOption, UsageError, type Parsed } from "./arguments";
import { internals } from "./internals";
import type { Invocation } from "./invocation";
import { whenReady } from "./when-ready";
import { type ReadRequest } from "@foldframe/core/plan";
import { type Relation } from "@foldframe/core/planner";

export const INPUT_OPTIONS = {
  "input-format": { type: "string" },
  "input-option": { type: "string", multiple: true },
} as const;

type InputValues = Parsed<typeof INPUT_OPTIONS>["values"];

const CHUNK_BYTES = 256 * 1024;

/** Reads as the input options say. Without a format, a name or the first bytes tell it. */
export function readInput(
  { context }: Session,
  values: InputValues,
  from: ReadRequest["from"],
): Relation {
  const { schema, ...options } = pairsOption("input-option", values["input-option"]);
  const fields = schema === undefined ? undefined : context.parser.parseSchema(schema);
  return context.open(values["input-format"], { from, options, schema: fields });
}

/**
 * Has quoted paths read as the input options say, but for those whose format does not know them.
 * The result throws if no path so far has taken them.
 */
export function applyToQuotedPaths(session: Session, values: InputValues): () => void {
  const { catalog, runtime } = session.context;
  const plainly = catalog.open;
  let [refusal, isTaken]: [FoldframeError | undefined, boolean] = [undefined, false];
  catalog.open = (path, named) => {
    const format = named ?? internals.formatByName(runtime, path)?.name ?? values["input-format"];
    try {
      const relation = readInput(session, { ...values, "input-format": format }, [path]);
      isTaken = true;
      return relation;
    } catch (error) {
      if (!(error instanceof FoldframeError) || error.code !== "UNKNOWN_OPTION") throw error;
      refusal ??= error;
      return plainly(path, format);
    }
  };
  return () => {
    if (refusal && !isTaken) throw refusal;
  };
}

export function readStandardInput(
  session: Session,
  values: InputValues,
  { terminal }: Invocation,
): Relation {
  if (isatty(0)) {
    throw new UsageError("Standard input is a terminal. Pipe data in, or name a file.");
  }
  function* shown(): Generator<Buffer, void, void> {
    let size = 0;
    for (const chunk of standardInputChunks()) {
      yield chunk;
      size += chunk.length;
      terminal.bar.update(`Reading standard input, ${(size / 2 ** 20).toFixed(0)} MB`);
    }
  }
  const from = internals.runBlocking(session.context.spools.receive("standard input", shown()));
  if (from.size === 0)
    throw new FoldframeError("UNABLE_TO_INFER_SCHEMA", "Standard input is empty.");
  return readInput(session, values, from);
}

/** Each chunk is overwritten by the next. */
export function* standardInputChunks(): Generator<Buffer, void, void> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let count; (count = whenReady(() => readSync(0, buffer))) > 0;) {
    yield buffer.subarray(0, count);
  }
}
