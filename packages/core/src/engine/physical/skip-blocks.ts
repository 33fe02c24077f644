import { BLOCK_ROWS, compareValues, sliceBatch, type Batch, type Value } from "../../data";
import { mayHoldSome, type Callee } from "../../functions";
import {
  castRange,
  positionOf,
  type Attribute,
  type Bounds,
  type BoundsTest,
  type Call,
  type Expression,
  type FileScan,
  type TableScan,
  type TaskContext,
} from "../../plan";
import { keyColumnsOf } from "../flow/key-facts";
import { formatOf } from "../flow/read-source";
import type { MemorySource } from "./physical-plan";

/** The source that reads only those parts of `scan` in which `conditions` might all hold. */
export function candidatesOf(
  scan: TableScan | FileScan,
  conditions: readonly Expression[],
  context: TaskContext,
): FileScan | Omit<MemorySource, "id"> {
  if (scan.kind === "file") return candidateParts(scan, conditions, context);
  const { table, output } = scan;
  const facts = { length: table.length, columns: keyColumnsOf(table, output) };
  return { kind: "memory", batches: candidateRows(scan, conditions), table: facts, output };
}

/** The runs of rows, as views. */
function candidateRows({ table, output }: TableScan, conditions: readonly Expression[]): Batch[] {
  const { length, columns } = table;
  const test = length > BLOCK_ROWS ? allOf(conditions.map(boundsTest)) : undefined;
  if (test === undefined) return [{ length, columns }];
  let block = 0;
  const boundsOf = (column: Attribute): Bounds => {
    const ranges = table.ranges?.[positionOf(column, output)];
    if (ranges === undefined) return {};
    const [least, greatest] = [ranges.least[block], ranges.greatest[block]];
    return least > greatest
      ? { nulls: "all" }
      : { least, greatest, mayBeNaN: greatest === Infinity };
  };
  const runs: Batch[] = [];
  for (; block * BLOCK_ROWS < length; block++) {
    const start = block * BLOCK_ROWS;
    while (block * BLOCK_ROWS < length && test(boundsOf)) block++;
    if (block * BLOCK_ROWS > start)
      runs.push(sliceBatch(table, start, Math.min(length, block * BLOCK_ROWS)));
  }
  return runs;
}

function candidateParts(
  scan: FileScan,
  conditions: readonly Expression[],
  context: TaskContext,
): FileScan {
  const test = allOf(conditions.map(boundsTest));
  const format = formatOf(scan.source, context);
  if (test === undefined || format.narrow === undefined) return scan;
  const byPosition: BoundsTest = (boundsOf) =>
    test((column) => boundsOf(scan.columns[positionOf(column, scan.output)]));
  return { ...scan, source: format.narrow(scan.source, byPosition, context.settings) };
}

/** `undefined` stands for a condition of which bounds tell nothing. */
type Test = BoundsTest<Attribute> | undefined;

function allOf(tests: readonly Test[]): Test {
  const known = tests.filter((test) => test !== undefined);
  return known.length > 1 ? (boundsOf) => known.every((test) => test(boundsOf)) : known[0];
}

function boundsTest(condition: Expression): Test {
  if (condition.kind === "and" || condition.kind === "or") {
    const [left, right] = [condition.left, condition.right].map(boundsTest);
    if (condition.kind === "and") return allOf([left, right]);
    return left && right && ((boundsOf) => left(boundsOf) || right(boundsOf));
  }
  if (condition.kind !== "call") return undefined;
  const [operand] = condition.args;
  const { keys } = condition.signature;
  const bounds = keys && boundsFinder(operand);
  if (bounds) {
    return (boundsOf) => {
      const { least = -Infinity, greatest = Infinity, nulls } = bounds(boundsOf);
      return nulls !== "all" && mayHoldSome(keys, Number(least), Number(greatest));
    };
  }
  const barred = NULL_TESTS.get(condition.callee);
  if (barred && operand.kind === "attribute")
    return (boundsOf) => boundsOf(operand).nulls !== barred;
  return COMPARISONS.includes(condition.callee) ? comparisonTest(condition) : undefined;
}

const NULL_TESTS = new Map<Callee, Bounds["nulls"]>([
  ["isnull", "none"],
  ["isnotnull", "all"],
]);
const COMPARISONS: readonly Callee[] = ["=", "<=>", "<", "<=", ">", ">=", "in"];

function comparisonTest({ callee, args }: Call): Test {
  const flipped = callee !== "in" && args[0].kind === "literal";
  const [operand, ...others] = flipped ? args.toReversed() : args;
  const values = others.map((other) => (other.kind === "literal" ? other.value : null));
  const bounds = boundsFinder(operand);
  if (bounds === undefined || values.some((v) => typeof v === "object" || Number.isNaN(v)))
    return undefined;
  const [below, above] = ["<", ">"].map(
    (sign) => (callee as string).startsWith(sign) && callee !== "<=>",
  );
  const [anyLow, anyHigh] = flipped ? [above, below] : [below, above];
  const leastGap = callee === "<" || callee === ">" ? 1 : 0;
  const inOrder = (low?: Value, high?: Value): boolean =>
    low === undefined || high === undefined || compareValues(high, low) >= leastGap;
  return (boundsOf) => {
    const { least, greatest, mayBeNaN, nulls } = bounds(boundsOf);
    if (nulls === "all") return false;
    // A NaN is above every number.
    if (anyHigh && mayBeNaN) return true;
    return values.some((v) => (anyLow || inOrder(v, greatest)) && (anyHigh || inOrder(least, v)));
  };
}

function boundsFinder(
  operand: Expression,
): ((boundsOf: (column: Attribute) => Bounds) => Bounds) | undefined {
  if (operand.kind === "attribute") return (boundsOf) => boundsOf(operand);
  if (operand.kind !== "cast" || castRange(operand, [0, 0]) === undefined) return undefined;
  const inner = boundsFinder(operand.input);
  const end = (side: 0 | 1, x?: Value): number | undefined =>
    typeof x === "number" ? castRange(operand, [x, x])![side] : undefined;
  return (
    inner &&
    ((boundsOf) => {
      const bounds = inner(boundsOf);
      return { ...bounds, least: end(0, bounds.least), greatest: end(1, bounds.greatest) };
    })
  );
}
