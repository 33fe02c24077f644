import {
  Scratch,
  selectAll,
  selectedRows,
  type Batch,
  type Reuse,
  type Selection,
} from "../../data";
import {
  columnFinder,
  compileExpression,
  isColumnPath,
  type Attribute,
  type Evaluation,
  type Reading,
  positionOf,
  referencesIn,
  type Slice,
  type TaskContext,
} from "../../plan";
import { prober } from "../join/probe";
import type { ProjectStep } from "../physical/physical-plan";
import { addToMeter } from "../threads/profile";
import { openRankLimit } from "../window/rank-limit";
import { expandBatch } from "./expand";
import { exploder } from "./explode";
import { openFilter } from "./filter";
import { UNLISTED, type Flow } from "./flow";
import { meteredFilter, meteredItems, meteredStep } from "./metering";
import { workOf } from "./properties";
import { formatOf, readSource } from "./read-source";
import { sharesWithin } from "./slices";

/** Below this many rows, an expression is not worth a loop of its own. */
const FEW_ROWS = 512;

/** Stands for a batch in which no row is left. It has no columns. */
const NO_ROWS: Batch = { length: 0, columns: [] };

/** The rows of a slice, in order. An empty batch now and then keeps each step of a reader short. */
export type FlowReader = (slice: Slice) => Generator<Batch, void>;

/** A prepared step gives one selection for each that it gets, or any number. */
export type StepRunner = (selection: Selection) => Selection | Iterable<Selection>;

/** Prepares `flow` on this thread, to be read slice by slice. */
export function openFlow(flow: Flow, context: TaskContext, reading: Reading = {}): FlowReader {
  const filter = scanFilter(flow, context, reading);
  const read = openSource(flow.source, context, {
    ...reading,
    filter: inTurn(filter, reading.filter),
  });
  const through = openSteps(flow, context, reading, filter ? 1 : 0);
  return (slice) => through(read(slice));
}

/** Prepares the steps of `flow` from `first` on, for batches that have been through those before. */
export function openSteps(
  flow: Flow,
  context: TaskContext,
  reading: Reading = {},
  first = 0,
): (batches: Iterable<Batch>) => Generator<Batch, void> {
  const how = evaluationOf(flow, context, reading);
  const steps = flow.steps.slice(first).map((step, i) => {
    const run = openStep(step, (flow.steps[first + i - 1] ?? flow.source).output, how);
    return context.meters && step.id !== UNLISTED ? meteredStep(run, step.id, context.meters) : run;
  });
  const dense = densifier(how);

  return (batches) => pushAll(batches, steps, dense);
}

function evaluationOf(flow: Flow, { settings }: TaskContext, { reuse }: Reading): Evaluation {
  const few = workOf(flow) < Math.min(FEW_ROWS, settings.tuning.batchRows);
  return {
    settings,
    reuse: few ? undefined : reuse,
    plain: few && flow.steps.every(({ kind }) => kind !== "explode"),
  };
}

/** The first step, if it is a filter that the scan can run before it decodes the other columns. */
function scanFilter(flow: Flow, context: TaskContext, reading: Reading): Reading["filter"] {
  const [{ source }, [step], { meters }] = [flow, flow.steps, context];
  if (
    source.kind !== "file" ||
    step?.kind !== "filter" ||
    !formatOf(source.source, context).filters
  )
    return undefined;
  const columns = referencesIn(step.tests.map(({ condition }) => condition));
  const keep = openFilter(step, source.output, evaluationOf(flow, context, reading));
  return {
    reads: [...columns].map((column) => positionOf(column, source.output)),
    keep: meters ? meteredFilter(keep, step.id, source.id, meters) : keep,
  };
}

function inTurn(first: Reading["filter"], second: Reading["filter"]): Reading["filter"] {
  if (!first || !second) return first ?? second;
  return {
    reads: [...first.reads, ...second.reads],
    keep: (selection) => second.keep(first.keep(selection)),
  };
}

type Densifier = (selection: Selection) => Batch;

function* pushAll(
  batches: Iterable<Batch>,
  steps: readonly StepRunner[],
  dense: Densifier,
): Generator<Batch, void> {
  for (const batch of batches) yield* push(selectAll(batch), steps, 0, dense);
}

/** What `given` becomes in the steps from `first` on. */
function* push(
  given: Selection,
  steps: readonly StepRunner[],
  first: number,
  dense: Densifier,
): Generator<Batch, void> {
  let selection = given;
  for (let i = first; i < steps.length && selection.length > 0; i++) {
    const next = steps[i](selection);
    if (!("batch" in next)) {
      for (const part of next) yield* push(part, steps, i + 1, dense);
      return;
    }
    selection = next;
  }
  yield selection.length > 0 ? dense(selection) : NO_ROWS;
}

function openSource(
  source: Flow["source"],
  context: TaskContext,
  reading: Reading,
): (slice: Slice) => Iterable<Batch> {
  const { meters } = context;
  if (source.kind === "union") {
    const [works, readers] = [source.flows.map(workOf), [] as FlowReader[]];
    return function* (slice) {
      for (const [i, share] of sharesWithin(works, slice)) {
        for (const batch of (readers[i] ??= openFlow(source.flows[i], context, reading))(share)) {
          if (meters) addToMeter(meters, source.id, batch.length, 0);
          yield batch;
        }
      }
    };
  }
  const scratch = new Scratch(reading);
  return (slice) => {
    const batches = readSource(source, slice, reading, context, scratch);
    return meters && source.id !== UNLISTED ? meteredItems(batches, source.id, meters) : batches;
  };
}

function openStep(
  step: Flow["steps"][number],
  layout: readonly Attribute[],
  how: Evaluation,
): StepRunner {
  switch (step.kind) {
    case "filter":
      return openFilter(step, layout, how);
    case "rank limit":
      return openRankLimit(step);
    case "project":
      return openProjection(step, layout, how);
    case "probe":
      return prober(step, layout, how);
    case "explode":
      return exploder(step, layout, how);
    case "expand": {
      const dense = densifier(how);
      return function* (selection) {
        for (const batch of expandBatch(dense(selection), step)) yield selectAll(batch);
      };
    }
  }
}

/** One that only picks columns keeps the selection, and touches no row. */
function openProjection(
  { expressions }: ProjectStep,
  layout: readonly Attribute[],
  how: Evaluation,
): StepRunner {
  if (expressions.every(isColumnPath)) {
    const finders = expressions.map((path) => columnFinder(path, layout));
    return ({ batch, rows, length }) => ({
      batch: { length: batch.length, columns: finders.map((find) => find(batch)) },
      rows,
      length,
    });
  }
  const evaluators = expressions.map((expression) => compileExpression(expression, layout, how));
  return (selection) =>
    selectAll({
      length: selection.length,
      columns: evaluators.map((evaluate) => evaluate(selection)),
    });
}

/** Copies the selected rows out of their batch. */
function densifier(reuse: Reuse): Densifier {
  const scratches: Scratch[] = [];
  return (selection) => {
    if (selection.rows === null) return selection.batch;
    const columns = selection.batch.columns.map((column, i) =>
      selectedRows(selection, column, (scratches[i] ??= new Scratch(reuse))),
    );
    return { length: selection.length, columns };
  };
}
