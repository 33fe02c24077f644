import { fork, spawnSync, type ChildProcess } from "node:child_process";
import { existsSync, readFileSync, writeSync } from "node:fs";
import { fileURLToPath } from "node:url";

const REPLY = 3;
const STATUS = "/proc/self/status";
const FLAGS = [...process.execArgv, "--max-old-space-size=8192", "--expose-gc"];

function pathOf(script: string): string {
  return fileURLToPath(new URL(`${script}.js`, import.meta.url));
}

/** Runs a script of the benchmark in a new process, and returns what it passed to `reply`. */
export function runScript<Reply>(script: string, input: object): Reply {
  const args = [...FLAGS, pathOf(script), JSON.stringify(input)];
  const { status, output } = spawnSync(process.execPath, args, {
    stdio: ["ignore", "inherit", "inherit", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`${script} failed on ${JSON.stringify(input)}`);
  return JSON.parse(output[REPLY]!) as Reply;
}

/** Runs Node from its start to its end. Extra certificates would add the same to every engine's time. */
export function timeProcess(...args: string[]): { millis: number; output: string } {
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const start = performance.now();
  const { status, stdout } = spawnSync(process.execPath, args, { env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${args.join(" ")} failed.`);
  return { millis: performance.now() - start, output: stdout };
}

/** A script that stays running. It sends one message when it is ready, and one for each it gets. */
export class Script {
  readonly started: Promise<unknown>;
  private readonly child: ChildProcess;
  private readonly ended: Promise<unknown>;

  constructor(
    private readonly script: string,
    private readonly input: object,
  ) {
    this.child = fork(pathOf(script), [JSON.stringify(input)], { execArgv: FLAGS });
    this.ended = new Promise((resolve) => this.child.once("exit", resolve));
    this.started = this.next();
  }

  ask<Question extends object, Answer>(question: Question): Promise<Answer> {
    this.child.send(question);
    return this.next();
  }

  stop(): Promise<unknown> {
    this.child.kill();
    return this.ended;
  }

  private next<Answer>(): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.child.once("message", (message) => resolve(message as Answer));
      const failure = `${this.script} failed on ${JSON.stringify(this.input)}`;
      void this.ended.then(() => reject(new Error(failure)));
    });
  }
}

export function request<Input>(): Input {
  return JSON.parse(process.argv[2]) as Input;
}

export function reply<Reply>(value: Reply): void {
  writeSync(REPLY, JSON.stringify(value));
}

/** The most that this process has had resident. On Linux, `maxRSS` starts at the parent's size. */
export function peakMegabytes(): number {
  const status = existsSync(STATUS) ? readFileSync(STATUS, "utf8") : "";
  return Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
