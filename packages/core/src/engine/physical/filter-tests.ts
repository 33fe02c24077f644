import { numberClassOf } from "../../data";
import { canFail, connect, isDeterministic, referencesIn, type Expression } from "../../plan";
import type { FilterTest } from "./physical-plan";

/** Neighbouring bounds on one column, as from BETWEEN, become one test, which reads it once. */
export function filterTests(conditions: readonly Expression[]): FilterTest[] {
  const columnOf = ({ condition, movable }: FilterTest): number | undefined => {
    const [first, ...others] = referencesIn([condition]);
    const lone =
      movable &&
      slotOf(condition) === undefined &&
      first &&
      numberClassOf(first.type) &&
      others.every(({ id }) => id === first.id);
    return lone ? first.id : undefined;
  };
  const tests: FilterTest[] = [];
  for (const condition of conditions) {
    const test = { condition, movable: isDeterministic(condition) && !canFail(condition) };
    const last = tests.at(-1);
    if (last === undefined || columnOf(test) === undefined || columnOf(test) !== columnOf(last))
      tests.push(test);
    else
      tests[tests.length - 1] = { ...test, condition: connect("and", [last.condition, condition]) };
  }
  return tests;
}

/** For a test that waits for the keys of a join, the slot in which they come. */
export function slotOf(test: Expression): number | undefined {
  const waits = test.kind === "call" && test.callee === "among_keys" && !test.signature.keys;
  return waits ? (test.signature.args[1].constant as number) : undefined;
}
