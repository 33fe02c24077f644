import { FoldframeError } from "@foldframe/core/base";
import type * as Pako from "pako";
import { chunksOf, sourceOfChunks, type ByteSource } from "./input-file";

/** Deflate expands by at most about 1,000 times, so this bounds what one step holds. */
const INPUT_BYTES = 16 * 1024;

/** The content of a gzip file of one or more members, each checked against its CRC. */
export function gunzip(source: ByteSource, name: string): ByteSource {
  return sourceOfChunks(inflated(source, name), source);
}

// Node's zlib can stream, or run synchronously, but not both.
function* inflated(source: ByteSource, name: string): Generator<Uint8Array, void, void> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { Inflate } = require("pako/lib/inflate.js") as typeof Pako;
  const output: Uint8Array[] = [];
  let member: Member | undefined;
  for (let input of chunksOf(source, INPUT_BYTES)) {
    while (input.length > 0) {
      if (member === undefined) {
        // Zeros may pad the end of a member.
        const start = input.findIndex((byte) => byte !== 0);
        if (start < 0) break;
        input = input.subarray(start);
        member = new Inflate({ windowBits: 31 }) as Member;
        member.onData = (chunk) => output.push(chunk as Uint8Array);
      }
      member.push(input);
      if (member.err) throw damaged(name, member.msg);
      yield* output.splice(0);
      input = input.subarray(input.length - member.strm.avail_in);
      if (member.ended) member = undefined;
    }
  }
  if (member !== undefined) throw damaged(name, "it ends too soon");
}

/** With the two fields that pako's typings leave out. */
type Member = Pako.Inflate & { readonly ended: boolean; readonly strm: { avail_in: number } };

function damaged(name: string, reason: string): FoldframeError {
  return new FoldframeError("FAILED_READ_FILE", `${name} is a damaged gzip file: ${reason}.`);
}
