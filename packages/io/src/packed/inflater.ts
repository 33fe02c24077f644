import type * as Zlib from "node:zlib";
import type { ByteSource } from "../input-file";

/** What Node's own synchronous calls are built on. Its public ones can stream, or block, but not both. */
interface Engine {
  readonly _handle: {
    writeSync(
      flush: number,
      input: Uint8Array,
      from: number,
      size: number,
      output: Uint8Array,
      at: number,
      room: number,
    ): void;
    onerror: (message: string) => void;
  };
  /** After a call: the room that is left for output, and the input that is left. */
  readonly _writeState: Uint32Array;
  close(): void;
}

/**
 * The content of gzip data of one or more members, each checked against its CRC. It names nothing
 * outside itself, since another thread runs its source too.
 */
export function inflater(
  zlib: typeof Zlib,
  source: ByteSource,
  fail: (reason: string) => never,
): ByteSource {
  const engine = zlib.createGunzip() as unknown as Engine;
  const input = Buffer.allocUnsafeSlow(2 ** 16);
  let from = 0;
  let end = 0;
  let isBetweenMembers = false;
  let fault: string | undefined;
  engine._handle.onerror = (message) =>
    (fault = message === "unexpected end of file" ? "it ends too soon" : message);
  return {
    read(target, at, length) {
      for (;;) {
        if (from === end) {
          from = 0;
          end = source.read(input, 0, input.length);
        }
        // Zeros may pad the end of a member.
        while (isBetweenMembers && from < end && input[from] === 0) from++;
        if (from === end && end > 0) continue;
        const flush = end === 0 ? zlib.constants.Z_FINISH : zlib.constants.Z_NO_FLUSH;
        engine._handle.writeSync(flush, input, from, end - from, target, at, length);
        if (fault !== undefined) fail(fault);
        const room = engine._writeState[0];
        from = end - engine._writeState[1];
        isBetweenMembers = room > 0 && from < end;
        if (room < length || end === 0) return length - room;
      }
    },
    close() {
      engine.close();
      source.close();
    },
  };
}
