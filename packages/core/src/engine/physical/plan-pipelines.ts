import {
  conjunctsOf,
  inputsOf,
  isDeterministic,
  opposite,
  swapKey,
  type Attribute,
  type Expression,
  type FileScan,
  type Filter,
  type Plan,
  type TableScan,
} from "../../plan";
import { Estimator } from "../../planner";
import { fileBounds } from "../flow/read-source";
import type { Coordinator } from "../threads/coordinator";
import { isSettled } from "./estimate";
import { filterTests, slotOf } from "./filter-tests";
import { JoinStrategies, type PlannedJoin } from "./join-strategy";
import { rangeBounds } from "./range-bounds";
import { Operands, projection, sortColumn } from "./operands";
import { outputOf, type PlannedFlow, type Sink } from "./physical-plan";
import { planAggregate } from "./plan-aggregate";
import { planWindow } from "./plan-window";
import { candidatesOf } from "./skip-blocks";
import { expectedThreads, pipelineFunctions } from "./thread-count";

/**
 * The physical plan of an optimised logical one: the flow that gives its rows. It runs nothing.
 * `estimates` gets the rows expected of each operator, by its id.
 */
export function planPipelines(
  plan: Plan,
  query: Coordinator,
  estimates?: Map<number, number>,
): PlannedFlow {
  return new PipelinePlanner(query, estimates).whole(plan);
}

type Step = PlannedFlow["steps"][number];
/** An operator that has yet to get its id. */
type Draft<Node> = Node extends unknown ? Omit<Node, "id"> : never;

export class PipelinePlanner {
  private ids = 0;

  private readonly shared = new Map<Plan, PlannedFlow>();
  private readonly estimator: Estimator;
  private readonly strategies: JoinStrategies;

  constructor(
    readonly query: Coordinator,
    private readonly estimates?: Map<number, number>,
  ) {
    this.estimator = new Estimator(query.settings, (source, column) =>
      fileBounds(source, column, query),
    );
    this.strategies = new JoinStrategies(this.estimator);
  }

  /** For a query, or a part that it shares. */
  whole(plan: Plan): PlannedFlow {
    return this.settle(this.flowOf(this.strategies.withFilters(plan)));
  }

  flowOf(plan: Plan): PlannedFlow {
    const flow = this.translate(plan);
    if (plan.kind !== "project" && inputsOf(plan).length > 0)
      this.estimates?.set((flow.steps.at(-1) ?? flow.source).id, this.estimator.of(plan).rows);
    return flow;
  }

  private translate(plan: Plan): PlannedFlow {
    const { output } = plan;
    switch (plan.kind) {
      case "table":
      case "file":
        return this.scan(plan, []);
      case "range":
        return this.from(plan);
      case "shared": {
        const part = plan.plan;
        if (!this.shared.has(part))
          this.shared.set(part, this.into(this.whole(part), { kind: "share" }, part.output));
        return this.columns(this.shared.get(part)!, output);
      }
      case "union":
        return this.from({ kind: "union", flows: plan.inputs.map((p) => this.flowOf(p)), output });
      case "hint":
        return this.flowOf(plan.input);
      case "filter":
        return this.filter(plan);
      case "project":
        return this.then(this.flowOf(plan.input), {
          kind: "project",
          expressions: plan.expressions,
          output,
        });
      case "explode": {
        const { input, ...step } = plan;
        return this.then(this.flowOf(input), step);
      }
      case "limit":
        return this.into(
          this.flowOf(plan.input),
          { kind: "limit", offset: plan.offset, limit: plan.limit },
          output,
        );
      case "sort": {
        const operands = new Operands(plan.input.output);
        const keys = plan.keys.map((key) => sortColumn(key, operands));
        const sink = {
          kind: "sort",
          keys,
          limit: plan.limit ?? Infinity,
          written: plan.keys,
        } as const;
        return this.into(this.columns(this.flowOf(plan.input), operands.expressions), sink, output);
      }
      case "window":
        return planWindow(plan, [], this);
      case "aggregate":
        return planAggregate(plan, this);
      case "join":
        return this.join(this.strategies.of(plan));
    }
  }

  newId(): number {
    return ++this.ids;
  }

  then(flow: PlannedFlow, step: Draft<Step>): PlannedFlow {
    return { ...flow, steps: [...flow.steps, { ...step, id: this.newId() }] };
  }

  /** `flow` as exactly these columns, for a sink that wants its operands side by side. */
  columns(flow: PlannedFlow, expressions: readonly Expression[]): PlannedFlow {
    const step = projection(outputOf(flow), expressions);
    return step ? this.then(flow, step) : flow;
  }

  /** Ends a pipeline, and starts the one that reads its output. */
  into(flow: PlannedFlow, sink: Sink, output: readonly Attribute[]): PlannedFlow {
    return this.from({ kind: "result", flow: this.settle(flow, sink), sink, output });
  }

  /** Says how many threads share `flow`, if that is known before anything runs. */
  settle(flow: PlannedFlow, sink?: Sink): PlannedFlow {
    // A user's states may have been made on one thread, in a form that cannot be posted.
    const merges = sink?.kind === "aggregate" && sink.takes === "states";
    if (merges && pipelineFunctions(flow, sink).length > 0) return { ...flow, threads: 1 };
    return isSettled(flow) ? { ...flow, threads: expectedThreads(flow, this.query) } : flow;
  }

  private from(source: Draft<PlannedFlow["source"]>): PlannedFlow {
    return { source: { ...source, id: this.newId() }, steps: [] };
  }

  private scan(scan: TableScan | FileScan, conditions: readonly Expression[]): PlannedFlow {
    return { ...this.from(candidatesOf(scan, conditions, this.query)), scan };
  }

  private filter(plan: Filter): PlannedFlow {
    let [conditions, input]: [Expression[], Plan] = [[], plan];
    for (; input.kind === "filter"; input = input.input)
      conditions = [...conjunctsOf(input.condition), ...conditions];
    if (conditions.some((test) => test.kind === "literal" && test.value !== true))
      return this.from({ kind: "memory", batches: [], output: input.output });
    // A range reads nothing, so a join's keys would spare it nothing.
    if (input.kind === "range")
      conditions = conditions.filter((test) => slotOf(test) === undefined);
    // A row that is never read would not draw its random number.
    const early = conditions.every(isDeterministic) ? conditions : [];
    const flow =
      input.kind === "table" || input.kind === "file"
        ? this.scan(input, early)
        : input.kind === "window"
          ? planWindow(input, early, this)
          : this.flowOf(input);
    if (conditions.length === 0) return flow;
    return this.then(flow, {
      kind: "filter",
      tests: filterTests(conditions),
      output: input.output,
    });
  }

  private join(plan: PlannedJoin): PlannedFlow {
    const { builds, condition, output } = plan;
    const [streamed, built] = [plan[opposite(builds)], plan[builds]];
    const joined = this.then(this.flowOf(streamed), {
      kind: "join",
      type: plan.type === "right" ? "left" : plan.type,
      other: this.flowOf(built),
      keys: builds === "left" ? plan.keys.map(swapKey) : plan.keys,
      condition,
      bounds: rangeBounds(condition, streamed.output, built.output),
      first: plan.first === builds ? "other" : "own",
      filters: plan.filters,
      output,
    });
    return plan.type === "full" ? this.into(joined, { kind: "unmatched" }, output) : joined;
  }
}
