import { parseArguments, UsageError } from "../arguments";
import { internals } from "../internals";
import type { Command, Invocation } from "../invocation";
import { openSession, SESSION_HELP, SESSION_OPTIONS } from "../open-session";
import { INPUT_OPTIONS, readInput, readStandardInput } from "../standard-input";

const help = `Prints the columns and types of a file, a folder or a glob, or with - of standard input.

Usage:
  foldframe schema FILE... [options]

Options:
      --input-format FORMAT       json, csv, parquet or arrow (default: told from the extension)
      --input-option KEY=VALUE    An option of the reader, such as sep=';'
${SESSION_HELP}

Examples:
  foldframe schema games.json
  foldframe schema export.txt --input-format csv --input-option header=false
  cat games.csv | foldframe schema -
`;

export const schema: Command = { help, run };

function run(args: readonly string[], invocation: Invocation): number {
  const { values, positionals } = parseArguments(args, { ...INPUT_OPTIONS, ...SESSION_OPTIONS });
  if (positionals.length === 0) throw new UsageError("Name a file, or - for standard input.");
  const session = openSession(values, invocation.terminal.bar);
  const { output } = (
    positionals.join() === "-"
      ? readStandardInput(session, values, invocation)
      : readInput(session, values, positionals)
  ).plan;
  const fields = output.map(({ name, type, nullable }) => ({ name, dataType: type, nullable }));
  invocation.terminal.print(internals.schemaTree(fields, 0));
  return 0;
}
