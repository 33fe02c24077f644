import { FoldframeError } from "@foldframe/core/base";
import type { ByteSource } from "../input-file";
import { libraryFile } from "../library";
import { Kernels } from "../workspace";

/** Zstandard's own streaming calls. The package starts only asynchronously, so its binary is used directly. */
interface Zstd {
  readonly memory: { readonly buffer: ArrayBuffer };
  malloc(size: number): number;
  free(at: number): void;
  ZSTD_createDCtx(): number;
  ZSTD_freeDCtx(context: number): void;
  /** Each of the two points to an address, a size and a position. Gives 0 at the end of a frame, and less on failure. */
  ZSTD_decompressStream(context: number, output: number, input: number): number;
}

const BINARY = new Kernels<Zstd>(() => {
  const source = libraryFile("zstddec@0.3.4", "zstddec/stream").toString("latin1");
  return Buffer.from(/"(AGFzbQ[^"]*)"/.exec(source)![1], "base64");
});

const CHUNK_BYTES = 2 ** 17;
const WINDOW_TOO_LARGE = -16;

/** An instance that no file is using. */
let spare: Zstd | undefined;

/** The content of one or more frames, each checked against its checksum if it has one. */
export function unzstd(source: ByteSource, name: string): ByteSource {
  const zstd = spare ?? BINARY.start({ env: { emscripten_notify_memory_growth: () => undefined } });
  spare = undefined;
  const context = zstd.ZSTD_createDCtx();
  const input = zstd.malloc(24 + 2 * CHUNK_BYTES);
  const [output, packed, plain] = [input + 12, input + 24, input + 24 + CHUNK_BYTES];
  let [from, end, wanted, isFull] = [0, 0, 0, false];
  const fail = (fault: string): never => {
    throw new FoldframeError("FAILED_READ_FILE", `${name} is ${fault}.`);
  };
  return {
    read(target, at, length) {
      const room = Math.min(length, CHUNK_BYTES);
      for (;;) {
        if (from === end && !(isFull && wanted > 0)) {
          [from, end] = [0, source.read(new Uint8Array(zstd.memory.buffer), packed, CHUNK_BYTES)];
          if (end === 0) return wanted > 0 ? fail("a damaged Zstandard file: it ends too soon") : 0;
        }
        new Int32Array(zstd.memory.buffer, input, 6).set([packed, end, from, plain, room, 0]);
        wanted = zstd.ZSTD_decompressStream(context, output, input);
        if (wanted === WINDOW_TOO_LARGE)
          fail("compressed with a window of more than 128 MiB. Unpack it first");
        if (wanted < 0) fail("a damaged Zstandard file");
        const [, , used, , , count] = new Int32Array(zstd.memory.buffer, input, 6);
        [from, isFull] = [used, count === room];
        target.set(new Uint8Array(zstd.memory.buffer, plain, count), at);
        if (count > 0) return count;
      }
    },
    close() {
      zstd.ZSTD_freeDCtx(context);
      zstd.free(input);
      if (zstd.memory.buffer.byteLength <= 2 ** 25) spare = zstd;
      source.close();
    },
  };
}
