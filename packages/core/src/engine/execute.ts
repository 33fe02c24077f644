import type { Job } from "../base";
import { rowsIn, type Batch, type Table } from "../data";
import type { Side } from "../plan";
import { runAggregate } from "./aggregate/run-aggregate";
import { withFilter } from "./flow/add-filter";
import { flowOver, flowOverTable, type Flow } from "./flow/flow";
import { keyFacts } from "./flow/key-facts";
import { materialize } from "./flow/materialize";
import { holdSide, joinTo, type HeldSide } from "./join/build-join";
import { KeyFilters } from "./join/key-filters";
import { withUnmatched } from "./join/unmatched";
import { runLimit } from "./limit";
import type { JoinStep, PlannedFlow, ResultSource, Sink } from "./physical/physical-plan";
import { runSort } from "./sort/run-sort";
import type { Coordinator } from "./threads/coordinator";
import { runWindow } from "./window/run-window";

/** Runs the pipelines of one query, each before those that wait for it. */
export class PipelineRunner {
  private readonly filters: KeyFilters;
  private readonly shared = new Map<ResultSource, Table>();
  /** The bytes of those, which count until the query ends. */
  private kept = 0;

  constructor(private readonly query: Coordinator) {
    this.filters = new KeyFilters(query.settings);
  }

  /** Runs every pipeline that `planned` waits for, and gives what is then left of it. */
  *prepare(planned: PlannedFlow): Job<Flow> {
    const { query } = this;
    const { steps } = planned;
    // The last join goes first, since its keys may filter the sides of those before it.
    const built = new Map<JoinStep, HeldSide>();
    let flow: Flow | undefined;
    let start = steps.length;
    for (; start > 0 && flow === undefined; start--) {
      const step = steps[start - 1];
      if (step.kind !== "join") continue;
      if (step.first === "own") {
        const own = yield* this.hold(step, "left", {
          ...planned,
          steps: steps.slice(0, start - 1),
        });
        flow = flowOverTable(own.table, own.output);
      }
      const other = yield* this.hold(step, "right", step.other);
      const isEmpty = other.table.length === 0 && (step.type === "inner" || step.type === "semi");
      if (isEmpty) {
        flow = flowOver([], step.output);
        break;
      }
      built.set(step, other);
    }
    const scan = flow ? undefined : planned.scan;
    flow ??= { source: yield* this.source(planned.source), steps: [] };
    for (const step of steps.slice(start)) {
      if (step.kind === "join")
        flow = yield* query.metered(step.id, joinTo(flow, step, built.get(step)!, scan, query));
      else if (step.kind === "filter")
        flow = withFilter(flow, this.filters.filledIn(step), scan, query);
      else {
        const ready: Flow["steps"][number] =
          step.kind === "rank limit" ? { ...step, facts: keyFacts(flow, query.settings) } : step;
        flow = { ...flow, steps: [...flow.steps, ready] };
      }
    }
    return { ...flow, threads: planned.threads };
  }

  private *hold(step: JoinStep, side: Side, planned: PlannedFlow): Job<HeldSide> {
    const held = yield* this.query.metered(
      step.id,
      holdSide(yield* this.prepare(planned), step, side, this.query),
    );
    if ((side === "left") === (step.first === "own")) this.filters.give(step, held);
    return held;
  }

  private *source(source: PlannedFlow["source"]): Job<Flow["source"]> {
    const { query } = this;
    if (source.kind === "union") {
      const flows: Flow[] = [];
      for (const flow of source.flows) flows.push(yield* this.prepare(flow));
      return { ...source, flows };
    }
    if (source.kind !== "result") return source;
    const { id, sink, output } = source;
    if (this.shared.has(source)) return flowOverTable(this.shared.get(source)!, output).source;
    const before = query.held - this.kept;
    const input = yield* this.prepare(source.flow);
    if (sink.kind === "share") {
      const holding = materialize(input, query, query.account("A result that is used twice"));
      this.shared.set(source, yield* query.metered(id, holding, ({ length }) => length));
      this.kept = query.held - before;
      return yield* this.source(source);
    }
    const spent = query.held - this.kept - before;
    const batches = yield* query.metered(id, runSink(sink, source, input, query), rowsIn);
    // What earlier pipelines held for this one no longer counts as memory.
    if (sink.kind !== "unmatched") query.release(spent);
    return flowOver(batches, output).source;
  }
}

function runSink(
  sink: Exclude<Sink, { kind: "share" }>,
  { id, output }: ResultSource,
  input: Flow,
  query: Coordinator,
): Job<Batch[]> {
  switch (sink.kind) {
    case "aggregate":
      return runAggregate(sink, id, input, query);
    case "sort":
      return runSort(sink, output.length, input, query);
    case "window":
      return runWindow(sink, output, input, query);
    case "limit":
      return runLimit(sink, input, query);
    case "unmatched":
      return withUnmatched(input, query);
  }
}
