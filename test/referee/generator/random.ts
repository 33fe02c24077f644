/** Seeded choices. The same seed gives the same sequence on every machine. */
export class Random {
  private state: number;

  /** `stream` tells apart the sequences of one seed. */
  constructor(seed: number, stream = 0) {
    this.state = Math.imul(seed, 0x2c1b3c6d) ^ Math.imul(stream + 1, 0x297a2d39);
  }

  /** A whole number from 0 to `bound - 1`. */
  below(bound: number): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % bound;
  }

  chance(probability: number): boolean {
    return this.below(1000) < probability * 1000;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** From `least` to `most` results of `make`. */
  several<Item>(least: number, most: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, i) => make(i));
  }

  /** `text`, or nothing. */
  maybe(probability: number, text: () => string): string {
    return this.chance(probability) ? text() : "";
  }
}
