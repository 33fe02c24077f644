import type { Job } from "../../base";
import { selectColumns } from "../../data";
import type { JoinKey } from "../../plan";
import { withColumns, type Flow } from "../flow/flow";
import { keyFacts } from "../flow/key-facts";
import { materialize } from "../flow/materialize";
import { workOf } from "../flow/properties";
import { Operands } from "../physical/operands";
import { outputOf, type JoinStep } from "../physical/physical-plan";
import type { Coordinator } from "../threads/coordinator";
import { buildIndex, type JoinIndex } from "./join-index";
import type { ProbeStep } from "./probe";

export const JOIN = "Join";

/** A right side this small costs nothing to build, and the result then keeps the left's order. */
const ALWAYS_BUILT_ROWS = 1024;

/** For a join that may build either side, given the work of each. */
export function buildsLeft(left: number, right: number): boolean {
  return right > Math.max(left, ALWAYS_BUILT_ROWS);
}

export function swapKey({ left, right, nullSafe }: JoinKey): JoinKey {
  return { left: right, right: left, nullSafe };
}

/** Builds one side in memory, and gives the flow that streams the other past it. */
export function* buildJoin(
  step: JoinStep,
  first: Flow,
  second: Flow,
  query: Coordinator,
): Job<Flow> {
  const { id, condition } = step;
  const swaps = step.builds === "smaller" && buildsLeft(workOf(first), workOf(second));
  if (step.builds === "smaller") query.profile?.note(id, `built the ${swaps ? "first" : "second"}`);
  const [probing, building] = swaps ? [second, first] : [first, second];
  const pairs = swaps ? step.keys.map(swapKey) : step.keys;
  const probingKeys = pairs.map((key) => key.left);
  const facts = keyFacts(withColumns(probing, probingKeys), query.settings);
  const output = outputOf(building);
  const operands = new Operands(output);
  const keys = pairs.map(({ right, nullSafe }, i) => ({
    column: operands.place(right),
    type: right.type,
    nullSafe,
    probing: facts[i],
  }));

  const memory = query.account(JOIN);
  const table = yield* materialize(withColumns(building, operands.expressions), query, memory);
  const index = yield* buildIndex(table, keys, query.settings.tuning.batchRows, memory);
  const type = step.type === "full" ? "left" : step.type;
  const makesPairs = type === "inner" || type === "left" || condition !== undefined;
  const { length, columns, domains } = selectColumns(table, [...output.keys()]);
  const probe: ProbeStep = {
    kind: "probe",
    id,
    type,
    keys: probingKeys,
    condition,
    built: { table: { length, columns, domains }, output },
    index,
    fanOut: makesPairs ? rowsPerKey(index) : 1,
    output: step.output,
  };
  return { source: probing.source, steps: [...probing.steps, probe] };
}

function rowsPerKey({ offsets, rows }: JoinIndex): number {
  let keys = 0;
  for (let b = 1; b < offsets.length; b++) if (offsets[b] > offsets[b - 1]) keys++;
  return keys === 0 ? 1 : Math.round(rows.length / keys);
}
