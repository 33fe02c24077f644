import { createSession, udaf, type DataFrame } from "foldframe";
import { average } from "../aggregates/typed";
import type { Plan } from "../compare";
import { loadTable } from "../engines/foldframe";
import { median, reply, request } from "../process";

const { rows, threads, runs } = request<Plan>();
const table = loadTable(createSession({ threads }), "k10", rows);
const mean = udaf(average).commutative()("v3");

function time(frame: DataFrame): number {
  const start = performance.now();
  frame.cache().count();
  return performance.now() - start;
}

const pairs = Array.from({ length: runs + 1 }, () => [
  time(table.cube("id1", "id2", "id4").agg(mean)),
  time(table.groupBy("id1", "id2", "id4").agg(mean)),
]).slice(1);
reply(median(pairs.map(([cube]) => cube)) / median(pairs.map(([, plain]) => plain)));
