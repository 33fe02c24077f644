import { deflateRawSync, gzipSync } from "node:zlib";
import { readAndClose } from "../src/input-file";
import { runZstd } from "../src/packed/zstd-block";
import { asText, openText } from "../src/text-file";

const TEXT = Array.from({ length: 30_000 }, (_, i) => `${i},é\n`).join("");

function textOf(content: Buffer): string {
  const file = asText({ name: "x", size: content.length, stamp: "", content }, undefined);
  return readAndClose(openText(file), 2 ** 20).toString();
}

function zstd(text: string): Buffer {
  const room = Buffer.alloc(2 ** 20);
  return room.subarray(0, runZstd("compress", Buffer.from(text), room));
}

/** Little-endian numbers, each after its size in bytes. */
function fields(...pairs: number[]): Buffer {
  return Buffer.concat(
    pairs.flatMap((size, i) =>
      i % 2 ? [] : Buffer.from(BigUint64Array.of(BigInt(pairs[i + 1])).buffer, 0, size),
    ),
  );
}

function zip(files: Record<string, string>, { method = 8, flags = 0, wide = false } = {}): Buffer {
  const [bodies, entries]: Buffer[][] = [[], []];
  for (const [name, text] of Object.entries(files)) {
    const [plain, at] = [Buffer.from(text), Buffer.concat(bodies).length];
    const packed = method === 0 ? plain : deflateRawSync(plain);
    const crc = gzipSync(plain).subarray(-8).readUInt32LE();
    const extra = wide ? fields(2, 1, 2, 16, 8, plain.length, 8, packed.length) : Buffer.alloc(0);
    const [a, b] = wide ? [2 ** 32 - 1, 2 ** 32 - 1] : [packed.length, plain.length];
    const common = fields(
      2,
      20,
      2,
      flags,
      2,
      method,
      4,
      0,
      4,
      crc,
      4,
      a,
      4,
      b,
      2,
      name.length,
      2,
      extra.length,
    );
    bodies.push(fields(4, 0x04034b50), common, Buffer.from(name), extra, packed);
    entries.push(
      fields(4, 0x02014b50, 2, 20),
      common,
      fields(2, 0, 8, 0, 4, at),
      Buffer.from(name),
      extra,
    );
  }
  const [body, directory, count] = [
    Buffer.concat(bodies),
    Buffer.concat(entries),
    Object.keys(files).length,
  ];
  return Buffer.concat([
    body,
    directory,
    fields(4, 0x06054b50, 4, 0, 2, count, 2, count, 4, directory.length, 4, body.length, 2, 0),
  ]);
}

function tar(files: Record<string, string>): Buffer {
  const members = Object.entries(files).flatMap(([name, text]) => {
    const [header, bytes] = [Buffer.alloc(512), Buffer.from(text)];
    header.write(name);
    header.write(bytes.length.toString(8).padStart(11, "0"), 124);
    header.write("ustar\u000000", 257);
    return [header, bytes, Buffer.alloc(-bytes.length & 511)];
  });
  return Buffer.concat([...members, Buffer.alloc(1024)]);
}

test.each<[string, Buffer]>([
  ["Zstandard", zstd(TEXT)],
  [
    "frames of Zstandard after one to skip",
    Buffer.concat([fields(4, 0x184d2a50, 4, 4, 4, 0), zstd(TEXT.slice(0, 9)), zstd(TEXT.slice(9))]),
  ],
  ["a zip archive from macOS", zip({ "d/": "", "d/a.csv": TEXT, "__MACOSX/d/._a.csv": "x" })],
  ["a zip archive without compression", zip({ a: TEXT }, { method: 0 })],
  ["a zip archive with sizes of 64 bits", zip({ a: TEXT }, { wide: true })],
  ["tar in gzip", gzipSync(tar({ "._a": "x", a: TEXT }))],
])("%s is read", (_, bytes) => {
  expect(textOf(bytes) === TEXT).toBe(true);
});

test.each<[string, Buffer]>([
  ["Zstandard", zstd("a,b\n1,2\n")],
  ["zip", zip({ a: "a,b\n1,2\n" })],
])("%s that is cut short anywhere is an error", (_, bytes) => {
  for (let length = 4; length < bytes.length; length++) {
    expect(() => textOf(bytes.subarray(0, length))).toThrow("damaged");
  }
});

test.each<[string, Buffer]>([
  ['several files, such as "a", "b"', zip({ a: "1", b: "2" })],
  ['several files, such as "a", "b"', tar({ a: "1", b: "2" })],
  ["of no file", zip({})],
  ["spreadsheet", zip({ "[Content_Types].xml": "" })],
  ["encrypted", zip({ a: "1" }, { flags: 1 })],
  ["another method", zip({ a: "1" }, { method: 12 })],
  [
    "incorrect data check",
    Buffer.from(
      zip({ a: "some text" }, { method: 0 }).toString("latin1").replace("some", "same"),
      "latin1",
    ),
  ],
  ["cut short", tar({ a: TEXT }).subarray(0, 5000)],
  ["compressed twice", gzipSync(gzipSync("a"))],
])("a refusal says %s", (cause, bytes) => {
  expect(() => textOf(bytes)).toThrow(cause);
});
