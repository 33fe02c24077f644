import type { Settings } from "@foldframe/core/base";
import type { Batch, DataType } from "@foldframe/core/data";
import { mapSpecFunctions, type AggregationSpec, type WindowSpec } from "@foldframe/core/engine";
import type { ReplaceFunction } from "@foldframe/core/functions";
import { mapFunctionsOf, type Attribute, type Expression } from "@foldframe/core/plan";

/** What Node does with the rows of one of Spark's partitions. */
export type Work =
  | { readonly kind: "evaluate"; readonly expressions: readonly Expression[] }
  | { readonly kind: "partial" | "final"; readonly spec: AggregationSpec }
  // The first `passed` columns come out again, before those of the calls.
  | { readonly kind: "window"; readonly spec: WindowSpec; readonly passed: number };

export interface Stage {
  readonly work: Work;
  readonly reads: readonly Attribute[];
  readonly gives: readonly DataType[];
  readonly settings: Settings;
}

/** A stage whose functions are packed, with the text of their modules by path. */
export interface PackedStage extends Stage {
  readonly files: readonly (readonly [path: string, text: string])[];
}

/** One stage on one partition. Each method gives the rows that are ready. */
export interface Operator {
  push(batch: Batch): Batch[];
  end(): Batch[];
}

/** `work` with `replace` applied to each user's function in it. */
export function mapWorkFunctions(work: Work, replace: ReplaceFunction): Work {
  if (work.kind === "evaluate") {
    return { ...work, expressions: work.expressions.map((e) => mapFunctionsOf(e, replace)) };
  }
  return { ...work, spec: mapSpecFunctions(work.spec, replace) } as Work;
}
