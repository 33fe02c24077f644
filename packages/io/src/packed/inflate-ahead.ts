import { Worker } from "node:worker_threads";
import { sharedBuffer } from "@foldframe/core/data";
import { inflater } from "./inflater";

const SLOTS = 8;
const SLOT_BYTES = 2 ** 19;
/** Either side gives the other up after this long. */
const PATIENCE_MILLIS = 10_000;

// The words that both threads share. The size of each slot's content follows them.
const [FILLED, EMPTIED, SIZES] = [0, 1, 2];
/** In either count: that side has stopped. */
const STOPPED = -1;

// This text runs in a thread of its own, which must start at once, so it loads nothing of ours.
const script = (): string => `
const fs = require("node:fs");
const { name, words, ring } = require("node:worker_threads").workerData;
const tell = (filled) => (Atomics.store(words, ${FILLED}, filled), Atomics.notify(words, ${FILLED}));
try {
  const file = fs.openSync(name, "r");
  const read = (target, at, length) => fs.readSync(file, target, at, length, null);
  const text = (${inflater.toString()})(require("node:zlib"), { read }, (reason) => { throw reason; });
  for (let filled = 0, size = ${SLOT_BYTES}; size === ${SLOT_BYTES}; tell(++filled)) {
    for (let emptied; (emptied = Atomics.load(words, ${EMPTIED})) < 0 || filled - emptied >= ${SLOTS}; ) {
      if (emptied < 0 || Atomics.wait(words, ${EMPTIED}, emptied, ${PATIENCE_MILLIS}) === "timed-out") throw "idle";
    }
    const at = (filled % ${SLOTS}) * ${SLOT_BYTES};
    size = 0;
    for (let count = 1; count > 0 && size < ${SLOT_BYTES}; size += count) {
      count = text.read(ring, at + size, ${SLOT_BYTES} - size);
    }
    words[${SIZES} + (filled % ${SLOTS})] = size;
  }
} catch {
  tell(${STOPPED});
}`;

/** A thread that inflates a file from its start, a little ahead of this one. */
export class InflateAhead {
  private readonly words = new Int32Array(new SharedArrayBuffer(4 * (SIZES + SLOTS)));
  private readonly ring = Buffer.from(sharedBuffer(SLOTS * SLOT_BYTES));

  constructor(name: string) {
    const workerData = { name, words: this.words, ring: this.ring };
    try {
      new Worker(script(), { eval: true, execArgv: [], workerData })
        .on("error", () => undefined)
        .unref();
    } catch {
      this.words[FILLED] = STOPPED;
    }
  }

  get isRunning(): boolean {
    return Atomics.load(this.words, FILLED) > 0;
  }

  /**
   * Some of the text from `offset`, which never falls: none at its end. They last until the next
   * call. Gives `undefined` if the thread has stopped, as it does at a fault in the file.
   */
  bytesAt(offset: number): Buffer | undefined {
    const { words, ring } = this;
    const slot = Math.floor(offset / SLOT_BYTES);
    this.tell(slot);
    for (let filled; (filled = Atomics.load(words, FILLED)) <= slot;) {
      if (
        filled === STOPPED ||
        Atomics.wait(words, FILLED, filled, PATIENCE_MILLIS) === "timed-out"
      )
        return undefined;
    }
    const start = (slot % SLOTS) * SLOT_BYTES;
    return ring.subarray(start + (offset % SLOT_BYTES), start + words[SIZES + (slot % SLOTS)]);
  }

  stop(): void {
    this.tell(STOPPED);
  }

  private tell(emptied: number): void {
    if (Atomics.exchange(this.words, EMPTIED, emptied) !== emptied)
      Atomics.notify(this.words, EMPTIED);
  }
}
