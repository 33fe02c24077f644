import { inputOf, refined, type FrameState } from "../frame-state";
import { requireInteger, requireString } from "../invalid-argument";
import { termsOf } from "./scope";

/** Spark's hints for joins, and those that take a number of partitions and columns. */
const FOR_JOINS = [
  "broadcast",
  "broadcastjoin",
  "mapjoin",
  "merge",
  "shuffle_merge",
  "mergejoin",
  "shuffle_hash",
  "shuffle_replicate_nl",
];
const FOR_PARTITIONS = ["coalesce", "repartition", "repartition_by_range", "rebalance"];

/** As in Spark, an unknown hint changes nothing. */
export function hint(
  frame: FrameState,
  given: unknown,
  parameters: readonly unknown[],
): FrameState {
  const name = requireString(given, "The name of a hint").toLowerCase();
  const input = inputOf(frame);
  if (!FOR_PARTITIONS.includes(name))
    return FOR_JOINS.includes(name)
      ? refined(frame, { kind: "hint", input, name, keys: [] })
      : frame;
  const counts = typeof parameters[0] === "number" || name === "coalesce";
  const partitions = counts
    ? requireInteger(parameters[0], "The number of partitions", 1)
    : undefined;
  const keys = termsOf(frame, parameters.slice(Number(counts)));
  return refined(frame, { kind: "hint", input, name, partitions, keys });
}
