import { detailOf, FoldframeError, type Job } from "../../base";
import { batchBytes, rowsIn, type Batch, type KeyColumn } from "../../data";
import { flowOver, type Flow } from "../flow/flow";
import { keyFacts } from "../flow/key-facts";
import { workOf } from "../flow/properties";
import { outputOf, type AggregateSink } from "../physical/physical-plan";
import type { Coordinator } from "../threads/coordinator";
import type { CallSpec } from "./aggregation";
import { chooseRoute, type Route } from "./choose-route";
import { distinctSets } from "./distinct-sets";
import { fedAggregate } from "./fed-aggregate";
import type { GroupTable } from "./partial-phase";
import { bytesOfParts, OPERATOR } from "./parts";
import { noteUnportable, UNPORTABLE_STATE } from "./portable-state";
import { Phases } from "./two-phases";

/** The groups of `flow`. `id` is that of the final phase. */
export function* runAggregate(
  sink: AggregateSink,
  id: number,
  flow: Flow,
  query: Coordinator,
): Job<Batch[]> {
  const facts = keyFacts(flow, query.settings);
  const spec = { ...sink.spec, keys: sink.spec.keys.map(({ name }, i) => ({ ...facts[i], name })) };
  const settled = { ...sink, spec };
  // Each turn but the last finds one more aggregate whose state cannot be posted.
  for (;;) {
    const { held } = query;
    try {
      const route = chooseRoute(settled, flow, query);
      if (route.kind !== "fed") return yield* aggregate(settled, id, flow, facts, route, query);
      query.profile?.note(sink.partialId, "workers fed the calling thread");
      return yield* query.metered(
        sink.partialId,
        fedAggregate(settled, flow, route.threads, query),
        rowsIn,
      );
    } catch (error) {
      if (!(error instanceof FoldframeError) || error.code !== UNPORTABLE_STATE) throw error;
      noteUnportable(spec.calls[Number(detailOf(error))].callee);
      query.release(query.held - held);
    }
  }
}

function* aggregate(
  { spec, takes, gives, partialId }: AggregateSink,
  id: number,
  flow: Flow,
  facts: readonly KeyColumn[],
  { kind, threads }: Route,
  query: Coordinator,
): Job<Batch[]> {
  const { settings, profile } = query;
  const work = workOf(flow);
  const phases = new Phases(query, threads, work);
  const splits = takes === "rows" && gives === "results" && work >= settings.tuning.parallelRows;
  const sets = splits ? distinctSets(spec, settings) : [];
  const apart = new Set(sets.flatMap(({ calls }) => calls));
  const calls = spec.calls.map((call, i) => (apart.has(i) ? { ...call, distinct: false } : call));
  const table = phases.tableFor({ keys: spec.keys, calls }, flow, takes);
  const whole = kind === "rows" ? { ...table, dense: false, passesAll: true } : table;
  const only = (positions: number[], change?: Partial<CallSpec>): GroupTable => ({
    ...whole,
    spec: { keys: spec.keys, calls: positions.map((i) => ({ ...calls[i], ...change })) },
    calls: positions,
  });

  const main = sets.length === 0 ? whole : only([...calls.keys()].filter((i) => !apart.has(i)));
  const values = sets.map(({ args, filter }): GroupTable => {
    const columns = [...spec.keys.keys(), ...args];
    const table = phases.tableFor(
      { keys: columns.map((column) => facts[column]), calls: [] },
      flow,
      takes,
    );
    return { ...table, view: { columns, filter } };
  });
  const reading = phases.partial(
    flow,
    [main, ...values],
    takes,
    sets.length === 0 ? gives : "states",
  );
  const [parts, ...valueParts] = yield* query.metered(partialId, reading, (all) =>
    rowsIn(all.flat().map(({ batch }) => batch)),
  );
  const memory = query.account(OPERATOR);
  memory.set(bytesOfParts([parts, ...valueParts].flat()));
  profile?.note(partialId, threads > 1 ? `${threads} threads` : "1 thread");
  if (spec.keys.length > 0)
    profile?.note(partialId, whole.dense ? "keys index an array" : "keys are looked up");
  if (parts.some(({ content }) => content === "rows"))
    profile?.note(partialId, "passed rows on by key");
  if (sets.length > 0) profile?.note(id, "distinct values were grouped first");

  for (const [i, set] of sets.entries()) {
    const distinct = yield* phases.final(values[i], valueParts[i].splice(0), "states");
    const layout = values[i].view!.columns.map((column) => outputOf(flow)[column]);
    const args = set.args.map((_, k) => spec.keys.length + k);
    const table = {
      ...only(set.calls, { args, filter: undefined }),
      passesRows: false,
      passesAll: false,
    };
    const [counted] = yield* phases.partial(flowOver(distinct, layout), [table], "rows", "states");
    parts.push(...counted);
  }
  const results = yield* phases.final(whole, parts, gives);
  memory.set(results.reduce((sum, batch) => sum + batchBytes(batch), 0));
  return results;
}
