import type { Step } from "./steps";

/** The steps as an indented tree that says where each runs. A plain `select` is left out. */
export function explainSteps(step: Step, depth = 0): string {
  const shown = step.op !== "select" || step.note !== undefined;
  const what = step.op === "node" || step.op === "select" ? [step.note] : [step.op, step.note];
  const place = step.op === "node" ? "Node on executors" : "Spark";
  const line = `${"  ".repeat(depth)}${place}: ${what.filter(Boolean).join(" ")}`;
  const inputs = step.inputs.map((input) => explainSteps(input, depth + Number(shown)));
  return (shown ? [line, ...inputs] : inputs).join("\n");
}
