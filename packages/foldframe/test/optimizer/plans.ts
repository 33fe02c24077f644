import { DEFAULT_TUNING } from "@foldframe/core/base";
import { valueReader, type Value } from "@foldframe/core/data";
import { embeddedEngine } from "@foldframe/core/engine";
import { expressionText, inputsOf, substitute, type Plan } from "@foldframe/core/plan";
import { optimize, resolveQuery, type Catalog } from "@foldframe/core/planner";
import { sqlParser } from "@foldframe/sql";
import { runtime } from "../../src/runtime";

export const settings = {
  timeZone: "UTC",
  threads: 1,
  memoryLimit: 2 ** 30,
  tuning: { ...DEFAULT_TUNING, batchRows: 4 },
};
const executor = embeddedEngine.start(settings, runtime);
afterAll(() => executor.stop());

const catalog: Catalog = {
  findRelation: () => undefined,
  relationNames: () => [],
  findFunction: () => undefined,
  functionNames: () => [],
  openFile() {
    throw new Error("These queries read no files.");
  },
};

export function planOf(sql: string): Plan {
  const statement = sqlParser.parseStatement(sql);
  if (statement.kind !== "query") throw new Error(`Not a query: ${sql}`);
  return resolveQuery(statement.query, { catalog, settings }).plan;
}

export function run(plan: Plan): string[] {
  const rows: Value[][] = [];
  for (const batch of executor.execute(plan).batches) {
    if (!("columns" in batch)) continue;
    const readers = plan.output.map(({ type }, c) => valueReader(batch.columns[c], type));
    for (let i = 0; i < batch.length; i++) rows.push(readers.map((read) => read(i)));
  }
  return rows.map((row) => JSON.stringify(row)).sort();
}

export function nodesOf(plan: Plan): Plan[] {
  return [plan, ...inputsOf(plan).flatMap(nodesOf)];
}

export function optimized<Kind extends Plan["kind"]>(
  sql: string,
  kind: Kind,
): (Plan & { kind: Kind })[] {
  return nodesOf(optimize(planOf(sql), settings)).filter(
    (node): node is Plan & { kind: Kind } => node.kind === kind,
  );
}

/** The conditions of the filters in the optimised plan, from the top and the left, under the written names. */
export function filtersOf(sql: string): string[] {
  const nodes = nodesOf(planOf(sql));
  const names = nodes.flatMap((node) =>
    node.kind === "project" && node.input.kind === "range" ? [node] : [],
  );
  const renamed = new Map(names.map(({ input, output }) => [input.output[0]?.id, output[0]]));
  const filters = nodesOf(optimize(nodes[0], settings)).filter((node) => node.kind === "filter");
  return filters.map(({ condition }) => expressionText(substitute(condition, renamed)));
}

/** `n` rows of the one column `name`, from 0. */
export function numbers(name: string, n = 100): string {
  return `range(${n}) AS ${name}s(${name})`;
}
