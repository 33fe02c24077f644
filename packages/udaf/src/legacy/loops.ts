import { canCompile, compile, LoopCache, type DataType, type StructType } from "@foldframe/core";
import type { Cursor } from "./cursor";
import type { MutableAggregationBuffer, Row } from "./row";

/** A legacy aggregate as the engine calls it: always as methods of this object. */
export interface LegacyCode {
  readonly inputSchema: StructType;
  readonly bufferSchema: StructType;
  readonly dataType: DataType;
  readonly deterministic?: boolean;
  readonly initialize: (buffer: MutableAggregationBuffer) => unknown;
  readonly update: (buffer: MutableAggregationBuffer, input: Row) => unknown;
  readonly merge: (into: MutableAggregationBuffer, from: Row) => unknown;
  readonly evaluate: (buffer: Row) => unknown;
}

/** Calls the method with `buffer` on row `slots[i]`, and `other` on row `rows[i]`, or `i`. */
type FoldLoop = (
  code: LegacyCode,
  buffer: Cursor,
  slots: Int32Array,
  other: Cursor,
  rows: Int32Array | null,
  fail: (i: number, thrown: unknown) => unknown,
) => void;

const loops = new LoopCache<object>();

// One loop for each method: V8 inlines it, and the cursor's methods into it, only while the call
// site has seen no other function.
export function foldLoop(
  code: LegacyCode,
  method: "update" | "merge",
  widths: [number, number],
): FoldLoop {
  const [width, otherWidth] = widths;
  if (!canCompile()) {
    return (code, buffer, slots, other, rows, fail) =>
      slots.forEach((slot, i) => {
        [buffer.at, other.at] = [slot * width, (rows?.[i] ?? i) * otherWidth];
        try {
          code[method](buffer, other);
        } catch (thrown) {
          throw fail(i, thrown);
        }
      });
  }
  return loops.get(code[method], `${method} ${widths.join()}`, () =>
    compile(
      `return (code, buffer, slots, other, rows, fail) => {
        let i = 0;
        try {
          for (const count = slots.length; i < count; i++) {
            buffer.at = slots[i] * ${width};
            other.at = ${method === "merge" ? "rows[i]" : "i"} * ${otherWidth};
            code.${method}(buffer, other);
          }
        } catch (thrown) {
          throw fail(i, thrown);
        }
      };`,
      {},
    ),
  );
}
