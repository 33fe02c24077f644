import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Format, FormatOptions, Runtime } from "@foldframe/core/plan";
import { FoldframeError, type DataFrame } from "foldframe";
import { pairsOption, UsageError, type Parsed } from "../arguments";
import { internals } from "../internals";
import type { Invocation } from "../invocation";
import { tableWriter } from "./table-writer";
import type { Terminal } from "./terminal";

export const OUTPUT_OPTIONS = {
  format: { type: "string" },
  output: { type: "string", short: "o" },
  overwrite: { type: "boolean" },
  "output-option": { type: "string", multiple: true },
} as const;

/** Runs a query, and puts its rows somewhere. */
export type Destination = (frame: DataFrame) => void;

const TEXT_FORMATS = ["json", "csv"];

/** Where the options send a result. Whatever can be refused is, before any query has run. */
export function destinationFor(
  values: Parsed<typeof OUTPUT_OPTIONS>["values"],
  runtime: Runtime,
  { terminal, willWrite }: Invocation,
): Destination {
  const { output, overwrite, format: name } = values;
  const given = pairsOption("output-option", values["output-option"]);
  if (output === undefined && overwrite) throw new UsageError("--overwrite needs --output.");
  if (output === undefined && (name ?? "table") === "table") {
    if (Object.keys(given).length > 0) throw new UsageError("A table takes no --output-option.");
    return printer(terminal);
  }
  const format = chosenFormat(runtime, name, output);
  // Readers of a command's output expect every record to have every key.
  const options = format.name === "json" ? { ignorenullfields: "false", ...given } : given;
  if (output !== undefined) {
    const path = resolve(output);
    checkTarget(path, overwrite);
    return (frame) => {
      willWrite(path);
      const mode = overwrite ? "overwrite" : "errorifexists";
      frame.write.format(format.name).mode(mode).save(path, options);
    };
  }
  if (terminal.isScreen && !TEXT_FORMATS.includes(format.name)) {
    throw new UsageError(`${format.name} is not text. Give --output FILE, or pipe it.`);
  }
  return printer(terminal, format, options);
}

/** Streams rows to standard output in `format`, or without one as a table. */
export function printer(terminal: Terminal, format?: Format, options?: FormatOptions): Destination {
  return ({ state: { context, relation }, schema: { fields } }) => {
    const { settings, runner } = context;
    if (format !== undefined) internals.requireDistinctNames(relation.plan.output);
    const writer = format?.writer(fields, options ?? {}, settings) ?? tableWriter(fields, settings);
    if (writer.isPacked)
      throw new UsageError("Only --output is compressed. Pipe into gzip instead.");
    const parts = internals.encodeHere(runner.stream(relation.plan), writer);
    for (const item of internals.fileBytes(writer, parts)) {
      if (internals.isPause(item)) item.block();
      else terminal.data(item);
    }
  };
}

function chosenFormat(runtime: Runtime, name: string | undefined, output?: string): Format {
  try {
    if (name !== undefined) return internals.formatNamed(runtime, name);
    return internals.formatOfPath(runtime, output!);
  } catch {
    const names = [...(output ? [] : ["table"]), ...runtime.formats.map((f) => f.name)].join(", ");
    throw new UsageError(
      name === undefined
        ? `The name ${JSON.stringify(output)} does not tell its format. Give --format: ${names}.`
        : `--format is one of ${names}, not ${JSON.stringify(name)}.`,
    );
  }
}

function checkTarget(path: string, overwrite = false): void {
  if (!existsSync(dirname(path))) {
    throw new FoldframeError("PATH_NOT_FOUND", `There is no folder ${dirname(path)} to write in.`);
  }
  if (existsSync(path) && !overwrite) {
    const detail = `${path} already exists. Use --overwrite to replace it.`;
    throw new FoldframeError("PATH_ALREADY_EXISTS", detail);
  }
}
