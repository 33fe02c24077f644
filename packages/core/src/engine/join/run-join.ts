import { drain, TICK, type Job } from "../../base";
import {
  batchBytes,
  copyOf,
  IntegerType,
  numberVector,
  repeatValue,
  rowRange,
  rowsWhere,
  selectColumns,
  takeVector,
  type Batch,
  type NumberVector,
} from "../../data";
import { newAttribute, type Attribute, type Expression, type Join } from "../../plan";
import { computed, type Fragment } from "../fragment/fragment";
import { materialize } from "../fragment/materialize";
import { Operands } from "../fragment/operands";
import { project } from "../fragment/project";
import { keyColumnOf, workOf } from "../fragment/properties";
import { streamFragment } from "../fragment/stream-fragment";
import type { Coordinator } from "../threads/coordinator";
import { buildIndex, type JoinIndex } from "./join-index";
import { mark, type Probe } from "./probe";

const OPERATOR = "Join";

/** A right side this small costs nothing to build, and the result then keeps the left's order. */
const ALWAYS_BUILT_ROWS = 1024;

interface Side {
  readonly fragment: Fragment;
  readonly keys: readonly Expression[];
}

/** Builds one side in memory, and returns the step that streams the other past it. */
export function* runJoin(
  plan: Join,
  left: Fragment,
  right: Fragment,
  query: Coordinator,
): Job<Fragment> {
  const sides: Side[] = [
    { fragment: left, keys: plan.keys.map((key) => key.left) },
    { fragment: right, keys: plan.keys.map((key) => key.right) },
  ];
  const [probing, building] = buildsLeft(plan, left, right) ? sides.reverse() : sides;
  const operands = new Operands(building.fragment.output);
  const probingKeys = project(probing.fragment, probing.keys);
  const keys = building.keys.map((key, i) => ({
    column: operands.place(key),
    type: key.type,
    nullSafe: plan.keys[i].nullSafe,
    probing: keyColumnOf(probingKeys, i).domain,
  }));
  const memory = query.account(OPERATOR);
  const table = yield* materialize(building.fragment, operands.expressions, query, memory);
  const index = yield* buildIndex(table, keys, query.settings.tuning.batchRows, memory);
  const { output } = building.fragment;
  const type = plan.type === "right" || plan.type === "full" ? "left" : plan.type;
  const makesPairs = type === "inner" || type === "left" || plan.condition !== undefined;
  const probe: Probe = {
    kind: "probe",
    type,
    input: probing.fragment,
    keys: probing.keys,
    condition: plan.condition,
    built: { table: selectColumns(table, [...output.keys()]), output },
    index,
    fanOut: makesPairs ? rowsPerKey(index) : 1,
    output: plan.output,
  };
  return plan.type === "full" ? yield* withUnmatched(probe, query) : probe;
}

/** A side whose every row is kept must stream. The sizes do not depend on the number of threads. */
function buildsLeft({ type }: Join, left: Fragment, right: Fragment): boolean {
  if (type !== "inner" && type !== "full") return type === "right";
  return workOf(right) > Math.max(workOf(left), ALWAYS_BUILT_ROWS);
}

function rowsPerKey({ offsets, rows }: JoinIndex): number {
  let keys = 0;
  for (let b = 1; b < offsets.length; b++) if (offsets[b] > offsets[b - 1]) keys++;
  return keys === 0 ? 1 : Math.round(rows.length / keys);
}

/** Which built rows found no partner is known only at the end, so a full join is run to it. */
function* withUnmatched(probe: Probe, query: Coordinator): Job<Fragment> {
  const { built, output } = probe;
  const memory = query.account(OPERATOR);
  const matched = new Uint8Array(built.table.length);
  const batches: Batch[] = [];
  const keep = (batch: Batch): void => {
    memory.add(batchBytes(batch));
    batches.push(batch);
  };
  yield* drain(streamFragment(numbered(probe), query, OPERATOR), ({ length, columns }) => {
    const { values, validity } = columns[output.length] as NumberVector;
    const rows = values as Int32Array;
    mark(validity === null ? rows : rows.filter((_, i) => validity[i] === 1), matched);
    keep({ length, columns: columns.slice(0, output.length) });
  });
  const lonely = rowsWhere(matched, 0);
  const { morselRows } = query.settings.tuning;
  for (let start = 0; start < lonely.length; start += morselRows) {
    const rows = lonely.subarray(start, start + morselRows);
    const column = ({ id, type }: Attribute) => {
      const at = built.output.findIndex((attribute) => attribute.id === id);
      return at < 0
        ? repeatValue(type, null, rows.length)
        : takeVector(built.table.columns[at], rows);
    };
    keep({ length: rows.length, columns: output.map(column) });
    yield TICK;
  }
  return computed(batches, output);
}

/** `probe` with a last column that tells which built row each result came from. */
function numbered(probe: Probe): Probe {
  const { table, output } = probe.built;
  const row = newAttribute("row", IntegerType, true);
  const columns = [...table.columns, numberVector(copyOf(rowRange(0, table.length)))];
  return {
    ...probe,
    built: {
      table: { ...table, columns, domains: [...table.domains, undefined] },
      output: [...output, row],
    },
    output: [...probe.output, row],
  };
}
