import { FoldframeError } from "@foldframe/core/base";
import type { MemoryAccount } from "@foldframe/core/plan";
import { Kernels, Workspace } from "@foldframe/io";
import { check } from "./damage";
import type { ViewClass } from "./decode/buffers";

/** The functions of `../assembly`, which says what they do. They take addresses and sizes. */
type Kernel =
  | `${"compress" | "expand"}${"Lz4" | "Snappy"}`
  | `read${"Codes" | "Deltas" | "Levels" | "Strings"}`
  | `write${"Runs" | "Strings"}`
  | "findDistinct"
  | "joinPrefixes"
  | "lookUp"
  | "markPresent"
  | "spreadOffsets"
  | "sumLengths"
  | "unsplit";
type Exports = Record<Kernel, (...args: number[]) => number> & {
  spread(
    from: number,
    size: number,
    flags: number,
    count: number,
    to: number,
    filler: bigint,
  ): void;
};

const KERNELS = new Kernels<Exports>(() =>
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  Buffer.from(require("../build/kernels.cjs") as string, "base64"),
);

/** Kernels may run this far past the end of what they read and write. */
const SPARE = 64;
const FIRST_BYTES = 2 ** 24;
const MOST_KEPT = 2 ** 27;
const MOST_BYTES = 2 ** 31 - 2 ** 16;

let space: Workspace | undefined;

/**
 * Hands out the thread's memory for the work on one page, until the next arena is made. `take` may
 * move all of it: addresses stay right, but get `kernels` and views only afterwards.
 */
export class Arena {
  private used = SPARE;

  constructor(private readonly account?: MemoryAccount) {
    if (space === undefined || space.bytes.length > MOST_KEPT) space = new Workspace(FIRST_BYTES);
  }

  get kernels(): Exports {
    return space!.run(KERNELS);
  }

  /** The address of `size` bytes of any content. */
  take(size: number): number {
    check(size >= 0, "a size is negative");
    const at = this.used;
    const end = at + Math.ceil(size / 16) * 16 + SPARE;
    if (end > MOST_BYTES) {
      const detail =
        "One page of a column takes more than 2 GiB, or is damaged. Write smaller pages.";
      throw new FoldframeError("COLLECTION_SIZE_LIMIT_EXCEEDED", detail);
    }
    this.account?.set(end);
    if (end > space!.bytes.length) {
      const old = this.bytes(0, at);
      space = new Workspace(Math.min(MOST_BYTES, 3 * end));
      space.bytes.set(old);
    }
    this.used = end;
    return at;
  }

  /** The address of a copy of `data`. */
  put({ buffer, byteOffset, byteLength }: ArrayBufferView): number {
    const at = this.take(byteLength);
    space!.bytes.set(new Uint8Array(buffer, byteOffset, byteLength), at);
    return at;
  }

  bytes(at: number, size: number): Buffer {
    return space!.bytes.subarray(at, at + size);
  }

  view<View>(Class: ViewClass<View>, at: number, length: number): View {
    return new Class(space!.bytes.buffer, at, length);
  }
}

/** Some bytes in an arena. */
export interface Span {
  readonly at: number;
  readonly end: number;
}
