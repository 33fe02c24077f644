import { HASH_BITS } from "./wide-hash";

/** Up to this many distinct values, their hashes are kept and the count is exact. */
const MOST_HASHES = 512;

/**
 * Counts distinct hashes in `2 ** precision` bytes, with a relative standard error of
 * `1.04 / sqrt(2 ** precision)`. The state depends only on the set of hashes that it has seen.
 */
export class HyperLogLog {
  constructor(
    private readonly precision: number,
    /** Ascending. Empty once there are registers. */
    public hashes: number[] = [],
    /** For the hashes that start with each index, the latest position of the next 1 bit. */
    public registers: Uint8Array | null = null,
  ) {}

  add(hash: number): void {
    const { hashes, registers } = this;
    if (registers !== null) return this.record(registers, hash);
    let at = 0;
    for (let end = hashes.length; at < end;) {
      const middle = (at + end) >> 1;
      if (hashes[middle] < hash) at = middle + 1;
      else end = middle;
    }
    if (hashes[at] === hash) return;
    hashes.splice(at, 0, hash);
    if (hashes.length > MOST_HASHES) this.dense();
  }

  /** Neither changes `other` nor keeps any of it. */
  merge(other: HyperLogLog): this {
    for (const hash of other.hashes) this.add(hash);
    if (other.registers === null) return this;
    const registers = this.dense();
    other.registers.forEach((rank, i) => (registers[i] = Math.max(registers[i], rank)));
    return this;
  }

  /** Ertl's estimator (arXiv:1702.01284), which needs no table of biases. */
  estimate(): number {
    const { registers } = this;
    if (registers === null) return this.hashes.length;
    const counts = new Float64Array(HASH_BITS - this.precision + 2);
    for (const rank of registers) counts[rank]++;
    let sum = 0;
    for (let rank = counts.length - 1; rank > 0; rank--) sum = (sum + counts[rank]) / 2;
    const size = registers.length;
    sum += size * sigma(counts[0] / size);
    return Math.max(MOST_HASHES + 1, Math.round((size * size) / (2 * Math.LN2 * sum)));
  }

  private dense(): Uint8Array {
    const registers = (this.registers ??= new Uint8Array(2 ** this.precision));
    for (const hash of this.hashes.splice(0)) this.record(registers, hash);
    return registers;
  }

  private record(registers: Uint8Array, hash: number): void {
    const scaled = hash * 2 ** -HASH_BITS * registers.length;
    const index = Math.floor(scaled);
    const rest = (scaled - index) * 2 ** 32;
    const zeros = rest >= 1 ? Math.clz32(rest) : 32 + Math.clz32(rest * 2 ** 32);
    const rank = Math.min(zeros, HASH_BITS - this.precision) + 1;
    if (rank > registers[index]) registers[index] = rank;
  }
}

/** `x + x^2 + 2 x^4 + 4 x^8 + ...`, which corrects for the share `x` of empty registers. */
function sigma(x: number): number {
  let [sum, before] = [x, -1];
  for (let weight = 1; sum !== before; weight *= 2) {
    x *= x;
    [before, sum] = [sum, sum + x * weight];
  }
  return sum;
}
