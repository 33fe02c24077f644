import type { Settings } from "../../../base";
import { isFloating, isIntegral, type DataType, type Table } from "../../../data";
import type { NumberRange } from "../../../functions";
import { bindScalar, castRange, childrenOf, type Bounds, type Expression } from "../../../plan";

/** About what a column holds. */
export interface ColumnEstimate {
  readonly distinct: number;
  /** `distinct` is only the most that the number of rows allows. */
  readonly guessed: boolean;
  /** Of the numbers as they are stored. */
  readonly range?: NumberRange;
  /** As a share of the rows. */
  readonly nulls: number;
  /** The rows and the distinct values in the table that it comes from, before any filter. */
  readonly source: { readonly rows: number; readonly distinct: number };
}

/** About what a plan gives. */
export interface Estimate {
  readonly rows: number;
  readonly column: (id: number) => ColumnEstimate;
}

/** The share of nulls in a column that may have some. */
const SOME_NULLS = 0.1;

const REMAINDERS: readonly unknown[] = ["%", "mod", "pmod"];

export function unknownColumn(rows: number): ColumnEstimate {
  return columnOf(rows, Infinity, SOME_NULLS);
}

function columnOf(rows: number, most: number, nulls: number, range?: NumberRange): ColumnEstimate {
  const distinct = Math.max(1, Math.min(rows, most));
  return { distinct, guessed: most > rows / 2, range, nulls, source: { rows, distinct } };
}

function boundedColumn(
  rows: number,
  type: DataType,
  nulls: number,
  range?: NumberRange,
): ColumnEstimate {
  const known = range?.every(Number.isFinite) ? range : undefined;
  const most =
    type.kind === "boolean" ? 2 : known && !isFloating(type) ? known[1] - known[0] + 1 : Infinity;
  return columnOf(rows, most, nulls, known);
}

export function tableColumn(
  { length, columns, ranges }: Table,
  at: number,
  type: DataType,
): ColumnEstimate {
  const [vector, blocks] = [columns[at], ranges?.[at]];
  const nulls = vector.validity === null ? 0 : SOME_NULLS;
  if (vector.kind === "string")
    return { ...columnOf(length, vector.dictionary.size, nulls), guessed: false };
  const range =
    blocks &&
    ([
      blocks.least.reduce((a, b) => Math.min(a, b), Infinity),
      blocks.greatest.reduce((a, b) => Math.max(a, b), -Infinity),
    ] as const);
  return boundedColumn(length, type, nulls, range);
}

export function fileColumn(
  rows: number,
  type: DataType,
  { least, greatest, nulls }: Bounds = {},
): ColumnEstimate {
  const isNumber = typeof least === "number" && typeof greatest === "number";
  return boundedColumn(
    rows,
    type,
    nulls === "none" ? 0 : SOME_NULLS,
    isNumber ? [least, greatest] : undefined,
  );
}

/** The values of `expression` over the rows of `input`. */
export function valueEstimate(
  expression: Expression,
  input: Estimate,
  settings: Settings,
): ColumnEstimate {
  if (expression.kind === "attribute") return input.column(expression.id);
  if (expression.kind === "field") return unknownColumn(input.rows);
  const varying = childrenOf(expression).filter(({ kind }) => kind !== "literal");
  const parts = varying.map((part) => valueEstimate(part, input, settings));
  let range: NumberRange | undefined;
  if (expression.kind === "cast") range = castRange(expression, parts.at(0)?.range);
  else if (
    expression.kind === "call" &&
    typeof expression.callee === "string" &&
    isIntegral(expression.type)
  )
    range = bindScalar(expression, settings).range?.(
      varying[0] === expression.args.at(-1) ? parts.at(0)?.range : undefined,
    );
  if (
    expression.kind === "call" &&
    REMAINDERS.includes(expression.callee) &&
    expression.args[1].kind === "literal"
  )
    range = [0, Math.abs(Number(expression.args[1].value)) - 1];
  const bounded = boundedColumn(
    input.rows,
    expression.type,
    Math.max(0, ...parts.map(({ nulls }) => nulls)),
    range,
  );
  const most = parts.reduce((product, { distinct }) => product * distinct, 1);
  if (bounded.distinct < most) return bounded;
  return {
    ...bounded,
    ...parts[0],
    range: bounded.range,
    distinct: most,
    guessed: most > 1 && (expression.kind !== "cast" || parts[0].guessed),
  };
}
