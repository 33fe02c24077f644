// What is certain about a column goes by the data and not by declared nullability, so that a wrong
// declaration somewhere can never merge a null key with a zero.

import type { Settings } from "../../base";
import { isFloating, isIntegral, type KeyColumn, type Table } from "../../data";
import type { NumberRange } from "../../functions";
import {
  castRange,
  bindScalar,
  childrenOf,
  positionOf,
  type Attribute,
  type Expression,
} from "../../plan";
import type { Flow } from "./flow";

export function keyColumnsOf(
  { columns, domains }: Table,
  output: readonly Attribute[],
): KeyColumn[] {
  return columns.map((column, i) => ({
    type: output[i].type,
    nullable: column.validity !== null,
    domain: domains[i],
    dictionary: column.kind === "string" ? column.dictionary.id : undefined,
  }));
}

/** The facts of each output column of `flow`. */
export function keyFacts({ source, steps }: Flow, settings: Settings): KeyColumn[] {
  const unknown = ({ type }: Attribute): KeyColumn => ({ type, nullable: source.kind !== "range" });
  let layout = source.output;
  let facts = (source.kind === "memory" && source.table?.columns) || layout.map(unknown);
  for (const step of steps) {
    facts = afterStep(step, layout, facts, settings);
    layout = step.output;
  }
  return [...facts];
}

function afterStep(
  step: Flow["steps"][number],
  layout: readonly Attribute[],
  facts: readonly KeyColumn[],
  settings: Settings,
): readonly KeyColumn[] {
  switch (step.kind) {
    case "filter":
    case "rank limit":
      return facts;
    case "project":
      return step.expressions.map((e) =>
        factsOf(e, (column) => facts[positionOf(column, layout)], settings),
      );
    case "explode":
      return step.output.map((column, i) =>
        i < step.kept.length
          ? facts[positionOf(step.kept[i], layout)]
          : { type: column.type, nullable: true },
      );
    case "expand": {
      const { keyCount, sets, output } = step;
      const domain = { min: 0, max: sets.length - 1, hasNull: false };
      const tag = { type: output[keyCount].type, nullable: false, domain };
      return [...facts.slice(0, keyCount).map(withNulls), tag, ...facts.slice(keyCount)];
    }
    case "probe": {
      const built = keyColumnsOf(step.built.table, step.built.output);
      const both = [...facts, ...(step.type === "left" ? built.map(withNulls) : built)];
      return step.output.map(
        (column) => both[positionOf(column, [...layout, ...step.built.output])],
      );
    }
  }
}

function factsOf(
  expression: Expression,
  ofColumn: (column: Attribute) => KeyColumn,
  settings: Settings,
): KeyColumn {
  if (expression.kind === "attribute") return ofColumn(expression);
  const { type } = expression;
  if (expression.kind !== "cast" && !isIntegral(type)) return { type, nullable: true };
  const operand = childrenOf(expression).at(-1);
  const given = (): NumberRange | undefined => {
    const domain =
      operand?.type.kind === "string"
        ? undefined
        : operand && factsOf(operand, ofColumn, settings).domain;
    return domain && [domain.min, domain.max];
  };
  let range: NumberRange | undefined;
  if (expression.kind === "cast") range = castRange(expression, given());
  else if (
    expression.kind === "call" &&
    typeof expression.callee === "string" &&
    isIntegral(type)
  ) {
    range = bindScalar(expression, settings).range?.(given());
  }
  const whole = range && !isFloating(type) && range.every(Number.isSafeInteger);
  return {
    type,
    nullable: true,
    domain: whole ? { min: range![0], max: range![1], hasNull: true } : undefined,
  };
}

function withNulls({ domain, ...column }: KeyColumn): KeyColumn {
  return { ...column, nullable: true, domain: domain && { ...domain, hasNull: true } };
}
