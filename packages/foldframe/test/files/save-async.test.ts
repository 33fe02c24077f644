import * as fs from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { PassThrough, Writable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
import { scratchFolder } from "../../../../test/support/scratch-folder";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession({ threads: 1 }, { batchRows: 50 });
const df = session.range(3);
const TEXT = "id\n0\n1\n2\n";
const failing = session.range(5000).selectExpr("1 / (id - 4000) x");

test("saveAsync writes a path, a Node stream and a web stream", async () => {
  const folder = scratchFolder();
  await df.write.saveAsync(join(folder, "a.csv"));
  await df.write.saveAsync(fs.createWriteStream(join(folder, "b.csv.gz")));
  expect(fs.readFileSync(join(folder, "a.csv"), "utf8")).toBe(TEXT);
  expect(gunzipSync(fs.readFileSync(join(folder, "b.csv.gz"))).toString()).toBe(TEXT);
  const { readable, writable } = new TransformStream();
  const [text] = await Promise.all([
    new Response(readable).text(),
    df.write.format("csv").saveAsync(writable),
  ]);
  expect(text).toBe(TEXT);
});

test("a stream that takes nothing holds the query back, until an abort", async () => {
  const [stalled, controller] = [new Writable({ write: () => undefined }), new AbortController()];
  let fraction = 0;
  const saving = session
    .range(1e7)
    .write.format("csv")
    .saveAsync(stalled, {
      signal: controller.signal,
      onProgress: (progress) => (fraction = progress.fraction),
    });
  await sleep(50);
  expect([stalled.writableLength < 2 * stalled.writableHighWaterMark, fraction < 0.01]).toEqual([
    true,
    true,
  ]);
  controller.abort();
  await expect(saving).rejects.toMatchObject({ code: "ABORTED" });
  expect(stalled.destroyed).toBe(true);
});

test("a failure on either side of an HTTP response is an error on the other", async () => {
  const outcomes: Promise<string>[] = [];
  const server = createServer(({ url }, response) => {
    const frame = url === "/failing" ? failing : url === "/long" ? session.range(1e9) : df;
    outcomes.push(
      frame.write
        .format("csv")
        .saveAsync(response)
        .then(
          () => "sent",
          (error) => error.code,
        ),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  try {
    expect(await (await fetch(url)).text()).toBe(TEXT);
    await expect(fetch(`${url}/failing`).then((response) => response.text())).rejects.toThrow();
    await (await fetch(`${url}/long`)).body!.cancel();
    expect(await Promise.all(outcomes)).toEqual(["sent", "DIVIDE_BY_ZERO", "FAILED_WRITE_STREAM"]);
  } finally {
    server.close().closeAllConnections();
  }
});

test("with end: false the stream stays the caller's", async () => {
  const pipe = new PassThrough();
  await df.write.format("csv").saveAsync(pipe, { end: false });
  await df.write.format("csv").saveAsync(pipe, { end: false, header: false });
  expect([String(pipe.read()), pipe.listenerCount("error")]).toEqual([`${TEXT}0\n1\n2\n`, 0]);
});

test.each([
  ["x.csv.gz", "1f8b"],
  ["x.csv.zst", "28b52ffd"],
  ["x.jsonl.zst", "28b52ffd"],
  ["x.arrows", "ffffffff"],
  ["x.arrow", "4152524f"],
])("%s is what its name says, and reads back", (name, start) => {
  const path = join(scratchFolder(), name);
  session.range(500).write.save(path);
  expect(fs.readFileSync(path, "hex").slice(0, start.length)).toBe(start);
  expect(session.read.load(path).selectExpr("sum(id) n").collect()).toEqual([{ n: 124_750 }]);
});

test.each<[string, string, object?]>([
  ["csv", "x.xlsx"],
  ["csv", "x.csv.zip"],
  ["csv", "x.csv.bz2"],
  ["csv", "x.tar.gz"],
  ["csv", "x.JSON"],
  ["csv", "x.csv", { compression: "gzip" }],
  ["json", "x.json.gz", { compression: "none" }],
  ["json", "x.geojson"],
  ["parquet", "x.parquet.gz"],
  ["parquet", "x.csv"],
  ["arrow", "x.arrows", { stream: false }],
])("%s is not written as %s %j", (format, name, options = {}) => {
  const folder = scratchFolder();
  const error = errorOf(() => df.write.format(format).save(join(folder, name), options as any));
  expect([error.code, fs.readdirSync(folder)]).toEqual(["FILE_NAME_MISMATCH", []]);
});
