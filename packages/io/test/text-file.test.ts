import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { scratchFolder } from "../../../test/support/scratch-folder";
import { findFiles } from "../src/find-files";
import { InflateAhead } from "../src/packed/inflate-ahead";
import { readAndClose, readFully } from "../src/input-file";
import { OptionReader } from "../src/option-reader";
import { asText, lineAt, openText, type TextFile } from "../src/text-file";

function fileOf(bytes: string | Uint8Array): TextFile {
  const path = join(scratchFolder({ file: bytes }), "file");
  return asText(findFiles([path], new OptionReader({}, "reading"))[0], undefined);
}

const textOf = (file: TextFile): string => readAndClose(openText(file), 2 ** 20).toString();

test("gzip members of any size are read in turn", () => {
  const parts = [randomBytes(50_000).toString("hex"), "", "x".repeat(300_000), "end"];
  const bytes = Buffer.concat([...parts.map((part) => gzipSync(part)), Buffer.alloc(9)]);
  expect(textOf(fileOf(bytes))).toBe(parts.join(""));
});

test("gzip that is cut short anywhere, or fails its checksum, is an error", () => {
  const whole = gzipSync("some text");
  for (let length = 2; length < whole.length; length++) {
    expect(() => textOf(fileOf(whole.subarray(0, length)))).toThrow("damaged gzip");
  }
  whole[whole.length - 6] ^= 1;
  expect(() => textOf(fileOf(whole))).toThrow("damaged gzip");
});

test("UTF-16 keeps a pair of surrogates across chunks, and is refused when broken", () => {
  const text = "😀".repeat(20_000);
  const bytes = Buffer.from(`\ufeff${text}`, "utf16le");
  expect(textOf(fileOf(bytes))).toBe(text);
  expect(() => textOf(fileOf(bytes.subarray(0, 4)))).toThrow("MALFORMED_CHARACTER_CODING");
});

test("what is not text is named", () => {
  expect(() => fileOf("PK\x03\x04....")).toThrow("zip archive");
  expect(() => fileOf(Buffer.from("fffe00007b000000", "hex"))).toThrow("UTF-32");
});

test("a file that has changed since it was found is an error", () => {
  const file = fileOf("one");
  fs.appendFileSync(file.name, "two");
  expect(() => textOf(file)).toThrow("FILE_CHANGED");
  fs.rmSync(file.name);
  expect(() => textOf(file)).toThrow("FAILED_READ_FILE");
});

test("LF, CRLF and CR each end one line", () => {
  const file = fileOf("\ufeffa\nb\r\nc\rd");
  expect([0, 1, 2, 5, 7].map((offset) => lineAt(file, offset))).toEqual([1, 1, 2, 3, 4]);
});

describe("a large gzip file, with a thread to spare", () => {
  const text = randomBytes(6_000_000).toString("hex").repeat(2);
  const member = gzipSync(text, { level: 1 });
  const read = (bytes: Buffer): string => {
    const path = join(scratchFolder({ file: bytes }), "file");
    const source = openText(
      asText(findFiles([path], new OptionReader({}, "reading"))[0], undefined, true),
    );
    const head = readFully(source, Buffer.alloc(2 ** 21));
    source.read(head, 0, 1);
    return `${head.subarray(0, 1)}${readAndClose(source, 2 ** 25)}`;
  };
  let helped: jest.SpyInstance;
  beforeEach(() => {
    // As if the thread had started at once.
    jest.spyOn(InflateAhead.prototype, "isRunning", "get").mockReturnValue(true);
    helped = jest.spyOn(InflateAhead.prototype, "bytesAt");
  });
  afterEach(() => jest.restoreAllMocks());

  test("is inflated there, member after member", () => {
    expect(
      read(Buffer.concat([member, Buffer.alloc(3), gzipSync("end")])) ===
        `${text.slice(2 ** 21)}end`,
    ).toBe(true);
    expect(helped.mock.results.length).toBeGreaterThan(10);
    expect(helped.mock.results.map(({ value }) => value)).not.toContain(undefined);
  });

  test("gives the same error as without", () => {
    expect(() => read(member.subarray(0, -9))).toThrow("damaged gzip file: it ends too soon");
  });

  test("is read on by this thread if that one stops", () => {
    helped.mockReturnValueOnce(undefined);
    expect(read(member) === text.slice(2 ** 21)).toBe(true);
  });
});
