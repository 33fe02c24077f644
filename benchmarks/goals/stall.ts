import { createSession } from "foldframe";
import { registerAggregates } from "../aggregates/register";
import { CASES } from "../cases";
import type { Plan } from "../compare";
import { loadTable } from "../engines/foldframe";
import { reply, request } from "../process";

const { rows, threads } = request<Plan>();
const session = createSession({ threads });
registerAggregates(session);
loadTable(session, "main", rows).createOrReplaceTempView("x");
// Loading left hundreds of megabytes of garbage, whose collection is not the query's doing.
globalThis.gc?.();

const stalls: Record<string, number> = {};
for (const name of ["typed-average-many", "closure-average-many", "q6"]) {
  let [last, longest] = [performance.now(), 0];
  const beat = (): void => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(beat, 1);
  await session.sql(CASES.find((item) => item.name === name)!.foldframe).collectAsync();
  beat();
  clearInterval(timer);
  stalls[name] = longest;
}
reply(stalls);
