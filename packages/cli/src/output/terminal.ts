import { fstatSync, writeSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
import { isatty } from "node:tty";
import { whenReady } from "../when-ready";
import { printable } from "./printable";
import { ProgressBar } from "./progress-bar";

const [OUTPUT, ERROR] = [1, 2];

/** The reader of standard output has gone, as `head` does once it has its lines. */
export class OutputClosed extends Error {}

/** Standard output and error. Writes block, so a slow reader holds the query back. */
export class Terminal {
  readonly bar: ProgressBar;
  readonly isScreen = isatty(OUTPUT);
  /** The reader of a pipe may well print to the screen that the bar is on. */
  private readonly mayShareScreen = !fstatSync(OUTPUT).isFile();
  private readonly decoder = new StringDecoder();

  constructor(width: number | undefined) {
    this.bar = new ProgressBar(width, writeError);
  }

  /** Writes data to standard output: exactly, unless a screen would obey some of it. */
  data(bytes: Uint8Array): void {
    if (this.isScreen) this.print(this.decoder.write(bytes));
    else this.output(bytes);
  }

  /** Writes text for people to standard output. */
  print(text: string): void {
    this.output(Buffer.from(printable(text)));
  }

  /** Writes a message to standard error. */
  note(text: string): void {
    this.bar.erase();
    writeError(printable(text));
  }

  private output(bytes: Uint8Array): void {
    if (this.mayShareScreen) this.bar.erase();
    try {
      writeAll(OUTPUT, bytes);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw code === "EPIPE" || code === "ECONNRESET" ? new OutputClosed() : error;
    }
  }
}

function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;) at += whenReady(() => writeSync(descriptor, bytes, at));
}

function writeError(text: string): void {
  try {
    writeAll(ERROR, Buffer.from(text));
  } catch {
    // There is nowhere left to report this, and the exit code still tells of a failure.
  }
}
