import { FoldframeError, type Settings } from "../../base";
import { BooleanType, DoubleType, IntegerType, LongType, type DataType } from "../../data";
import type { BoundAggregate } from "../accumulator";
import type { AggregateFunction, Argument, Signature } from "../definition";

const ONE: Argument = { type: IntegerType, nullable: false, label: "1", constant: 1 };

/**
 * Binds `f` where its arguments are not known: to as few columns as it takes, of the first of
 * `types` that it accepts, and to 1 if it needs a constant.
 */
export function bindTypicalCall(
  f: AggregateFunction,
  settings: Settings,
  types: readonly DataType[] = [DoubleType, BooleanType, LongType],
): { signature: Signature; bound: BoundAggregate } {
  const ordered = f.withinGroup === "required";
  const withinGroup = ordered ? [{ ascending: true, nullsFirst: true }] : undefined;
  const length = Math.min(Math.max(f.arity[0], 1), f.arity[1]) + Number(ordered);
  let refusal: unknown;
  for (const type of types) {
    const column = { type, nullable: true, label: "value" };
    for (let constantAt = -1; constantAt < (length > 1 ? length : 0); constantAt++) {
      const args = Array.from({ length }, (_, i) => (i === constantAt ? ONE : column));
      try {
        const signature = { args, withinGroup };
        return { signature, bound: f.bind(signature, settings) };
      } catch (error) {
        if (!(error instanceof FoldframeError)) throw error;
        refusal ??= error;
      }
    }
  }
  throw refusal;
}
