import { numberClassOf } from "../../data";
import { listFunctions } from "../../functions";
import {
  isDeterministic,
  mapFunctionsOf,
  positionOf,
  referencesIn,
  type Expression,
  type TaskContext,
} from "../../plan";
import { UNLISTED, withColumns, type Flow } from "../flow/flow";
import { formatOf } from "../flow/read-source";
import { outputOf } from "../physical/physical-plan";

/** A column of numbers that comes unchanged from a file. */
export interface KeyFlow {
  /** The same rows with only that column. */
  readonly flow: Flow;
  /** Its position in the scan. */
  readonly column: number;
}

/** For `column` of `flow`, if a scan could leave out many other columns to read only that. */
export function keyFlow(
  { source, steps }: Flow,
  column: number,
  context: TaskContext,
): KeyFlow | undefined {
  if (source.kind !== "file" || !formatOf(source.source, context).filters) return undefined;
  const filter = steps[0]?.kind === "filter" ? steps[0] : undefined;
  let key: Expression = outputOf({ source, steps })[column];
  for (const step of steps.slice(filter ? 1 : 0).toReversed()) {
    if (step.kind !== "project" || key.kind !== "attribute") return undefined;
    key = step.expressions[positionOf(key, step.output)];
  }
  const conditions = filter?.tests.map(({ condition }) => condition) ?? [];
  if (key.kind !== "attribute" || !numberClassOf(key.type) || !conditions.every(isPure))
    return undefined;
  const needed = new Set([...referencesIn([key, ...conditions])].map(({ id }) => id));
  if (2 * needed.size >= source.output.length) return undefined;
  const output = source.output.filter(({ id }) => needed.has(id));
  const columns = source.columns.filter((_, i) => needed.has(source.output[i].id));
  const flow = {
    source: { ...source, id: UNLISTED, columns, output },
    steps: filter ? [{ ...filter, id: UNLISTED, output }] : [],
  };
  return { flow: withColumns(flow, [key]), column: positionOf(key, source.output) };
}

/** Whether it may be evaluated twice, unnoticed. */
function isPure(condition: Expression): boolean {
  return (
    isDeterministic(condition) &&
    listFunctions((note) => mapFunctionsOf(condition, note)).length === 0
  );
}
