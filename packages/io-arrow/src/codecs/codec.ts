import type { Arena, Span } from "../arena";
import { check } from "../damage";
import { runZstd, zlib } from "@foldframe/io";
import { expandLz4Frame, expandOldLz4 } from "./lz4-framing";

export type Codec = "snappy" | "gzip" | "brotli" | "zstd" | "lz4" | "old lz4" | "lz4 frame";

/** No input of the codec gives more bytes than this for each of its own. */
const MOST_GAIN: Partial<Record<Codec, number>> = { snappy: 22, zstd: 2 ** 15 };
const LZ4_GAIN = 255;
const TABLE_BYTES = 2 ** 16;
const FAULT = "its compressed data is not valid";

/** The `size` bytes that `input` stands for. */
export function expand(codec: Codec, arena: Arena, input: Span, size: number): Span {
  const { at, end } = input;
  if (codec === "gzip" || codec === "brotli") {
    // Node allocates as the output comes.
    const run = codec === "gzip" ? zlib().gunzipSync : zlib().brotliDecompressSync;
    const options = { maxOutputLength: size, chunkSize: Math.min(size + 64, 2 ** 20) };
    const output = run(arena.bytes(at, end - at), options);
    check(output.length === size, FAULT);
    const to = arena.put(output);
    return { at: to, end: to + size };
  }
  check(size <= (end - at) * (MOST_GAIN[codec] ?? LZ4_GAIN), FAULT);
  const to = arena.take(size);
  const output = { at: to, end: to + size };
  check(expandInto(codec, arena, input, output), FAULT);
  return output;
}

function expandInto(codec: Codec, arena: Arena, input: Span, output: Span): boolean {
  const [{ at, end }, to, size] = [input, output.at, output.end - output.at];
  switch (codec) {
    case "snappy":
      return arena.kernels.expandSnappy(at, end, to, to + size) === 1;
    case "zstd":
      return runZstd("expand", arena.bytes(at, end - at), arena.bytes(to, size)) === size;
    case "lz4":
      return arena.kernels.expandLz4(at, end, to, to, to + size) === to + size;
    default:
      return (codec === "old lz4" ? expandOldLz4 : expandLz4Frame)(arena, input, output);
  }
}

/** The result may lie in the arena. */
export function compress(codec: Codec, arena: Arena, { at, end }: Span): Uint8Array {
  const size = end - at;
  if (codec === "gzip") return zlib().gzipSync(arena.bytes(at, size));
  if (codec === "brotli") {
    const params = { [zlib().constants.BROTLI_PARAM_QUALITY]: 1 };
    return zlib().brotliCompressSync(arena.bytes(at, size), { params });
  }
  const room = size + Math.ceil(size / 6) + 256;
  const [to, table] = [arena.take(room), arena.take(TABLE_BYTES)];
  const written =
    codec === "zstd"
      ? runZstd("compress", arena.bytes(at, size), arena.bytes(to, room))
      : arena.kernels[codec === "lz4" ? "compressLz4" : "compressSnappy"](at, end, to, table) - to;
  check(written > 0, "a page could not be compressed");
  return arena.bytes(to, written);
}
