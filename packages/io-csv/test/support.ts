import { harnessOf, type Input, type Setup } from "../../../test/support/format-harness";
import { csvFormat } from "../src";

export * from "../../../test/support/format-harness";

const harness = harnessOf(csvFormat);
export const { scan, write } = harness;

/** The source, and the warnings of opening it, each after its code. */
export function open(input: Input, setup?: Setup) {
  const warnings: string[] = [];
  const spy = jest.spyOn(process, "emitWarning").mockImplementation((message, options) => {
    warnings.push(`${(options as { code: string }).code}: ${String(message)}`);
  });
  try {
    return { source: harness.open(input, setup), notes: warnings.join("\n") };
  } finally {
    spy.mockRestore();
  }
}

export function read(input: Input, setup?: Setup) {
  const { source, notes } = open(input, setup);
  return { ...scan(source, setup), notes, details: source.details };
}
