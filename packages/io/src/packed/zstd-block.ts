import { libraryFile } from "../library";
import { Kernels } from "../workspace";

/** The package starts only asynchronously, so its binary is used directly, under its short names. */
interface Zstd {
  /** The memory, the set-up, `malloc`, `free`, `compress` and `decompress`. */
  readonly c: { readonly buffer: ArrayBuffer; grow(pages: number): void };
  d(): void;
  f(size: number): number;
  g(at: number): void;
  i(to: number, room: number, from: number, size: number, level: number): number;
  j(to: number, room: number, from: number, size: number): number;
}

const LEVEL = 3;
/** Its memory never shrinks, so it is started again once it has outgrown this. */
const MOST_KEPT = 2 ** 27;
const BINARY = new Kernels<Zstd>(() =>
  libraryFile("@foxglove/wasm-zstd@1.0.1", "@foxglove/wasm-zstd/dist/wasm-zstd.wasm"),
);

let running: Zstd | undefined;

/** Writes into `output`, and gives the count of bytes, or a negative number on failure. */
export function runZstd(way: "compress" | "expand", input: Uint8Array, output: Uint8Array): number {
  const zstd = running ?? start();
  running = undefined;
  const from = zstd.f(input.length + output.length + 1);
  if (from === 0) return -1;
  const to = from + input.length;
  new Uint8Array(zstd.c.buffer).set(input, from);
  const size = zstd[way === "expand" ? "j" : "i"](to, output.length, from, input.length, LEVEL);
  if (size > 0) output.set(new Uint8Array(zstd.c.buffer, to, size));
  zstd.g(from);
  if (zstd.c.buffer.byteLength <= MOST_KEPT) running = zstd;
  return size;
}

function start(): Zstd {
  const grow = (bytes: number): boolean => {
    if (bytes < 0) return false;
    zstd.c.grow(Math.ceil((bytes - zstd.c.buffer.byteLength) / 2 ** 16));
    return true;
  };
  const copy = (to: number, from: number, size: number): void =>
    void new Uint8Array(zstd.c.buffer).copyWithin(to, from, from + size);
  const zstd: Zstd = BINARY.start({ a: { a: grow, b: copy } });
  zstd.d();
  return zstd;
}
