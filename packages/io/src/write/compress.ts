import type { FormatWriter } from "@foldframe/core/plan";
import { zlib } from "../library";
import type { OptionReader } from "../option-reader";
import { runZstd } from "../packed/zstd-block";
import { misnamed, requireFittingName } from "./file-name";

const CODECS = {
  gzip: { suffix: ".gz", names: /\.gz$/i, pack: (chunk: Uint8Array) => zlib().gzipSync(chunk) },
  zstd: { suffix: ".zst", names: /\.zstd?$/i, pack: zstdFrame },
};

/** Reads the option `compression`, for which the name decides by default, and gives what applies it. */
export function compressor(
  reader: OptionReader,
  format: string,
  path?: string,
): (writer: FormatWriter) => FormatWriter {
  const named = Object.values(CODECS).find(({ names }) => names.test(path ?? ""));
  // Spark reads no Zstandard text without native libraries, so only a name asks for it, and a folder has none.
  const given = reader.choice("compression", [
    "gzip",
    "none",
    "uncompressed",
    ...(named === CODECS.zstd ? ["zstd"] : []),
  ]);
  const codec =
    given === undefined ? named : given === "gzip" || given === "zstd" ? CODECS[given] : undefined;
  const plainName = named ? path!.replace(named.names, "") : path;
  requireFittingName(plainName, format, path);
  if (codec !== named && /.\.(csv|tsv|jsonl?|ndjson|txt|gz|zstd?)$/i.test(path ?? "")) {
    const ending = codec ? `ends in ${codec.suffix}` : `does not end in ${named!.suffix}`;
    throw misnamed(path!, `with the compression ${given}, a name ${ending}`);
  }
  if (codec === undefined) return (writer) => writer;
  // Each chunk becomes a member or a frame of its own, so that any thread can pack it.
  const packed = (chunks: readonly Uint8Array[]): Uint8Array[] => chunks.map(codec.pack);
  return (writer) => ({
    suffix: writer.suffix + codec.suffix,
    isPacked: true,
    head: packed(writer.head),
    encode(batches) {
      const part = writer.encode(batches);
      return { ...part, chunks: packed(part.chunks) };
    },
    // Even a compressed file of nothing has a header.
    tail: (parts) =>
      packed(parts.length + writer.head.length > 0 ? writer.tail(parts) : [new Uint8Array(0)]),
  });
}

function zstdFrame(chunk: Uint8Array): Uint8Array {
  const room = Buffer.allocUnsafe(chunk.length + (chunk.length >> 7) + 512);
  const size = runZstd("compress", chunk, room);
  if (size < 0) throw new RangeError("A row is too large for Zstandard.");
  return new Uint8Array(room.subarray(0, size));
}
