import { settingsOf } from "../../../../../test/support/format-harness";
import { runAsync } from "../../../src/base/drive";
import { FoldframeError } from "../../../src/base/errors/foldframe-error";
import { drain, runBlocking, TICK } from "../../../src/base/job";
import { newBoard } from "../../../src/engine/threads/piece-board";
import { sharePieces } from "../../../src/engine/threads/share-pieces";
import { newCounters } from "../../../src/engine/threads/task-context";
import { WorkerPool } from "../../../src/engine/threads/worker-pool";

// A worker that keeps to the protocol and loads nothing. Its input says what each piece does.
const WORKER = `
const { workerData: { port, bell, working }, threadId } = require("node:worker_threads");
const runs = new Map();
const tell = (message) => (port.postMessage(message), Atomics.add(bell, 0, 1), Atomics.notify(bell, 0));
port.on("message", ({ kind, run, request }) => {
  if (kind === "forget") return void runs.delete(run);
  if (request) runs.set(run, request);
  const { board, input } = runs.get(run);
  const claim = () => {
    for (let piece; Atomics.load(board, 2) === 0 && (piece = Atomics.load(board, 0)) < Atomics.load(board, 1); ) {
      if (Atomics.compareExchange(board, 0, piece, piece + 1) === piece) return piece;
    }
  };
  Atomics.store(working, 0, 1);
  for (let piece; (piece = claim()) !== undefined; ) {
    Atomics.add(input.runs, piece, 1);
    Atomics.add(input.arrived, 0, 1);
    while (Atomics.load(input.arrived, 0) < input.together) Atomics.wait(input.runs, piece, 1, 5);
    if (piece === input.exits) process.exit(9);
    while (piece === input.hangs);
    const report = input.fails?.includes(piece)
      ? { error: { kind: "value", value: piece } }
      : { output: { piece, threadId }, badRecords: [] };
    tell({ kind: "piece", piece, report, last: false, sharedBytes: 0 });
  }
  Atomics.store(working, 0, 0);
  tell({ kind: "idle" });
});`;

const pools: WorkerPool[] = [];
afterEach(() => pools.splice(0).forEach((pool) => pool.stop(new FoldframeError("ABORTED", ""))));

function poolOf(size: number, source = () => WORKER): WorkerPool {
  return pools[pools.push(new WorkerPool(size, source)) - 1];
}

function start(pool, { threads, pieces = 200, ahead = pieces, helps = false, ...script }: any) {
  const counters = (length) => new Int32Array(new SharedArrayBuffer(4 * length));
  const input = { runs: counters(pieces), arrived: counters(1), ...script };
  const request = {
    task: "",
    input,
    settings: settingsOf(),
    counters: newCounters(),
    board: newBoard(),
    metered: false,
  };
  function* runHere(piece): any {
    Atomics.add(input.runs, piece, 1);
    yield TICK;
    return input.fails?.includes(piece)
      ? { error: piece }
      : { output: { piece, threadId: 0 }, badRecords: [] };
  }
  const stream = sharePieces({
    pool,
    request,
    pieces,
    threads,
    ahead,
    runHere: helps ? runHere : undefined,
  });
  const outputs = [];
  function* job() {
    yield* drain(stream, ({ output }) => outputs.push(output));
    return outputs;
  }
  return { job: job(), stream, input };
}

const outputsOf = (pool, options) => runBlocking(start(pool, options).job);
const threadsOf = (outputs) => new Set(outputs.map(({ threadId }) => threadId));

function failureOf(pool, options) {
  try {
    return outputsOf(pool, options);
  } catch (error) {
    return error;
  }
}

test.each([2, 5, 32])(
  "%i threads run each piece once, and the outputs come in order",
  (threads) => {
    const pool = poolOf(threads);
    // No piece ends until every thread has one.
    expect(threadsOf(outputsOf(pool, { threads, together: threads })).size).toBe(threads);
    for (const options of [{}, { helps: true }, { helps: true, ahead: 3 }, { ahead: 1 }]) {
      const { job, input } = start(pool, { threads, ...options });
      expect(runBlocking(job).map(({ piece }) => piece)).toEqual([...input.runs.keys()]);
      expect(new Set(input.runs)).toEqual(new Set([1]));
    }
  },
);

test("a blocking caller works while the workers boot, and an awaiting one leaves it all to them", async () => {
  expect(outputsOf(poolOf(2), { threads: 2, helps: true })[0].threadId).toBe(0);
  const threads = threadsOf(
    await runAsync(start(poolOf(2), { threads: 2, helps: true, together: 2 }).job, {}),
  );
  expect([threads.size, threads.has(0)]).toEqual([2, false]);
});

test("threads claim no further than the consumer allows", () => {
  const { stream, input } = start(poolOf(3), { threads: 3, ahead: 4 });
  runBlocking(drain(stream, ({ output }: any) => output.piece < 9));
  expect(input.runs.lastIndexOf(1)).toBeLessThan(9 + 4);
});

test("the error is that of the first piece that fails, whoever ran it", () => {
  const pool = poolOf(6);
  for (let round = 0; round < 20; round++) {
    expect(failureOf(pool, { threads: 6, helps: round % 2 === 0, fails: [41, 40, 43, 150] })).toBe(
      40,
    );
  }
});

test.each([2, 32])(
  "a worker that dies among %i fails its run alone, and is replaced",
  async (threads) => {
    const pool = poolOf(threads);
    const [doomed, other] = [{ exits: 7 }, {}].map((script) =>
      runAsync(start(pool, { threads, ...script }).job, {}),
    );
    await expect(doomed).rejects.toThrow(/WORKER_DIED.*exited with code 9/);
    expect(await other).toHaveLength(200);
    expect(threadsOf(outputsOf(pool, { threads, together: threads })).size).toBe(threads);
  },
);

test("a worker that is stuck in a cancelled piece is ended and replaced", async () => {
  const pool = poolOf(2);
  outputsOf(pool, { threads: 2, together: 2 });
  const stuck = runAsync(start(pool, { threads: 2, hangs: 3 }).job, {
    signal: AbortSignal.timeout(100),
  });
  await expect(stuck).rejects.toMatchObject({ code: "ABORTED" });
  expect(threadsOf(outputsOf(pool, { threads: 2, together: 2 })).size).toBe(2);
});

test("where no worker can start, the caller does the work if it may", async () => {
  const pool = poolOf(4, () => {
    throw new Error("no leave");
  });
  expect(outputsOf(pool, { threads: 4, helps: true })).toHaveLength(200);
  expect(await runAsync(start(pool, { threads: 4, helps: true }).job, {})).toHaveLength(200);
  expect(failureOf(pool, { threads: 4 }).message).toMatch(/cannot be used here: .*no leave/);
});

test("a worker that crashes as it boots is reported with its reason", () => {
  const pool = poolOf(2, () => "throw new Error('bad script')");
  expect(failureOf(pool, { threads: 2 }).message).toMatch(/WORKER_DIED.*bad script/);
});

test("stopping the pool fails the open runs, and it can be used again", async () => {
  const pool = poolOf(2);
  const waiting = runAsync(start(pool, { threads: 2, hangs: 0 }).job, {});
  setTimeout(() => pool.stop(new FoldframeError("SESSION_STOPPED", "Stopped.")), 50);
  await expect(waiting).rejects.toMatchObject({ code: "SESSION_STOPPED" });
  expect(outputsOf(pool, { threads: 2 })).toHaveLength(200);
});
