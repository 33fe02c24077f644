import { Grouper, rowRange, type Batch, type DataType } from "../../data";
import type { BoundAggregate } from "../accumulator";
import { gatherAggregate, labelElements, type RowLog } from "./state/gathered";

/** `inner` over each group's distinct rows, in order of first appearance. Null counts once. */
export function distinctAggregate(inner: BoundAggregate): BoundAggregate {
  const { inputs, type, nullable, orderFree } = inner;
  return gatherAggregate(
    { inputs, type, nullable },
    {
      orderFree,
      keepsNulls: true,
      log: (types) => new DistinctLog(types),
      finish({ offsets, columns }) {
        const slots = rowRange(0, offsets.length - 1);
        const accumulator = inner.start();
        accumulator.grow(slots.length);
        accumulator.update(labelElements(offsets, slots), columns);
        return accumulator.finish(slots);
      },
    },
  );
}

class DistinctLog implements RowLog {
  private readonly seen: Grouper;

  constructor(types: readonly DataType[]) {
    this.seen = new Grouper(types.map((type, i) => ({ type, nullable: i > 0 })));
  }

  get bytes(): number {
    return this.seen.bytes;
  }

  append({ columns, length }: Batch): void {
    this.seen.assign(columns, length);
  }

  all(): Batch {
    return { length: this.seen.size, columns: this.seen.keys() };
  }
}
