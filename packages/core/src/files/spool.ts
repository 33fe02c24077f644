import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { drain, FoldframeError, type Job, type Stream } from "../base";
import { allocate } from "../data";
import type { Received } from "../plan";
import { onFile } from "./local-path";

/** A longer stream goes to disk. */
const MEMORY_BYTES = 2 ** 22;

/**
 * Keeps the bytes of a session's streams, which inference and each action read anew. A file is
 * unlinked as soon as it is open, so nothing stays on disk however the process ends.
 */
export class Spools {
  private readonly open = new Set<{ descriptor: number }>();
  private readonly unused = new FinalizationRegistry<{ descriptor: number }>((f) => this.close(f));

  /** Copies each of `chunks` before it asks for the next. */
  *receive(name: string, chunks: Stream<Uint8Array>): Job<Received> {
    const attempt = <Result>(call: () => Result): Result =>
      onFile("write", `a copy of ${name} in ${tmpdir()}`, call);
    const held: Buffer[] = [];
    let [size, isWhole] = [0, false];
    let file: { descriptor: number } | undefined;
    try {
      yield* drain(chunks, (chunk) => {
        if ((size += chunk.length) <= MEMORY_BYTES) return held.push(Buffer.from(chunk));
        if (file === undefined) this.open.add((file = { descriptor: attempt(namelessFile) }));
        else if (!this.open.has(file)) {
          throw new FoldframeError(
            "SESSION_STOPPED",
            `The session was stopped while it read ${name}.`,
          );
        }
        const bytes = held.length > 0 ? Buffer.concat([...held.splice(0), chunk]) : chunk;
        return attempt(() => fs.writeFileSync(file!.descriptor, bytes));
      });
      isWhole = true;
    } finally {
      if (file && !isWhole) this.close(file);
    }
    if (file === undefined) {
      const content = allocate(Uint8Array, size);
      content.set(Buffer.concat(held));
      return { name, size, content };
    }
    const spool = { ...file };
    this.unused.register(spool, file);
    return { name, size, spool };
  }

  /** Frees the room of a stream that no frame was made from. */
  discard({ spool }: Received): void {
    for (const file of this.open) if (file.descriptor === spool?.descriptor) this.close(file);
  }

  closeAll(): void {
    for (const file of this.open) this.close(file);
  }

  private close(file: { descriptor: number }): void {
    if (this.open.delete(file)) fs.closeSync(file.descriptor);
  }
}

function namelessFile(): number {
  const path = join(tmpdir(), `foldframe-${crypto.randomUUID()}`);
  const descriptor = fs.openSync(path, "wx+", 0o600);
  fs.unlinkSync(path);
  return descriptor;
}
