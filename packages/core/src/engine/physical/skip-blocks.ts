import { BLOCK_ROWS, sliceBatch, type Batch, type BlockRanges } from "../../data";
import type { Callee } from "../../functions";
import { positionOf, type Expression, type TableScan } from "../../plan";
import { castRange } from "./cast-range";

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
      if (ranges === undefined || castRange(operand, [0, 0]) === undefined) return undefined;
      const end = (side: 0 | 1) => (x: number) => castRange(operand, [x, x])![side];
      return { least: ranges.least.map(end(0)), greatest: ranges.greatest.map(end(1)) };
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
