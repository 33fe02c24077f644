import {
  canFail,
  definitionsOf,
  distinctAttributes,
  isDeterministic,
  isExact,
  opposite,
  referencesIn,
  substitute,
  type Expression,
  type JoinKey,
  type Side,
} from "../../plan";

/** From `tests` of one side's keys, the same tests of the keys of the other side, `to`. */
export function acrossKeys(
  tests: readonly Expression[],
  keys: readonly JoinKey[],
  to: Side,
): Expression[] {
  return tests.flatMap((test) =>
    keys.flatMap((key) => {
      const source = key[opposite(to)];
      const restated = isExact(source.type) && restate(test, source, key[to]);
      return restated && !canFail(restated) && isDeterministic(restated) ? [restated] : [];
    }),
  );
}

/** `test` with `value` for `column`, if it is a test of that column alone. */
export function restate(
  test: Expression,
  column: Expression,
  value: Expression,
): Expression | undefined {
  const read = distinctAttributes(referencesIn([test]));
  if (column.kind !== "attribute" || read.length !== 1 || read[0].id !== column.id)
    return undefined;
  return substitute(test, definitionsOf([column], [value]));
}
