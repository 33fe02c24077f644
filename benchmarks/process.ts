import { spawnSync } from "node:child_process";
import { writeSync } from "node:fs";
import { fileURLToPath } from "node:url";

const REPLY = 3;

/** Runs a script of the benchmark in a new process, and returns what it passed to `reply`. */
export function runScript<Reply>(script: string, input: object): Reply {
  const path = fileURLToPath(new URL(`${script}.js`, import.meta.url));
  const flags = [...process.execArgv, "--max-old-space-size=8192", "--expose-gc"];
  const { status, output } = spawnSync(process.execPath, [...flags, path, JSON.stringify(input)], {
    stdio: ["ignore", "inherit", "inherit", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`${script} failed on ${JSON.stringify(input)}`);
  return JSON.parse(output[REPLY]!) as Reply;
}

export function request<Input>(): Input {
  return JSON.parse(process.argv[2]) as Input;
}

export function reply<Reply>(value: Reply): void {
  writeSync(REPLY, JSON.stringify(value));
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
