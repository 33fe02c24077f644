import { isUtf8 } from "node:buffer";
import { Annex } from "./fast/annex";
import type { ByteSource } from "./input-file";

/** How far past `end` a scanner may read. The first bytes there are zeros, which stop it. */
const WINDOW_PADDING = 128;
const ZEROS = 8;

/** The memory of closed windows. */
const spares: Pick<ByteWindow, "bytes" | "view" | "annex">[] = [];
const MAX_SPARES = 4;
const MAX_SPARE_BYTES = 2 ** 23;

/** As under `--jitless`, or under a limit on address space, of which WebAssembly reserves much. */
let lacksKernels = false;

/** The part of a text that is in memory. It slides forward, and grows for a long record. */
export class ByteWindow {
  bytes: Buffer;
  view: DataView;
  /** Once kernels have been used, `bytes` lie at the start of their memory, and this after them. */
  annex: Annex | undefined;
  /** How many of `bytes` are text. */
  end = 0;
  /** Whether the text stops at `end`. */
  atEnd = false;
  /** True when every whole character in the window is known to be valid UTF-8. */
  valid = true;

  /** `base` is the offset in the text of `bytes[0]`, where `source` stands at first. */
  constructor(
    private readonly source: ByteSource,
    public base: number,
    public capacity: number,
  ) {
    const spare = spares.pop();
    this.bytes = spare?.bytes ?? Buffer.allocUnsafeSlow(0);
    this.view = spare?.view ?? new DataView(this.bytes.buffer);
    this.annex = spare?.annex;
    this.reserve();
    this.bytes.fill(0, 0, ZEROS);
  }

  /**
   * Drops the bytes before `keep`, so that every position falls by `keep`, and reads more. The
   * window doubles when it is mostly kept: reading a record again each time costs O(n) in all.
   */
  slide(keep: number): void {
    const kept = this.bytes.subarray(keep, this.end);
    if (kept.length * 2 > this.capacity) this.capacity *= 2;
    this.reserve();
    const { bytes, capacity } = this;
    bytes.set(kept);
    this.base += keep;
    let end = kept.length;
    while (end < capacity && !this.atEnd) {
      const count = this.source.read(bytes, end, capacity - end);
      end += count;
      this.atEnd = count === 0;
    }
    this.end = end;
    bytes.fill(0, end, end + ZEROS);
    // The last character may be cut in two. A record that holds it is not whole yet either.
    if (!this.atEnd) while (end > 0 && bytes[end - 1] >= 0x80) end--;
    this.valid = isUtf8(bytes.subarray(0, end));
  }

  /** Whether the bytes from `start` up to `end`, which is an ASCII byte, are valid UTF-8. */
  isValid(start: number, end: number): boolean {
    return this.valid || isUtf8(this.bytes.subarray(start, end));
  }

  /** Moves the text to where kernels can read it. Gives nothing where they cannot run. */
  forKernels(): Annex | undefined {
    if (this.annex === undefined && !lacksKernels) {
      const text = this.bytes.subarray(0, this.end + ZEROS);
      this.allocate(true);
      this.bytes.set(text);
    }
    return this.annex;
  }

  /** Call it once. The bytes then belong to the next window. */
  close(): void {
    const { bytes, view, annex } = this;
    if (spares.length < MAX_SPARES && bytes.length < MAX_SPARE_BYTES)
      spares.push({ bytes, view, annex });
    this.source.close();
  }

  private reserve(): void {
    if (this.bytes.length < this.capacity + WINDOW_PADDING) this.allocate(this.annex !== undefined);
  }

  private allocate(forKernels: boolean): void {
    const size = this.capacity + WINDOW_PADDING;
    try {
      this.annex = forKernels ? new Annex(size) : undefined;
    } catch {
      [this.annex, lacksKernels] = [undefined, true];
    }
    this.bytes = this.annex?.space.bytes.subarray(0, size) ?? Buffer.allocUnsafeSlow(size);
    this.view = new DataView(this.bytes.buffer);
  }
}
