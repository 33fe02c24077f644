import type { Batch, DataType, Table } from "../../data";
import type { ReplaceFunction } from "../../functions";
import { mapFunctionsOf, type Attribute, type Expression } from "../../plan";
import type { ProbeStep } from "../join/probe";
import { projection } from "../physical/operands";
import {
  outputOf,
  type PlainSource,
  type PlainStep,
  type PlannedFlow,
  type UnionSource,
} from "../physical/physical-plan";
import { keyColumnsOf } from "./key-facts";

/**
 * A pipeline up to its sink, once everything that it waits for has run. It can be cut into slices,
 * and each slice read on any thread.
 */
export interface Flow {
  readonly source: PlainSource | UnionSource<Flow>;
  readonly steps: readonly (PlainStep | ProbeStep)[];
  /** How many threads the plan gave it, if the plan could say. */
  readonly threads?: number;
}

/** The id of an operator that the executor adds. Its time counts as its sink's. */
export const UNLISTED = 0;

export function flowOver(batches: readonly Batch[], output: readonly Attribute[]): Flow {
  return { source: { kind: "memory", id: UNLISTED, batches, output }, steps: [] };
}

/** The same for a table, of whose columns more is known. */
export function flowOverTable(table: Table, output: readonly Attribute[]): Flow {
  const { length, columns } = table;
  const facts = { length, columns: keyColumnsOf(table, output) };
  return {
    source: { kind: "memory", id: UNLISTED, batches: [{ length, columns }], table: facts, output },
    steps: [],
  };
}

/** `flow` as exactly these columns. */
export function withColumns(flow: Flow, expressions: readonly Expression[]): Flow {
  const step = projection(outputOf(flow), expressions);
  return step ? { source: flow.source, steps: [...flow.steps, { ...step, id: UNLISTED }] } : flow;
}

export function typesOf(flow: Flow): DataType[] {
  return outputOf(flow).map(({ type }) => type);
}

/** `flow` with `rewrite` applied to each expression that its own threads evaluate. */
export function mapFlowExpressions<Given extends Flow | PlannedFlow>(
  flow: Given,
  rewrite: (e: Expression) => Expression,
): Given {
  const { source } = flow;
  const steps = flow.steps.map((step) => {
    switch (step.kind) {
      case "filter":
        return {
          ...step,
          tests: step.tests.map((test) => ({ ...test, condition: rewrite(test.condition) })),
        };
      case "project":
        return { ...step, expressions: step.expressions.map((e) => rewrite(e)) };
      case "explode":
        return { ...step, collection: rewrite(step.collection) };
      case "expand":
      case "rank limit":
        return step;
      case "probe":
        return {
          ...step,
          keys: step.keys.map((key) => rewrite(key)),
          condition: step.condition && rewrite(step.condition),
        };
      case "join": {
        const keys = step.keys.map((key) => ({ ...key, left: rewrite(key.left) }));
        return { ...step, keys, condition: step.condition && rewrite(step.condition) };
      }
    }
  });
  if (source.kind !== "union") return { ...flow, steps };
  return {
    ...flow,
    source: { ...source, flows: source.flows.map((part) => mapFlowExpressions(part, rewrite)) },
    steps,
  };
}

export function mapFlowFunctions<Given extends Flow | PlannedFlow>(
  flow: Given,
  replace: ReplaceFunction,
): Given {
  return mapFlowExpressions(flow, (expression) => mapFunctionsOf(expression, replace));
}
