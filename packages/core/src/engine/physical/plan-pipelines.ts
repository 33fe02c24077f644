import {
  conjunctsOf,
  isDeterministic,
  type Attribute,
  type Expression,
  type Filter,
  type Join,
  type Plan,
  type TableScan,
} from "../../plan";
import { keyColumnsOf } from "../flow/key-facts";
import { buildsLeft, swapKey } from "../join/build-join";
import type { Coordinator } from "../threads/coordinator";
import { expectedWork, isSettled } from "./estimate";
import { filterTests } from "./filter-tests";
import { Operands, projection, sortColumn } from "./operands";
import { outputOf, type PlannedFlow, type Sink } from "./physical-plan";
import { planAggregate } from "./plan-aggregate";
import { planWindow } from "./plan-window";
import { candidateParts, candidateRows } from "./skip-blocks";
import { expectedThreads, pipelineFunctions } from "./thread-count";

/** The physical plan of an optimised logical one: the flow that gives its rows. It runs nothing. */
export function planPipelines(plan: Plan, query: Coordinator): PlannedFlow {
  const planner = new PipelinePlanner(query);
  return planner.settle(planner.flowOf(plan));
}

type Step = PlannedFlow["steps"][number];
/** An operator that has yet to get its id. */
type Draft<Node> = Node extends unknown ? Omit<Node, "id"> : never;

export class PipelinePlanner {
  private ids = 0;

  constructor(readonly query: Coordinator) {}

  flowOf(plan: Plan): PlannedFlow {
    const { output } = plan;
    switch (plan.kind) {
      case "table":
        return this.scan(plan, []);
      case "file":
      case "range":
        return this.from(plan);
      case "union":
        return this.from({ kind: "union", flows: plan.inputs.map((p) => this.flowOf(p)), output });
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
        return this.join(plan);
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

  private scan(plan: TableScan, conditions: readonly Expression[]): PlannedFlow {
    const { table, output } = plan;
    const facts = { length: table.length, columns: keyColumnsOf(table, output) };
    return this.from({
      kind: "memory",
      batches: candidateRows(plan, conditions),
      table: facts,
      output,
    });
  }

  private filter(plan: Filter): PlannedFlow {
    let [conditions, input]: [Expression[], Plan] = [[], plan];
    for (; input.kind === "filter"; input = input.input)
      conditions = [...conjunctsOf(input.condition), ...conditions];
    // A row that is never read would not draw its random number.
    const early = conditions.every(isDeterministic) ? conditions : [];
    const flow =
      input.kind === "table"
        ? this.scan(input, early)
        : input.kind === "window"
          ? planWindow(input, early, this)
          : this.flowOf(input.kind === "file" ? candidateParts(input, early, this.query) : input);
    return this.then(flow, {
      kind: "filter",
      tests: filterTests(conditions),
      output: input.output,
    });
  }

  /** A side whose every row is kept must stream. The sizes do not depend on the number of threads. */
  private join(plan: Join): PlannedFlow {
    const [left, right] = [this.flowOf(plan.left), this.flowOf(plan.right)];
    const free = plan.type === "inner" || plan.type === "full";
    const known = isSettled(left) && isSettled(right);
    const swaps = free
      ? known && buildsLeft(expectedWork(left), expectedWork(right))
      : plan.type === "right";
    const [streamed, other] = swaps ? [right, left] : [left, right];
    const joined = this.then(streamed, {
      kind: "join",
      type: plan.type === "right" ? "left" : plan.type,
      other,
      keys: swaps ? plan.keys.map(swapKey) : plan.keys,
      condition: plan.condition,
      builds: free && !known ? "smaller" : "other",
      output: plan.output,
    });
    return plan.type === "full" ? this.into(joined, { kind: "unmatched" }, plan.output) : joined;
  }
}
