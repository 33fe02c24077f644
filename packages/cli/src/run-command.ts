import { FoldframeError } from "foldframe";
import { UsageError } from "./arguments";
import { laws } from "./commands/laws";
import { schema } from "./commands/schema";
import { sql } from "./commands/sql";
import { internals } from "./internals";
import type { Command, Invocation } from "./invocation";
import { OutputClosed } from "./output/terminal";

/** The build puts in the package's. */
declare const VERSION: string;

const COMMANDS = new Map<string, Command>(Object.entries({ sql, schema, laws }));

const HELP = `Runs Spark SQL, with your own aggregates, over JSON, CSV, Parquet and Arrow files.

Usage:
  foldframe sql QUERY [options]    Run a query, or with -f a script
  foldframe schema FILE            Print the columns and types of a file
  foldframe laws MODULE            Check every aggregate that a module exports
  foldframe COMMAND --help         Print the options of a command
  foldframe --version

Examples:
  foldframe sql "SELECT team, avg(pts) FROM 'games.json' GROUP BY team"
  foldframe sql "SELECT harmonicMean(pts) FROM 'games.json'" --functions ./aggregates.ts
  cat games.csv | foldframe sql "SELECT * FROM stdin WHERE pts > 100" --output high.parquet
  foldframe schema games.json
  foldframe laws ./aggregates.ts
`;

/** Runs a command line, reports any failure in a few lines, and gives the exit code. */
export function runCommand(args: readonly string[], invocation: Invocation): number {
  const { terminal } = invocation;
  try {
    return dispatch(args, invocation);
  } catch (error) {
    if (error instanceof OutputClosed) return 0;
    if (error instanceof UsageError) {
      const topic = COMMANDS.has(args[0]) ? `${args[0]} ` : "";
      terminal.note(`foldframe: ${error.message}\nSee foldframe ${topic}--help.\n`);
      return 2;
    }
    const text = error instanceof FoldframeError ? error.message : internals.describeThrown(error);
    terminal.note(`foldframe: ${inCommandTerms(text)}\n`);
    return 1;
  } finally {
    terminal.bar.erase();
  }
}

function dispatch([name = "help", ...rest]: readonly string[], invocation: Invocation): number {
  const print = (text: string): number => (invocation.terminal.print(text), 0);
  if (name === "--version" || name === "-v") return print(`${VERSION}\n`);
  if (["help", "--help", "-h"].includes(name)) return print(COMMANDS.get(rest[0])?.help ?? HELP);
  const command = COMMANDS.get(name);
  if (command === undefined) {
    const names = [...COMMANDS.keys()];
    throw new UsageError(
      `There is no command ${JSON.stringify(name)}.${internals.didYouMean(name, names)} ` +
        `The commands are: ${names.join(", ")}.`,
    );
  }
  if (rest.includes("--help") || rest.includes("-h")) return print(command.help);
  return command.run(rest, invocation);
}

/** The library's remedies name its API, where the command has options. */
function inCommandTerms(message: string): string {
  return message
    .replace("createSession({ memoryLimit })", "--memory-limit")
    .replace("createSession({ threads: 1 })", "--threads 1")
    .replace('.mode("overwrite")', "--overwrite")
    .replace("alias or toDF", "AS");
}
