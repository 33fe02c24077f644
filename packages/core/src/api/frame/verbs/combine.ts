import { describeValue, FoldframeError } from "../../../base";
import type { JoinType } from "../../../plan";
import type { SetOperation } from "../../../planner";
import { Column } from "../column/column";
import { inputOf, refined, reshaped, type FrameState } from "../frame-state";
import { requireString } from "../invalid-argument";
import { termOf } from "./scope";

/** Spark's names for the kinds of join. Case and underscores do not matter. */
const JOIN_TYPES = new Map<string, JoinType>([
  ["inner", "inner"],
  ["cross", "inner"],
  ["outer", "full"],
  ["full", "full"],
  ["fullouter", "full"],
  ["left", "left"],
  ["leftouter", "left"],
  ["right", "right"],
  ["rightouter", "right"],
  ["semi", "semi"],
  ["leftsemi", "semi"],
  ["anti", "anti"],
  ["leftanti", "anti"],
]);

/** `on` is a condition, the names of columns that both sides have, or nothing. */
export function join(left: FrameState, right: FrameState, on: unknown, how: string): FrameState {
  const type = JOIN_TYPES.get(String(how).toLowerCase().replaceAll("_", ""));
  if (type === undefined) {
    throw new FoldframeError(
      "UNSUPPORTED_JOIN_TYPE",
      `${describeValue(how)} is not a kind of join. Use inner, left, right, full, semi, anti or cross.`,
    );
  }
  const sides = { kind: "join", type, left: inputOf(left), right: inputOf(right) } as const;
  if (on === undefined) return reshaped(left, sides);
  if (on instanceof Column) return reshaped(left, { ...sides, on: termOf(left, on) });
  const using = [on].flat().map((name) => requireString(name, "The name of a column to join on"));
  return reshaped(left, { ...sides, using });
}

export function setOperation(
  left: FrameState,
  right: FrameState,
  operation: Pick<SetOperation, "kind" | "all" | "byName">,
): FrameState {
  return refined(left, { ...operation, left: inputOf(left), right: inputOf(right) });
}
