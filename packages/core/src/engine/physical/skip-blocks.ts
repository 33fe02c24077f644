import {
  BLOCK_ROWS,
  isDatetime,
  isIntegral,
  MICROS_PER_DAY,
  sliceBatch,
  type Batch,
  type BlockRanges,
} from "../../data";
import type { Callee } from "../../functions";
import { positionOf, type Cast, type Expression, type TableScan } from "../../plan";

type BlockTest = (block: number) => boolean;

/** The runs of rows of a table in which `conditions` might all hold, as views. */
export function candidateRows(
  { table, output }: TableScan,
  conditions: readonly Expression[],
): Batch[] {
  const { length, columns } = table;
  const rangesOf = (operand: Expression): BlockRanges | undefined => {
    if (operand.kind === "cast") {
      const ranges = rangesOf(operand.input);
      return ranges && rangesAfter(operand, ranges);
    }
    return operand.kind === "attribute" ? table.ranges?.[positionOf(operand, output)] : undefined;
  };
  const tests = length > BLOCK_ROWS ? conditions.flatMap((c) => blockTest(c, rangesOf) ?? []) : [];
  if (tests.length === 0) return [{ length, columns }];
  const wanted = (block: number): boolean =>
    block * BLOCK_ROWS < length && tests.every((test) => test(block));
  const runs: Batch[] = [];
  for (let block = 0; block * BLOCK_ROWS < length; block++) {
    const start = block * BLOCK_ROWS;
    while (wanted(block)) block++;
    if (block * BLOCK_ROWS > start)
      runs.push(sliceBatch(table, start, Math.min(length, block * BLOCK_ROWS)));
  }
  return runs;
}

/** False only for a block in which `condition` is true of no row. `undefined` if nothing is known. */
function blockTest(
  condition: Expression,
  rangesOf: (operand: Expression) => BlockRanges | undefined,
): BlockTest | undefined {
  if (condition.kind === "and" || condition.kind === "or") {
    const [left, right] = [condition.left, condition.right].map((side) =>
      blockTest(side, rangesOf),
    );
    if (condition.kind === "or") return left && right && ((block) => left(block) || right(block));
    return left && right ? (block) => left(block) && right(block) : (left ?? right);
  }
  if (condition.kind !== "call" || !COMPARISONS.includes(condition.callee)) return undefined;
  const { callee } = condition;
  const flipped = callee !== "in" && condition.args[0].kind === "literal";
  const [column, ...others] = flipped ? condition.args.toReversed() : condition.args;
  const ranges = rangesOf(column);
  const values = others.map((other) => (other.kind === "literal" ? other.value : undefined));
  if (
    ranges === undefined ||
    !values.every((v): v is number => typeof v === "number" && !Number.isNaN(v))
  )
    return undefined;
  const [below, above] = ["<", ">"].map((sign) => (callee as string).startsWith(sign));
  const [anyLow, anyHigh] = flipped ? [above, below] : [below, above];
  const { least, greatest } = ranges;
  return (block) =>
    values.some((v) => (anyLow || greatest[block] >= v) && (anyHigh || least[block] <= v));
}

const COMPARISONS: readonly Callee[] = ["=", "<=>", "<", "<=", ">", ">=", "in"];

/** Bounds on what a cast makes of the values in `ranges`, if it keeps their order or nearly so. */
function rangesAfter(
  { input: { type: from }, type: to }: Cast,
  ranges: BlockRanges,
): BlockRanges | undefined {
  const mapped = (factor: number, slack: number): BlockRanges => ({
    least: ranges.least.map((x) => x * factor - slack),
    greatest: ranges.greatest.map((x) => x * factor + slack),
  });
  if (isDatetime(from) && isDatetime(to)) {
    // No zone moves a time by a day, and a date leaves out less than one more.
    const [source, target] = [from, to].map(({ kind }) => (kind === "date" ? 1 : MICROS_PER_DAY));
    return mapped(target / source, to.kind === "date" ? 2 : target);
  }
  const keeps = isIntegral(from)
    ? isIntegral(to) || to.kind === "double"
    : from.kind === "float" && to.kind === "double";
  return keeps || (from.kind === "decimal" && to.kind === "decimal" && to.scale === from.scale)
    ? ranges
    : undefined;
}
