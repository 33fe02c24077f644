import type { Terminal } from "./output/terminal";

/** What one run of a command has to work with. */
export interface Invocation {
  readonly terminal: Terminal;

  /** Announces a file, so that its unfinished copy is removed if the run is cut short. */
  readonly willWrite: (path: string) => void;
}

export interface Command {
  readonly help: string;
  /** Gives the exit code. */
  readonly run: (args: readonly string[], invocation: Invocation) => number;
}
