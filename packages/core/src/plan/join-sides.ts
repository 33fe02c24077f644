import type { JoinKey, JoinType } from "./plan";

export type Side = "left" | "right";

export const SIDES = ["left", "right"] as const;

export function opposite(side: Side): Side {
  return side === "left" ? "right" : "left";
}

export function swapKey({ left, right, nullSafe }: JoinKey): JoinKey {
  return { left: right, right: left, nullSafe };
}

/** Whether a row of `side` that has no partner makes no difference to the result. */
export function dropsUnmatched(type: JoinType, side: Side): boolean {
  return type !== "full" && type !== side && (type !== "anti" || side === "right");
}

/** Whether the columns of `side` are null beside a row of the other that has no partner. */
export function isPadded(type: JoinType, side: Side): boolean {
  return type === "full" || type === opposite(side);
}
