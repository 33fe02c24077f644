import { readFileSync } from "node:fs";
import { FoldframeError, type Session } from "foldframe";
import { parseArguments, UsageError } from "../arguments";
import { exportedFunctions } from "../exported-functions";
import { internals } from "../internals";
import type { Command, Invocation } from "../invocation";
import { openSession, SESSION_HELP, SESSION_OPTIONS } from "../open-session";
import { destinationFor, OUTPUT_OPTIONS, printer } from "../output/destination";
import {
  applyToQuotedPaths,
  INPUT_OPTIONS,
  readStandardInput,
  standardInputChunks,
} from "../standard-input";
import { type Relation } from "@foldframe/core/planner";

const OPTIONS = {
  file: { type: "string", short: "f" },
  functions: { type: "string", multiple: true },
  ...OUTPUT_OPTIONS,
  ...INPUT_OPTIONS,
  ...SESSION_OPTIONS,
} as const;

const help = `Runs SQL statements and prints each result. A quoted path is a table, and so is stdin.

Usage:
  foldframe sql QUERY [options]
  foldframe sql -f SCRIPT [options]

Options:
  -f, --file SCRIPT               Read the statements from a file, or from standard input with -
      --functions MODULE          Register a module's aggregates and udfs under their export names
      --format FORMAT             table (default), json, csv, parquet or arrow
  -o, --output FILE               Write the last result to a file, in the format of its extension
      --overwrite                 Replace that file if it exists
      --output-option KEY=VALUE   An option of the writer, such as header=false
      --input-format FORMAT       The format of stdin, or of a path whose name tells none
      --input-option KEY=VALUE    An option for stdin, or else for quoted paths, such as sep=';'
${SESSION_HELP}

Examples:
  foldframe sql "SELECT team, harmonicMean(pts) FROM 'games.json' GROUP BY team" \\
    --functions ./aggregates.ts
  foldframe sql "SELECT * FROM 'logs/*.csv' WHERE status >= 500" --format json | head
  gunzip -c games.json.gz | foldframe sql "SELECT count(*) FROM stdin"
  foldframe sql -f report.sql --output report.parquet --overwrite
`;

export const sql: Command = { help, run };

function run(args: readonly string[], invocation: Invocation): number {
  const { values, positionals } = parseArguments(args, OPTIONS);
  const { terminal } = invocation;
  const statements = statementsOf(positionals, values.file);
  const session = openSession(values, terminal.bar);
  const { catalog, parser, runtime } = session.context;
  const destination = destinationFor(values, runtime, invocation);
  // A slip in the last statement should not come to light only after the first has run for an hour.
  for (const statement of statements) parser.parseStatement(statement);
  for (const module of values.functions ?? []) register(session, module, invocation);

  let input: Relation | undefined;
  catalog.relations.set(["stdin"], "stored", {
    noun: "view",
    relation: () => (input ??= readStandardInput(session, values, invocation)),
  });

  // In a script that reads standard input, the input options describe only that.
  const readsInput = statements.some((statement) => /\bstdin\b/i.test(statement));
  const checkOptions = readsInput ? undefined : applyToQuotedPaths(session, values);
  statements.forEach((statement, i) => {
    const isLast = i === statements.length - 1;
    try {
      const frame = session.sql(statement);
      checkOptions?.();
      if (frame.columns.length > 0) {
        (isLast || values.output === undefined ? destination : printer(terminal))(frame);
      } else if (isLast && values.output !== undefined) {
        throw new UsageError("--output takes the rows of the last statement, which gives none.");
      }
    } catch (error) {
      if (statements.length === 1 || !(error instanceof FoldframeError)) throw error;
      const line = /^\n*/.exec(statement)![0].length + 1;
      const where = `In statement ${i + 1}, which starts on line ${line}.`;
      throw new FoldframeError(error.code, `${internals.detailOf(error)}\n${where}`);
    }
  });
  return 0;
}

/** Each keeps its place in the script, so that a syntax error names the script's line. */
function statementsOf(positionals: string[], file: string | undefined): string[] {
  if (positionals.length + (file === undefined ? 0 : 1) !== 1) {
    throw new UsageError("Give either the SQL, as one argument in quotes, or -f SCRIPT.");
  }
  const script = file === undefined ? positionals[0] : scriptIn(file);
  const statements = internals.splitScript(script).map(internals.textInPlace);
  if (statements.length === 0) throw new UsageError("The SQL holds no statement.");
  return statements;
}

function scriptIn(file: string): string {
  const bytes =
    file === "-"
      ? Buffer.concat(Array.from(standardInputChunks(), (chunk) => Buffer.from(chunk)))
      : internals.onFile("read", file, () => readFileSync(file));
  return new TextDecoder().decode(bytes);
}

function register({ context }: Session, module: string, { terminal }: Invocation): void {
  const all = exportedFunctions(module);
  // Beside `myAverage`, its class `MyAverage` would take the same name in SQL.
  const functions = all.filter(
    (one) => !one.isClass || !all.some((f) => !f.isClass && internals.sameName(f.name, one.name)),
  );
  if (functions.length === 0) {
    const detail = `${module} exports no aggregate, and no result of udaf() or udf().`;
    throw new FoldframeError("NO_HANDLER_FOR_UDAF", detail);
  }
  for (const { name, exportName } of functions) {
    const statement = { kind: "createFunction", temporary: true, ifExists: "fail" } as const;
    try {
      internals.createFunction({ ...statement, name: [name], exportName, module }, context);
    } catch (error) {
      if (!(error instanceof FoldframeError)) throw error;
      if (error.code === "ROUTINE_ALREADY_EXISTS") {
        const detail = `${module} exports ${name}, but another export has that name.`;
        throw new FoldframeError(error.code, `${detail} Names in SQL ignore case.`);
      }
      // It may be a base class, or one whose instances are exported beside it.
      terminal.note(`Warning: ${name} is not registered. ${internals.detailOf(error)}\n`);
    }
  }
}
