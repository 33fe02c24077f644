import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FoldframeError, type Stream } from "@foldframe/core/base";
import type { SparkStruct } from "@foldframe/core/data";
import { bellPause } from "@foldframe/core/engine";
import { onFile } from "@foldframe/core/files";
import type { Request } from "../lower/steps";
import { messagePieces } from "../message";
import { unsupported } from "../refusal";
import { endedError, reportedError, type Failed } from "./failures";
import { Relay } from "./relay";

export interface Reply {
  readonly kind: "rows" | "done";
  readonly body: Uint8Array;
  readonly schema?: SparkStruct;
}

type Message = (Reply | Failed | { readonly kind: "ready" }) & { readonly id?: number };

const PACKAGE = "foldframe_bridge";
const START_SECONDS = 180;
/** Longer than the bridge gives Spark to stop. */
const STOP_MILLIS = 15_000;

/** The Python process that holds one Spark session. It ends when its input closes. */
export class Bridge {
  private readonly folder = unpackBridge();
  private readonly relay: Relay;
  private readonly inboxes = new Map<number, (Reply | Failed)[]>();
  private lastId = 0;
  private startBy = performance.now() + START_SECONDS * 1000;
  private failure: FoldframeError | undefined;
  private ended = false;

  constructor(
    private readonly python: string,
    options: object,
  ) {
    this.relay = new Relay(python, ["-B", join(this.folder, "start.py"), this.folder], {
      ...process.env,
    });
    this.relay.send(messagePieces(options));
  }

  isAlive(): boolean {
    this.receive();
    return this.failure === undefined;
  }

  /** The replies to `request`, up to the one that is `done`. Closing the stream cancels the job. */
  *ask(request: Request, body: readonly Uint8Array[]): Stream<Reply> {
    const id = ++this.lastId;
    const inbox: (Reply | Failed)[] = [];
    this.inboxes.set(id, inbox);
    try {
      this.relay.send(messagePieces({ ...request, id }, body));
      for (;;) {
        const rung = Atomics.load(this.relay.bell, 0);
        this.receive();
        if (this.failure) throw this.failure;
        const reply = inbox.shift();
        if (reply?.kind === "failed") throw reportedError(reply);
        yield reply ?? bellPause(this.relay.bell, rung);
        if (reply?.kind === "done") return;
      }
    } finally {
      this.inboxes.delete(id);
      if (!this.failure) this.relay.send(messagePieces({ kind: "cancel", id }));
    }
  }

  /** Returns once Spark has ended. */
  stop(): void {
    this.fail(
      new FoldframeError("SESSION_STOPPED", "The session was stopped while the query ran."),
    );
    for (const order of ["close", "kill"] as const) {
      if (!this.ended) this.relay.send(order);
      const deadline = performance.now() + STOP_MILLIS;
      while (!this.ended && performance.now() < deadline) {
        const rung = Atomics.load(this.relay.bell, 0);
        this.receive();
        if (!this.ended) bellPause(this.relay.bell, rung).block();
      }
    }
  }

  private receive(): void {
    for (let next; !this.ended && (next = this.relay.next());) {
      if ("header" in next) {
        this.deliver({ ...(JSON.parse(next.header) as object), body: next.body } as Message);
        continue;
      }
      this.fail(endedError(this.python, next));
      this.ended = true;
      this.relay.dispose();
      rmSync(this.folder, { recursive: true, force: true });
    }
    if (performance.now() < this.startBy) return;
    const detail = `Spark did not start in ${START_SECONDS} seconds. Check the address and conf.`;
    this.fail(new FoldframeError("SPARK_UNREACHABLE", detail));
  }

  private deliver(message: Message): void {
    if (message.kind === "ready") this.startBy = Infinity;
    else if (message.kind === "failed" && message.gone) this.fail(reportedError(message));
    else this.inboxes.get(message.id!)?.push(message);
  }

  private fail(error: FoldframeError): void {
    if (this.failure === undefined) this.relay.send("close");
    this.failure ??= error;
  }
}

/** Writes the Python package, with our runtime for executors inside it, to a new folder. */
function unpackBridge(): string {
  if (process.platform === "win32") throw unsupported("Windows", "Run the script under WSL.");
  // The files are text in a module, not paths, so that they survive a user's bundler.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const files = require("foldframe:spark-source") as Record<string, string>;
  return onFile("write", tmpdir(), () => {
    const folder = mkdtempSync(join(tmpdir(), "foldframe-spark-"));
    mkdirSync(join(folder, PACKAGE));
    for (const [name, text] of Object.entries(files)) {
      writeFileSync(join(folder, PACKAGE, name), text);
    }
    // Under `-m`, a user's own pandas.py in the working directory would be imported.
    writeFileSync(join(folder, "start.py"), `import ${PACKAGE}.__main__\n`);
    return folder;
  });
}
