import { addAggregateFunction, escape, op, table, type ColumnTable } from "arquero";
import { isTable } from "../cases/case";
import { generateTable } from "../data/tables";
import { rowsOfColumns, type Load } from "./engine";

interface State {
  sum: number;
  valid: number;
}

/** The user-written average, through Arquero's own interface for custom aggregates. */
export function addUserAverage(): void {
  const create = () => ({
    init: (state: State) => (state.sum = 0),
    add: (state: State, x: number) => (state.sum += x),
    rem: (state: State, x: number) => (state.sum -= x),
    value: (state: State) => state.sum / state.valid,
  });
  addAggregateFunction("user_average", { create, param: [1, 0] } as never);
}

export const load: Load = ({ data, rows }) => {
  if (!isTable(data)) return () => undefined;
  addUserAverage();
  const x = table(Object.fromEntries(generateTable(data, rows).map((c) => [c.name, c.values])));
  const by = (keys: string, values: Record<string, unknown>) => (): ColumnTable =>
    x.groupby(keys.split(" ")).rollup(values as never);
  const queries: Record<string, () => ColumnTable> = {
    "typed-average-few": by("id4", { v: "op.user_average(d.v3)" }),
    "typed-average-many": by("id6", { v: "op.user_average(d.v3)" }),
    "list-typed": by("id6", { v: op.array_agg("v3") }),
    q1: by("id1", { v1: op.sum("v1") }),
    q2: by("id1 id2", { v1: op.sum("v1") }),
    q3: by("id3", { v1: op.sum("v1"), v3: op.mean("v3") }),
    q4: by("id4", { v1: op.mean("v1"), v2: op.mean("v2"), v3: op.mean("v3") }),
    q5: by("id6", { v1: op.sum("v1"), v2: op.sum("v2"), v3: op.sum("v3") }),
    q6: by("id4 id5", { m: op.median("v3"), s: op.stdev("v3") }),
    q7: by("id3", { r: "op.max(d.v1) - op.min(d.v2)" }),
    q8: () =>
      by("id6", { v3: op.array_agg("v3") })()
        .derive({ v3: escape((d: { v3: number[] }) => d.v3.sort((a, b) => b - a).slice(0, 2)) })
        .unroll("v3"),
    q9: by("id2 id4", { r2: "op.pow(op.corr(d.v1, d.v2), 2)" }),
    q10: by("id1 id2 id3 id4 id5 id6", { v3: op.sum("v3"), n: op.count() }),
  };
  return ({ name }) =>
    queries[name] &&
    (() => {
      const answer = queries[name]();
      return { chunks: () => [rowsOfColumns(answer.columnNames().map((c) => answer.array(c)))] };
    });
};
