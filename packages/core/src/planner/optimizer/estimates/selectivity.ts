import type { Settings } from "../../../base";
import {
  conjunctsOf,
  disjunctsOf,
  referencesIn,
  sameExpression,
  type Call,
  type Expression,
} from "../../../plan";
import { valueEstimate, type ColumnEstimate, type Estimate } from "./column-estimate";

/** The share of rows that pass a test of which nothing is known. */
export const UNKNOWN_SHARE = 1 / 3;
const PATTERN_SHARE = 0.1;
const PATTERNS: readonly unknown[] = [
  "like",
  "ilike",
  "rlike",
  "contains",
  "startswith",
  "endswith",
];
/** People compare with a constant mostly columns of few values. */
const GUESSED_VALUES = 25;

/** The rows of `input` for which `condition` holds. Tests of different columns count as independent. */
export function filtered(input: Estimate, condition: Expression, settings: Settings): Estimate {
  const narrowed: [operand: Expression, estimate: ColumnEstimate][] = [];
  const valueOf = (operand: Expression): ColumnEstimate =>
    narrowed.findLast(([other]) => sameExpression(other, operand))?.[1] ??
    valueEstimate(operand, input, settings);

  function shareOf(test: Expression): number {
    const apart = (part: Expression): number => filtered(input, part, settings).rows / input.rows;
    if (test.kind === "literal") return test.value === true ? 1 : 0;
    if (test.kind === "or")
      return 1 - disjunctsOf(test).reduce((rest, part) => rest * (1 - apart(part)), 1);
    if (test.kind !== "call") return 1 / 2;
    const { callee, args } = test;
    if (callee === "among_keys") return 1;
    if (callee === "not") return Math.max(1 - apart(args[0]), 1 / GUESSED_VALUES);
    if (callee === "isnull" || callee === "isnotnull")
      return Math.abs(+(callee === "isnotnull") - valueOf(args[0]).nulls);
    if (callee === "in") return Math.min(1, (args.length - 1) * equalShare(valueOf(args[0])));
    if (callee === "=" || callee === "<=>")
      return Math.min(...args.map((arg) => equalShare(valueOf(arg))));
    if (typeof callee === "string" && /^[<>]=?$/.test(callee)) return boundShare(test);
    return PATTERNS.includes(callee) ? PATTERN_SHARE : UNKNOWN_SHARE;
  }

  /** It narrows the operand's range, so that two bounds together keep what lies between them. */
  function boundShare({ callee, args }: Call): number {
    const flipped = args[0].kind === "literal";
    const [operand, bound] = flipped ? args.toReversed() : args;
    if (bound.kind !== "literal" || typeof bound.value !== "number") return UNKNOWN_SHARE;
    const column = valueOf(operand);
    if (column.range === undefined) return UNKNOWN_SHARE;
    const [least, greatest] = column.range;
    const isUpper = (callee as string).startsWith("<") !== flipped;
    const range = isUpper
      ? ([least, Math.min(greatest, bound.value)] as const)
      : ([Math.max(least, bound.value), greatest] as const);
    const step = (greatest - least) / Math.max(1, column.distinct - 1) || 1;
    const share = Math.max(0, (range[1] - range[0] + step) / (greatest - least + step)) || 0;
    if (share > 0)
      narrowed.push([
        operand,
        { ...column, range, distinct: Math.max(1, column.distinct * share) },
      ]);
    return share;
  }

  // What a column's own tests keep of its values.
  const own = new Map<number, number>();
  let share = 1;
  for (const test of conjunctsOf(condition)) {
    const [kept, [first, ...others]] = [shareOf(test), referencesIn([test])];
    share *= kept;
    if (first && others.every(({ id }) => id === first.id))
      own.set(first.id, (own.get(first.id) ?? 1) * kept);
  }
  const rows = Math.max(1, input.rows * share);
  return {
    rows,
    column(id) {
      const [column, kept] = [input.column(id), own.get(id) ?? 1];
      // The other tests lose a value only if they drop each of its rows.
      const surviving =
        1 - (1 - Math.min(1, share / kept || 0)) ** Math.max(1, input.rows / column.distinct);
      return {
        ...column,
        distinct: Math.max(1, Math.min(rows, column.distinct * kept * surviving)),
      };
    },
  };
}

function equalShare({ distinct, guessed, range }: ColumnEstimate): number {
  return 1 / (guessed && range === undefined ? Math.min(distinct, GUESSED_VALUES) : distinct);
}
