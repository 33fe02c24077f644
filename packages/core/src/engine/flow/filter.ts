import type { Settings } from "../../base";
import { sharedBuffer } from "../../data";
import {
  compileFilter,
  entryColumns,
  MOST_OUTCOMES,
  positionOf,
  type Attribute,
  type Evaluation,
  type RowFilter,
} from "../../plan";
import type { FilterStep } from "../physical/physical-plan";
import type { Flow } from "./flow";
import { workOf } from "./properties";

/** The order of the tests is looked at again after this many batches. */
const BATCHES_IN_ROUND = 4;

interface Test {
  readonly keep: RowFilter;
  /** Tests of one stage may change places. */
  readonly stage: number;
  /** Since the start, with each round counting half as much as the next. */
  millis: number;
  dropped: number;
}

/**
 * Narrows a selection by each test in turn, first those that have dropped rows most cheaply. The
 * order shows in no result, since a test that can fail or that draws random numbers keeps its place.
 */
export function openFilter(
  step: FilterStep,
  layout: readonly Attribute[],
  how: Evaluation,
): RowFilter {
  let stage = 0;
  const tests = step.tests.map(({ condition, movable, outcomes }, i): Test => {
    if (!movable || !step.tests[i - 1]?.movable) stage++;
    return { keep: compileFilter(condition, layout, how, outcomes), stage, millis: 0, dropped: 0 };
  });
  if (tests.length === 1) return tests[0].keep;
  let batches = 0;
  return (given) => {
    if (++batches % BATCHES_IN_ROUND === 0) reorder(tests);
    let selection = given;
    for (let i = 0, began = performance.now(); i < tests.length && selection.length > 0; i++) {
      const { length } = selection;
      selection = tests[i].keep(selection);
      const ended = performance.now();
      tests[i].millis += ended - began;
      tests[i].dropped += length - selection.length;
      began = ended;
    }
    return selection;
  };
}

function reorder(tests: Test[]): void {
  const price = ({ millis, dropped }: Test): number =>
    dropped > 0 ? millis / dropped : Number.MAX_VALUE;
  tests.sort((a, b) => a.stage - b.stage || price(a) - price(b));
  for (const test of tests) [test.millis, test.dropped] = [test.millis / 2, test.dropped / 2];
}

/** `step` after `flow`, with memory in which threads tell each other which strings pass. */
export function withSharedOutcomes(step: FilterStep, flow: Flow, settings: Settings): FilterStep {
  const { source } = flow;
  const table = source.kind === "memory" && flow.steps.length === 0 ? source.table : undefined;
  if (table === undefined || table.length <= settings.tuning.batchRows) return step;
  const tests = step.tests.map((test) => {
    const [column, ...others] = entryColumns(test.condition, { settings }) ?? [];
    if (column?.kind !== "attribute" || column.type.kind !== "string" || others.length > 0)
      return test;
    const keys = table.columns[positionOf(column, source.output)].domain!.max + 2;
    const pays = keys > settings.tuning.batchRows && keys <= Math.min(MOST_OUTCOMES, workOf(flow));
    return pays ? { ...test, outcomes: new Uint8Array(sharedBuffer(keys), 0, keys) } : test;
  });
  return { ...step, tests };
}
