import { compareValues } from "./compare";
import { hashValue } from "./hash";
import { LargeMap } from "./large-map";
import type { Value } from "./value";

/** Numbers the distinct values of one type from 0, telling them apart as `compareValues` does. */
export class ValueIndex {
  readonly values: Value[] = [];
  // A Map's own equality is Spark's for all but objects: NaN equals NaN, and -0.0 equals 0.0.
  private readonly simple = new LargeMap<Value, number>();
  private readonly byHash = new LargeMap<number, number[]>();

  constructor(values: Iterable<Value> = []) {
    for (const value of values) this.add(value);
  }

  has(value: Value): boolean {
    return this.indexOf(value) !== undefined;
  }

  /** The number of `value`, which it is given now if it is new. */
  add(value: Value): number {
    const known = this.indexOf(value);
    if (known !== undefined) return known;
    const index = this.values.push(value) - 1;
    if (typeof value !== "object") this.simple.set(value, index);
    else {
      const hash = hashValue(value);
      if (!this.byHash.get(hash)?.push(index)) this.byHash.set(hash, [index]);
    }
    return index;
  }

  private indexOf(value: Value): number | undefined {
    if (typeof value !== "object") return this.simple.get(value);
    const candidates = this.byHash.get(hashValue(value));
    return candidates?.find((index) => compareValues(this.values[index], value) === 0);
  }
}
