import type { Job } from "../../base";
import { selectAll, valueReader, type Table } from "../../data";
import { listFunctions } from "../../functions";
import {
  conjunctsOf,
  definitionsOf,
  literal,
  substitute,
  type Attribute,
  type MemoryAccount,
  type Side,
} from "../../plan";
import { foldConstants } from "../../planner";
import { withFilter } from "../flow/add-filter";
import { mapFlowFunctions, withColumns, type Flow } from "../flow/flow";
import { keyFacts } from "../flow/key-facts";
import { materialize } from "../flow/materialize";
import { workOf } from "../flow/properties";
import { filterTests } from "../physical/filter-tests";
import { Operands } from "../physical/operands";
import { outputOf, type JoinStep, type PlannedFlow } from "../physical/physical-plan";
import type { Coordinator } from "../threads/coordinator";
import { firstRows } from "../trial";
import { buildIndex, rowsPerKey } from "./join-index";
import { countCandidates, FIRST_PAIRS, type ProbeStep } from "./probe";
import { buildRanges } from "./range-index";

export const JOIN = "Join";

/** With fewer rows than this to a key, trying each is quicker than a search. */
const SEARCHED_ROWS = 8;
/** So many pairs are all compared, which keeps the order of the built rows. */
const FEW_PAIRS = 2 ** 16;
const SAMPLE_ROWS = 256;

/** One side of a join in memory. After its own columns, it has those that the join computes of it. */
export interface HeldSide {
  readonly table: Table;
  readonly output: readonly Attribute[];
  readonly keyColumns: readonly number[];
  readonly boundColumns: { readonly low?: number; readonly high?: number };
  readonly memory: MemoryAccount;
}

export function* holdSide(
  flow: Flow,
  { keys, bounds }: JoinStep,
  side: Side,
  query: Coordinator,
): Job<HeldSide> {
  const operands = new Operands(outputOf(flow));
  const keyColumns = keys.map((key) => operands.place(key[side]));
  const [low, high] = [bounds?.low, bounds?.high].map(
    (bound) => bound && operands.place(bound[side]),
  );
  const [wider, memory] = [withColumns(flow, operands.expressions), query.account(JOIN)];
  const table = yield* materialize(wider, query, memory);
  return { table, output: outputOf(wider), keyColumns, boundColumns: { low, high }, memory };
}

/** The flow that streams `flow` past the side that has been `built`. */
export function* joinTo(
  flow: Flow,
  step: JoinStep,
  built: HeldSide,
  scan: PlannedFlow["scan"],
  query: Coordinator,
): Job<Flow> {
  const { id, keys, condition, bounds, output } = step;
  const { table, memory } = built;
  const { settings } = query;
  if (step.type === "anti" && table.length === 0) return withColumns(flow, output);
  if (step.type === "semi" && table.length === 1 && keys.length === 0) {
    // As for `x > (SELECT ...)`: the one row's values are constants, by which a scan can skip blocks.
    const values = built.output.map(({ type }, i) =>
      literal(valueReader(table.columns[i], type)(0), type),
    );
    const test =
      condition &&
      foldConstants(substitute(condition, definitionsOf(built.output, values)), settings);
    const tests = filterTests(test ? conjunctsOf(test) : []);
    query.profile?.note(id, "became a filter");
    return withColumns(
      withFilter(flow, { kind: "filter", id, tests, output, isNew: true }, scan, query),
      output,
    );
  }

  const probing = keys.map((key) => key.left);
  const facts = keyFacts(withColumns(flow, probing), settings);
  const indexKeys = keys.map(({ right, nullSafe }, i) => ({
    column: built.keyColumns[i],
    type: right.type,
    nullSafe,
    probing: facts[i],
  }));
  const type = step.type === "full" ? "left" : step.type;
  const makesPairs = type === "inner" || type === "left" || condition !== undefined;
  const index = yield* buildIndex(table, indexKeys, makesPairs, settings.tuning.batchRows, memory);
  const { length, columns, domains } = table;
  let probe: ProbeStep = {
    kind: "probe",
    id,
    type,
    keys: probing,
    condition,
    built: { table: { length, columns, domains }, output: built.output },
    index,
    fanOut: rowsPerKey(index),
    output,
  };

  if (
    bounds &&
    "offsets" in index.rows &&
    probe.fanOut >= SEARCHED_ROWS &&
    probe.fanOut * workOf(flow) > FEW_PAIRS
  ) {
    const ranges = yield* buildRanges(built, index.rows, bounds);
    probe = { ...probe, index: { ...index, rows: ranges } };
    probe = { ...probe, fanOut: sampledFanOut(flow, probe, query) };
    query.profile?.note(id, "searched sorted ranges");
  }
  if (type === "semi" || type === "anti")
    probe = { ...probe, fanOut: Math.min(probe.fanOut, FIRST_PAIRS) };
  return { source: flow.source, steps: [...flow.steps, probe] };
}

/** The candidates for a row among the first rows of `flow`, unless reading those would run a user's code. */
function sampledFanOut(flow: Flow, probe: ProbeStep, query: Coordinator): number {
  const isPlain = listFunctions((note) => mapFlowFunctions(flow, note)).length === 0;
  const rows = isPlain ? firstRows(flow, SAMPLE_ROWS, query) : undefined;
  if (rows === undefined) return Math.ceil(Math.sqrt(probe.fanOut));
  const pairs = countCandidates(probe, outputOf(flow), selectAll(rows), query.settings);
  return Math.max(1, Math.round(pairs / rows.length));
}
