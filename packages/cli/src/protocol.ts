/** What the main thread gives the thread that runs the command. */
export interface Assignment {
  readonly args: readonly string[];

  /** The width of standard error in columns, if it is a terminal that can redraw a line. */
  readonly terminalWidth: number | undefined;
}

/** What that thread tells the main one. */
export type Notice =
  | { readonly kind: "writing"; readonly path: string }
  | { readonly kind: "done"; readonly exitCode: number };

/** Returns to the start of the line and erases it. */
export const ERASE_LINE = "\r\x1b[K";
