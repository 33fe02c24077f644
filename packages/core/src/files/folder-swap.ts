// Node cannot exchange two folders in one step, so a folder is replaced by two renames, under a lock.
import * as fs from "node:fs";
import { hostname } from "node:os";
import { basename, dirname, join } from "node:path";
import { FoldframeError, type Job } from "../base";
import { onFile } from "./local-path";

const POLL_MILLIS = 10;
const PATIENCE_MILLIS = 60_000;

/** Where the content of `path` is: set aside, if a writer was killed between its two renames. */
export function currentPlace(path: string): string {
  return !fs.existsSync(path) && fs.existsSync(beside(path, "old")) ? beside(path, "old") : path;
}

/** Runs `change` while no other writer changes the folder, after undoing a swap that was cut short. */
export function* exclusively<Result>(path: string, change: () => Result): Job<Result> {
  const lock = beside(path, "lock");
  for (const began = Date.now(); !onFile("write", path, () => take(lock));) {
    if (Date.now() - began > PATIENCE_MILLIS) {
      const detail = `Another process is writing to ${path}. If none is, delete ${lock}.`;
      throw new FoldframeError("FAILED_WRITE_FILE", detail);
    }
    yield {
      block: () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MILLIS),
      wait: () => new Promise((resolve) => setTimeout(resolve, POLL_MILLIS)),
    };
  }
  return onFile("write", path, () => {
    try {
      if (currentPlace(path) !== path) fs.renameSync(beside(path, "old"), path);
      fs.rmSync(beside(path, "old"), { recursive: true, force: true });
      return change();
    } finally {
      fs.rmSync(lock, { force: true });
    }
  });
}

/** Puts `fresh` in the place of `path`, and leaves what was there at `fresh`. Call it `exclusively`. */
export function swap(fresh: string, path: string): void {
  const old = beside(path, "old");
  fs.renameSync(path, old);
  try {
    fs.renameSync(fresh, path);
  } catch (error) {
    fs.renameSync(old, path);
    throw error;
  }
  fs.renameSync(old, fresh);
}

function beside(path: string, role: string): string {
  return join(dirname(path), `.${basename(path)}.foldframe-${role}`);
}

function take(lock: string): boolean {
  try {
    fs.writeFileSync(lock, `${process.pid} ${hostname()}`, { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    if (isAbandoned(lock)) fs.rmSync(lock, { force: true });
    return false;
  }
}

function isAbandoned(lock: string): boolean {
  try {
    const [pid, host] = fs.readFileSync(lock, "utf8").split(" ");
    const age = Date.now() - fs.statSync(lock).mtimeMs;
    if (pid === "") return age > 1000;
    if (host !== hostname()) return false;
    // In a container, the next process has the number of the last.
    if (Number(pid) === process.pid) return age > process.uptime() * 1000;
    return !process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}
