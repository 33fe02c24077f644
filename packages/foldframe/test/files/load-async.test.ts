import * as fs from "node:fs";
import { createServer, get, type IncomingMessage, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { scratchFolder } from "../../../../test/support/scratch-folder";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession();
const TEXT = "city,n\nŁódź,1\n😀,2\n";
const ROWS = [
  { city: "Łódź", n: 1 },
  { city: "😀", n: 2 },
];
const BYTES = Buffer.from(TEXT);
const load = (source: any, options?: any) => session.read.format("csv").loadAsync(source, options);

let handle: RequestListener;
const server = createServer((request, response) => handle(request, response));
beforeAll(() => new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve)));
afterAll(() => void server.close().closeAllConnections());

function serve(listener: RequestListener, path = "/rows.csv?token=secret"): string {
  handle = listener;
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
}

const CLIENTS: [string, (url: string) => Promise<unknown>][] = [
  ["fetch", (url) => fetch(url)],
  ["http.get", (url) => new Promise<IncomingMessage>((resolve) => get(url, resolve))],
];

test.each<[string, () => unknown]>([
  ["a Node stream of single bytes", () => Readable.from([...BYTES].map((b) => Buffer.of(b)))],
  ["text cut inside a surrogate pair", () => Readable.from(TEXT.split(""))],
  ["a stream that decodes as Latin-1", () => new PassThrough().end(BYTES).setEncoding("latin1")],
  ["a web stream", () => new Blob([BYTES]).stream()],
  ["a Blob of gzip", () => new Blob([gzipSync(BYTES)])],
  ["a Response", () => new Response(TEXT)],
  ["an ArrayBuffer", () => Uint8Array.from(BYTES).buffer],
  ["the text", () => TEXT],
  ["a path", () => join(scratchFolder({ "a.csv": TEXT }), "a.csv")],
])("loadAsync takes %s, and the frame serves twice", async (_, source) => {
  const df = await load(source());
  expect([df.collect(), df.collect()]).toEqual([ROWS, ROWS]);
});

test.each(["csv", "json", "parquet", "arrow"])(
  "a stream of %s shows its format",
  async (format) => {
    const pipe = new PassThrough();
    const [df] = await Promise.all([
      session.read.loadAsync(pipe),
      session.createDataFrame(ROWS).write.format(format).saveAsync(pipe),
    ]);
    expect(df.collect()).toEqual(ROWS);
  },
);

test("a long stream is read by several threads, and has no name on disk", async () => {
  const names = (): string[] =>
    fs.readdirSync(tmpdir()).filter((name) => /^foldframe-[\da-f-]{36}$/.test(name));
  const line = Buffer.from(`1,${"x".repeat(61)}\n`.repeat(1000));
  const threaded = testSession({ threads: 2 }, { parallelRows: 10 });
  const source = Readable.from(["n,s\n", ...Array(100).fill(line)]);
  const df = await threaded.read.format("csv").loadAsync(source);
  expect(names()).toEqual([]);
  expect(df.selectExpr("sum(n) n", "max(input_file_name()) f").collect()).toEqual([
    { n: 100_000, f: "" },
  ]);
  threaded.stop();
  expect(errorOf(() => df.count()).code).toBe("SESSION_STOPPED");
});

test("a slow download reports its progress", async () => {
  const url = serve(async (_, response) => {
    response.setHeader("content-length", BYTES.length);
    for (let at = 0; at < BYTES.length; at += 5)
      await sleep(15, response.write(BYTES.subarray(at, at + 5)));
    response.end();
  });
  const seen: any[] = [];
  const df = await session.read.loadAsync(fetch(url), {
    onProgress: (progress) => seen.push(progress),
  });
  expect(df.collect()).toEqual(ROWS);
  const fractions = seen.map(({ fraction }) => fraction);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.some((fraction) => fraction > 0 && fraction < 1)).toBe(true);
  expect(seen.at(-1)).toEqual({ fraction: 1, bytes: BYTES.length });
});

describe.each(CLIENTS)("through %s", (_, request) => {
  test.each([{}, { "content-length": 999 }])(
    "a download that breaks is an error: %j",
    async (headers) => {
      const url = serve((_, response) => {
        response
          .writeHead(200, headers)
          .write(TEXT, () => setTimeout(() => response.destroy(), 20));
      });
      await expect(load(await request(url))).rejects.toMatchObject({ code: "FAILED_READ_STREAM" });
    },
  );

  test.each([404, 500, 206])("the status %i is an error that hides the query", async (status) => {
    const url = serve((_, response) => response.writeHead(status).end(TEXT));
    const { message } = await load(await request(url)).catch((error) => error);
    expect(message).toContain(`is ${status}`);
    expect(message).not.toContain("secret");
  });

  test("an abort ends a download that has stalled", async () => {
    let closed!: Promise<unknown>;
    const url = serve((_, response) => {
      closed = new Promise((resolve) => response.on("close", resolve).write(TEXT));
    });
    const loading = load(await request(url), { signal: AbortSignal.timeout(30) });
    await expect(loading).rejects.toMatchObject({ code: "ABORTED" });
    await closed;
  });
});

test("an abort ends the wait for a response", async () => {
  const loading = load(fetch(serve(() => undefined)), { signal: AbortSignal.timeout(30) });
  await expect(loading).rejects.toMatchObject({ code: "ABORTED" });
});

test("a session that stops takes no more of a long stream", async () => {
  const brief = testSession();
  async function* chunks() {
    yield Buffer.alloc(5e6, "a\n");
    brief.stop();
    yield BYTES;
  }
  await expect(brief.read.loadAsync(chunks())).rejects.toThrow("stopped while it read");
});

test("what cannot be loaded is named, and its stream is closed", async () => {
  const used = new Response(TEXT);
  await used.text();
  await expect(load(used)).rejects.toThrow("Something else has read");
  await expect(load(Readable.from([{ a: 1 }]))).rejects.toThrow("createDataFrameAsync");
  await expect(load(fs.createReadStream(join(scratchFolder(), "none")))).rejects.toThrow("ENOENT");
  await expect(load("https://example.invalid/a.csv")).rejects.toThrow("UNSUPPORTED_FILE_SYSTEM");
  const open = new PassThrough();
  await expect(session.read.format("cvs").loadAsync(open)).rejects.toThrow('"csv"');
  expect(open.destroyed).toBe(true);
  expect(errorOf(() => session.read.csv(new Blob([]) as any)).message).toContain("loadAsync");
});

test("the event loop turns while types are inferred, and an abort ends that", async () => {
  const controller = new AbortController();
  const slow = testSession({ threads: 1 }, { batchRows: 4 });
  const text = `a,b\n${"1,1/2/2024 10:00\n".repeat(200_000)}`;
  const loading = slow.read.format("csv").loadAsync(text, { signal: controller.signal });
  setImmediate(() => controller.abort());
  await expect(loading).rejects.toMatchObject({ code: "ABORTED" });
});

describe("createDataFrameAsync", () => {
  async function* cursor(count: number, row: (i: number) => unknown) {
    for (let i = 0; i < count; i++) yield row(i);
  }

  test("infers from all the rows, as createDataFrame does", async () => {
    const row = (i: number) => ({
      n: i === 19_000 ? 0.5 : i,
      ...(i > 9000 && { late: [`s${i % 3}`] }),
    });
    const df = await session.createDataFrameAsync(cursor(20_000, row));
    const same = session.createDataFrame(Array.from({ length: 20_000 }, (_, i) => row(i)));
    expect(df.schema.simpleString()).toBe("struct<n:double,late:array<string>>");
    expect(JSON.stringify(df.collect())).toBe(JSON.stringify(same.collect()));
  });

  test("takes a schema, tuples, and no rows at all", async () => {
    const tuples = Readable.from([[1, "a"]]);
    expect((await session.createDataFrameAsync(tuples, "n INT, s STRING")).collect()).toEqual([
      { n: 1, s: "a" },
    ]);
    expect((await session.createDataFrameAsync(cursor(0, String), "n INT")).columns).toEqual(["n"]);
  });

  test("names a wrong row by its number among all, and closes the cursor", async () => {
    const rows = cursor(30_000, (i) => (i === 9000 ? 7 : { i }));
    await expect(session.createDataFrameAsync(rows)).rejects.toThrow("Row 9000 is 7");
    expect((await rows.next()).done).toBe(true);
  });

  test("a cursor that fails or is aborted gives no frame", async () => {
    const cause = new Error("connection lost");
    const failing = cursor(9, (i) => (i < 5 ? { i } : Promise.reject(cause)));
    await expect(session.createDataFrameAsync(failing)).rejects.toMatchObject({ cause });
    const options = { signal: AbortSignal.timeout(10) };
    const stalled = new PassThrough({ objectMode: true });
    await expect(session.createDataFrameAsync(stalled, "n INT", options)).rejects.toThrow(
      "ABORTED",
    );
    expect(stalled.destroyed).toBe(true);
  });
});
