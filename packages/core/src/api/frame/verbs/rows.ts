import { FoldframeError } from "../../../base";
import { BooleanType, plainEncoder } from "../../../data";
import type { Term } from "../../../planner";
import { literalTerm } from "../column/literal-term";
import { orderTerm } from "../column/term-builder";
import { rowFunctionTerm } from "../dataset/row-function";
import { inputOf, refined, type FrameState } from "../frame-state";
import { requireInteger, requireString } from "../invalid-argument";
import { termOf, termsOf } from "./scope";

export function filterBy(frame: FrameState, condition: Term): FrameState {
  return refined(frame, { kind: "where", input: inputOf(frame), condition });
}

/** `condition` is a column, SQL text or a function of the row. */
export function filter(frame: FrameState, condition: unknown): FrameState {
  if (typeof condition === "string")
    return filterBy(frame, frame.context.parser.parseTerm(condition));
  if (typeof condition !== "function") return filterBy(frame, termOf(frame, condition));
  return filterBy(
    frame,
    rowFunctionTerm(frame, "filter", condition, plainEncoder(BooleanType, true)),
  );
}

export function orderBy(
  frame: FrameState,
  columns: readonly unknown[],
  withinPartitions = false,
): FrameState {
  const keys = termsOf(frame, columns).map(orderTerm);
  if (keys.length === 0) throw new FoldframeError("INVALID_ARGUMENT", "orderBy needs a column.");
  return refined(frame, { kind: "orderBy", input: inputOf(frame), keys, withinPartitions });
}

export function slice(frame: FrameState, part: "limit" | "offset", rows: number): FrameState {
  const count = literalTerm(requireInteger(rows, `The ${part}`));
  return refined(frame, { kind: "limit", input: inputOf(frame), [part]: count });
}

export function dropDuplicates(frame: FrameState, given: readonly unknown[]): FrameState {
  const names = given.flat().map((name) => requireString(name, "The name of a column"));
  const columns = given.length === 0 ? undefined : names;
  return refined(frame, { kind: "distinct", input: inputOf(frame), columns });
}

export function qualify(frame: FrameState, name: string): FrameState {
  return refined(frame, {
    kind: "alias",
    input: inputOf(frame),
    name: requireString(name, "An alias"),
  });
}
