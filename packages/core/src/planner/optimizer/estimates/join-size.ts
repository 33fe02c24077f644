import type { JoinType } from "../../../plan";
import type { ColumnEstimate } from "./column-estimate";

/** What is known of one key on the left and on the right. */
export type KeyEstimate = readonly [left: ColumnEstimate, right: ColumnEstimate];

/** The least share of its rows that an anti join is expected to keep. */
const UNMATCHED_SHARE = 0.1;

/** The rows of a join. `share` is that of the pairs with equal keys which pass its other tests. */
export function joinedRows(
  type: JoinType,
  left: number,
  right: number,
  keys: readonly KeyEstimate[],
  share: number,
): number {
  const counts = keys
    .map(distinctPair)
    .map(([own, other]) => [Math.min(own, left), Math.min(other, right)]);
  const pairs = (left * right * share) / keyValues(keys, counts);
  const found = counts.map(([own, other]) => other / own);
  const matched = Math.min(pairs, left * Math.min(1, ...found) * Math.sqrt(share));
  const rows = {
    inner: pairs,
    left: Math.max(pairs, left),
    right: Math.max(pairs, right),
    full: Math.max(pairs, left, right),
    semi: matched,
    anti: Math.max(left - matched, left * UNMATCHED_SHARE),
  };
  return Math.max(1, rows[type]);
}

/** How many values the keys take together, if those of one side are all among the other's. */
function keyValues(keys: readonly KeyEstimate[], counts: readonly number[][]): number {
  const each = counts.map(([own, other]) => Math.max(own, other));
  const product = each.reduce((a, b) => a * b, 1);
  if (keys.length < 2) return product;
  // Several keys are mostly the primary key of one table, and so far from independent.
  const tables = [0, 1].map((side) => Math.max(...keys.map((key) => key[side].source.rows)));
  return Math.min(product, Math.max(...each, Math.min(...tables)));
}

/** Where the count is a guess, the larger table's key is taken to refer to the smaller one's. */
function distinctPair([left, right]: KeyEstimate): [number, number] {
  const capped = (own: ColumnEstimate, { source }: ColumnEstimate): number =>
    own.guessed && own.source.rows >= source.rows
      ? Math.min(own.distinct, source.distinct)
      : own.distinct;
  return [capped(left, right), capped(right, left)];
}

/** A key after an inner join on it. */
export function joinedKey([left, right]: KeyEstimate): ColumnEstimate {
  return {
    ...left,
    distinct: Math.min(left.distinct, right.distinct),
    guessed: left.guessed && right.guessed,
    source: {
      rows: Math.max(left.source.rows, right.source.rows),
      distinct: Math.min(left.source.distinct, right.source.distinct),
    },
  };
}
