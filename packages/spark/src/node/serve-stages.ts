import { readSync, writeSync } from "node:fs";
import { dirname } from "node:path";
import { serialize } from "node:v8";
import { Worker } from "node:worker_threads";
import { asFoldframeError } from "@foldframe/core/base";
import { postError } from "@foldframe/core/engine";
import type { Runtime } from "@foldframe/core/plan";
import { messagePieces, PREFIX_BYTES } from "../message";
import { openStage, type OpenStage } from "./open-stage";

// Spark cancels a task by killing its Python worker, which a user's endless loop would not notice.
const WATCHDOG = `
const { workerData: parent } = require("node:worker_threads");
setInterval(() => process.ppid === parent || process.kill(process.pid, "SIGKILL"), 250);
`;

/**
 * The main function of Node on an executor. `node_task.py` sends it one stage after another, over
 * the descriptor that its argument names.
 */
export async function serveStages(runtime: Runtime): Promise<never> {
  new Worker(WATCHDOG, { eval: true, workerData: process.ppid }).unref();
  const channel = Number(process.argv[2]);
  const send = (header: object, ...body: Uint8Array[]): void => {
    for (const piece of messagePieces(header, body)) {
      for (let at = 0; at < piece.length;) at += writeSync(channel, piece, at);
    }
  };
  let stage: OpenStage | undefined;
  for (;;) {
    const prefix = read(channel, PREFIX_BYTES);
    const header = read(channel, prefix.readUInt32LE(0)).toString();
    const { kind } = JSON.parse(header) as { kind: "start" | "rows" | "end" };
    const body = read(channel, prefix.readUInt32LE(4));
    try {
      if (kind === "start") stage = await openStage(body, runtime, dirname(process.argv[1]));
      else {
        for (const rows of kind === "rows" ? stage!.push(body) : stage!.end()) {
          send({ kind: "rows" }, rows);
        }
      }
      if (kind === "end") stage = undefined;
      send({ kind: "done" });
    } catch (error) {
      const posted = serialize(postError(asFoldframeError(error))).toString("base64");
      send({ kind: "failed", posted });
    }
  }
}

function read(channel: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafeSlow(length);
  for (let at = 0; at < length;) {
    const count = readSync(channel, bytes, at, length - at, null);
    if (count === 0) process.exit(0);
    at += count;
  }
  return bytes;
}
