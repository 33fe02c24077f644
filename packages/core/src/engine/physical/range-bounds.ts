import { isIntegral, numberClassOf, sameType } from "../../data";
import {
  canFailBadly,
  conjunctsOf,
  idsOf,
  isDeterministic,
  readsOnly,
  referencesIn,
  type Attribute,
  type Expression,
} from "../../plan";
import type { RangeBound, RangeBounds } from "./physical-plan";

/** Says that `less` is at most `more`, or at most `more + slack`. */
interface Order {
  readonly less: Expression;
  readonly more: Expression;
  readonly slack?: number;
}

/** The first comparison in each direction between the two sides, of numbers, times or strings. */
export function rangeBounds(
  condition: Expression | undefined,
  streamed: readonly Attribute[],
  built: readonly Attribute[],
): RangeBounds | undefined {
  const isOf = (operand: Expression, side: readonly Attribute[]): boolean =>
    referencesIn([operand]).length > 0 &&
    readsOnly(operand, idsOf(side)) &&
    isDeterministic(operand) &&
    !canFailBadly(operand);
  const found: { low?: RangeBound; high?: RangeBound } = {};
  for (const { less, more, slack } of condition ? conjunctsOf(condition).flatMap(ordersIn) : []) {
    if (less.type.kind !== "string" && numberClassOf(less.type) === undefined) continue;
    if (isOf(less, streamed) && isOf(more, built)) found.low ??= { left: less, right: more, slack };
    if (isOf(more, streamed) && isOf(less, built))
      found.high ??= { left: more, right: less, slack };
  }
  return found.low || found.high ? found : undefined;
}

/** What a comparison implies. One of a difference with a constant is a band, as `abs(a - b) < 5` is. */
function ordersIn(test: Expression): Order[] {
  if (test.kind !== "call" || typeof test.callee !== "string" || !/^[<>]=?$/.test(test.callee))
    return [];
  const [less, more] = test.callee.startsWith("<") ? test.args : test.args.toReversed();
  const [most, least] = [more, less].map((e) =>
    e.kind === "literal" && e.type.kind !== "decimal" && Number.isFinite(e.value)
      ? (e.value as number)
      : undefined,
  );
  if (most !== undefined) {
    const size = less.kind === "call" && less.callee === "abs" ? less.args[0] : undefined;
    const [a, b] = termsOf(size ?? less);
    return a
      ? [{ less: a, more: b, slack: most }, ...(size ? [{ less: b, more: a, slack: most }] : [])]
      : [];
  }
  // A NaN is above every number, so this holds for whole numbers only.
  const [a, b] = least !== undefined && isIntegral(more.type) ? termsOf(more) : [];
  return [a ? { less: b, more: a, slack: -least! } : { less, more }];
}

/** The operands of a difference that is counted in the units in which they are stored. */
function termsOf(value: Expression): readonly Expression[] {
  if (value.kind !== "call" || (value.callee !== "-" && value.callee !== "datediff")) return [];
  const [a, b] = value.args;
  return sameType(a.type, b.type) && (isIntegral(value.type) || value.type.kind === "double")
    ? value.args
    : [];
}
