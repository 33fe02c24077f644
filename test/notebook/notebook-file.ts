import { readFileSync, writeFileSync } from "node:fs";

/** Jupyter saves a text as its lines. */
type Text = string | string[];

interface Output {
  readonly name?: "stdout" | "stderr";
  readonly text?: Text;
  readonly data?: Record<string, Text>;
  readonly traceback?: Text;
}

interface Cell {
  readonly cell_type: string;
  readonly source: Text;
  readonly outputs?: readonly Output[];
}

/** A cell of code, with all that it printed or displayed. */
export interface Outcome {
  readonly source: string;
  readonly output: string;
  readonly failed: boolean;
}

export function readOutcomes(path: string): Outcome[] {
  const { cells } = JSON.parse(readFileSync(path, "utf8")) as { cells: Cell[] };
  return cells
    .filter((cell) => cell.cell_type === "code")
    .map(({ source, outputs = [] }) => ({
      source: [source].flat().join(""),
      output: outputs
        .flatMap(({ text, traceback, data }) => text ?? traceback ?? Object.values(data!).flat())
        .join(""),
      failed: outputs.some(({ name, traceback }) => name === "stderr" || traceback !== undefined),
    }));
}

/** Writes a notebook of code. See execute.py for `complete`. */
export function writeNotebook(
  path: string,
  code: readonly { readonly source: string; readonly complete?: boolean }[],
): void {
  const cells = code.map(({ source, complete }, i) => ({
    id: `cell-${i}`,
    cell_type: "code",
    metadata: { complete },
    source,
    execution_count: null,
    outputs: [],
  }));
  writeFileSync(path, JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata: {}, cells }));
}
