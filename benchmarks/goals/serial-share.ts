// For each event query, the share of its time in which only one thread can work, by `explain("analyze")`.
import { createSession } from "foldframe";
import { CASES } from "../cases";
import type { Plan } from "../compare";
import { loadTable } from "../engines/foldframe";
import { median, reply, request } from "../process";

export interface SerialShare {
  readonly name: string;
  readonly millis: number;
  readonly share: number;
}

const { rows, threads, runs } = request<Plan>();
const cases = CASES.filter(({ family }) => family === "events");
const session = createSession({ threads, timeZone: "UTC" });
loadTable(session, "events", Math.min(rows, cases[0].maxRows!)).createOrReplaceTempView("events");

/** Parsing and planning count as time on one thread. */
function measure(sql: string): [millis: number, share: number] {
  const start = performance.now();
  const { plan } = session.sql(`EXPLAIN ANALYZE ${sql}`).first();
  const millis = performance.now() - start;
  const [all, alone] = /([\d.]+) ms in all, and for ([\d.]+) ms/
    .exec(plan as string)!
    .slice(1)
    .map(Number);
  return [millis, 1 - (all - alone) / millis];
}

reply(
  cases.map(({ name, foldframe }): SerialShare => {
    const later = Array.from({ length: runs + 1 }, () => measure(foldframe)).slice(1);
    return {
      name,
      millis: median(later.map(([millis]) => millis)),
      share: median(later.map(([, share]) => share)),
    };
  }),
);
