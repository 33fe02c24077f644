import { memoryLimitError, type Settings } from "../../base";
import type { BadRecords, MemoryAccount, Meter, Runtime, TaskContext } from "../../plan";

const MEMORY = 0;
const WORK = 1;

/** The totals of one query, in memory that all its threads share. */
export type Counters = BigInt64Array;

export function newCounters(shared = true): Counters {
  return shared ? new BigInt64Array(new SharedArrayBuffer(16)) : new BigInt64Array(2);
}

export function workDone(counters: Counters): number {
  return Number(Atomics.load(counters, WORK));
}

/** Counts an operator's bytes in the total of `counters`, and tells `onChange` of each step. */
export function openAccount(
  counters: Counters,
  operator: string,
  limit: number,
  onChange?: (bytes: number) => void,
): MemoryAccount {
  let own = 0;
  const add = (bytes: number): void => {
    const change = Math.round(bytes);
    if (change === 0) return;
    own += change;
    onChange?.(change);
    const total = Number(Atomics.add(counters, MEMORY, BigInt(change))) + change;
    if (change > 0 && total > limit) throw memoryLimitError(operator, limit);
  };
  return { operator, add, set: (bytes) => add(bytes - own) };
}

/** The context of one thread in a task, or of the coordinator of a query. */
export class CountingContext implements TaskContext {
  readonly badRecords: BadRecords[] = [];
  /** The bytes in all its accounts. */
  held = 0;

  constructor(
    readonly settings: Settings,
    readonly runtime: Runtime,
    readonly counters: Counters = newCounters(),
    readonly meters?: Map<number, Meter>,
  ) {}

  account(operator: string): MemoryAccount {
    return openAccount(
      this.counters,
      operator,
      this.settings.memoryLimit,
      (bytes) => (this.held += bytes),
    );
  }

  advance(work: number): void {
    Atomics.add(this.counters, WORK, BigInt(Math.round(work)));
  }

  /** Keeps one entry a format: the total count, and the first record. */
  reportBadRecords(records: BadRecords): void {
    const at = this.badRecords.findIndex(({ format }) => format === records.format);
    if (at < 0) this.badRecords.push(records);
    else {
      const earlier = this.badRecords[at];
      this.badRecords[at] = { ...earlier, count: earlier.count + records.count };
    }
  }

  /** Empties every account, or takes off the `bytes` of some that will not be used again. */
  release(bytes = this.held): void {
    Atomics.sub(this.counters, MEMORY, BigInt(bytes));
    this.held -= bytes;
  }
}
