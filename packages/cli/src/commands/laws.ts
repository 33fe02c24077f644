import { checkLaws, FoldframeError, udaf, type LawOptions } from "foldframe";
import { numberOption, parseArguments, UsageError } from "../arguments";
import { exportedFunctions, type ExportedFunction } from "../exported-functions";
import { internals } from "../internals";
import type { Command, Invocation } from "../invocation";
import { openSession } from "../open-session";
import { OutputClosed } from "../output/terminal";

const OPTIONS = {
  inputs: { type: "string" },
  commutative: { type: "boolean" },
  tolerance: { type: "string" },
  seed: { type: "string" },
  runs: { type: "string" },
} as const;

const help = `Checks that each aggregate of a module gives one answer however its rows are split.
It exits with 1 if one does not.

Usage:
  foldframe laws MODULE [NAME...] [options]

Options:
      --inputs QUERY   Draw rows from this query (default: made from the input's type)
      --commutative    Also check that the order of the rows does not matter
      --tolerance X    The relative difference to allow beyond rounding noise
      --seed N         Repeat an earlier check
      --runs N         The cases for each law (default: 100)

Examples:
  foldframe laws ./aggregates.ts
  foldframe laws ./aggregates.ts harmonicMean --inputs "SELECT pts FROM 'games.json'"
`;

export const laws: Command = { help, run };

function run(args: readonly string[], { terminal }: Invocation): number {
  const { values, positionals } = parseArguments(args, OPTIONS);
  if (positionals.length === 0) throw new UsageError("Name the module to check.");
  // Making a session is also what lets the module import this copy of the library.
  const session = openSession({}, terminal.bar);
  const aggregates = chosenAggregates(positionals[0], positionals.slice(1));
  const options: LawOptions = {
    commutative: values.commutative,
    tolerance: numberOption("tolerance", values.tolerance),
    seed: numberOption("seed", values.seed),
    runs: numberOption("runs", values.runs),
    ...(values.inputs && { inputs: session.sql(values.inputs) }),
  };
  const print = (text: string): void => {
    try {
      terminal.print(text);
    } catch (error) {
      // The exit code is the verdict, and must not depend on whether anyone reads the report.
      if (!(error instanceof OutputClosed)) throw error;
    }
  };
  let failed = 0;
  for (const aggregate of aggregates) {
    const faults = faultsOf(aggregate, options);
    if (faults.length > 0) failed++;
    print(`${faults.length > 0 ? "FAIL" : "ok  "} ${aggregate.name}\n`);
    for (const fault of faults) print(`${fault.replace(/^(?=.)/gm, "     ")}\n\n`);
  }
  print(`${aggregates.length - failed} passed, ${failed} failed\n`);
  return failed > 0 ? 1 : 0;
}

function chosenAggregates(module: string, wanted: string[]): ExportedFunction[] {
  const all = exportedFunctions(module).filter(({ isAggregate }) => isAggregate);
  if (all.length === 0) {
    throw new FoldframeError("NO_HANDLER_FOR_UDAF", `${module} exports no aggregate.`);
  }
  const names = all.map(({ name }) => name);
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown === undefined)
    return all.filter((f) => wanted.length === 0 || wanted.includes(f.name));
  throw new UsageError(
    `${module} exports no aggregate ${JSON.stringify(unknown)}.` +
      `${internals.didYouMean(unknown, names)} Its aggregates are: ${names.join(", ")}.`,
  );
}

/** An aggregate that cannot be checked has not passed, and does not stop the others' checks. */
function faultsOf({ name, value, isClass }: ExportedFunction, options: LawOptions): string[] {
  try {
    const aggregate = isClass ? new (value as new () => object)() : value;
    const fluent = internals.userFunctionIn(aggregate) ? aggregate : udaf(aggregate as never);
    const named = (fluent as { withName?(name: string): object }).withName?.(name) ?? fluent;
    return checkLaws(named, options).failures.map(({ message }) =>
      message.replace(/pass \{ seed: (-?\d+) \}/, "pass --seed=$1"),
    );
  } catch (error) {
    return [error instanceof FoldframeError ? error.message : internals.describeThrown(error)];
  }
}
