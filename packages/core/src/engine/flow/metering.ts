// Counts the rows and the time of a flow's operators, for `explain("analyze")`.

import type { Meter, RowFilter } from "../../plan";
import { addToMeter } from "../threads/profile";
import type { StepRunner } from "./read-flow";

export function meteredStep(run: StepRunner, id: number, meters: Map<number, Meter>): StepRunner {
  return (selection) => {
    const began = performance.now();
    const next = run(selection);
    addToMeter(meters, id, "batch" in next ? next.length : 0, performance.now() - began);
    return "batch" in next ? next : meteredItems(next, id, meters);
  };
}

export function* meteredItems<Item extends { length: number }>(
  items: Iterable<Item>,
  id: number,
  meters: Map<number, Meter>,
): Iterable<Item> {
  let began = performance.now();
  for (const item of items) {
    addToMeter(meters, id, item.length, performance.now() - began);
    yield item;
    began = performance.now();
  }
}

/** For a filter that runs inside a scan, whose own meter sees too few rows and too much time. */
export function meteredFilter(
  keep: RowFilter,
  id: number,
  scanId: number,
  meters: Map<number, Meter>,
): RowFilter {
  return (selection) => {
    const began = performance.now();
    const kept = keep(selection);
    const millis = performance.now() - began;
    addToMeter(meters, id, kept.length, millis);
    addToMeter(meters, scanId, selection.length - kept.length, -millis);
    return kept;
  };
}
