import { DEFAULT_TUNING } from "@foldframe/core/base";
import { IntegerType, valuesOf, vectorOf, type Vector } from "@foldframe/core/data";
import { userFunctionIn, type BoundAggregate } from "@foldframe/core/functions";
import fc from "fast-check";
import { udaf } from "foldframe";
import * as examples from "./examples";

const SETTINGS = { timeZone: "UTC", threads: 1, memoryLimit: Infinity, tuning: DEFAULT_TUNING };
const FIRST = new Int32Array(1);

/** States as the engine moves them between threads: exported, and cloned. */
function algebraOf(aggregate: BoundAggregate) {
  const [input] = aggregate.inputs;
  const folded = (...states: Vector[]) => {
    const imported = states.map((state) => aggregate.importStates(structuredClone(state)));
    const accumulator = aggregate.start();
    accumulator.grow(1);
    for (const state of imported) accumulator.merge(FIRST, state, FIRST);
    return accumulator;
  };
  return {
    of(xs: number[]) {
      const accumulator = aggregate.start();
      accumulator.grow(1);
      const values = input.kind === "string" ? xs.map(String) : xs;
      accumulator.update(new Int32Array(xs.length), [vectorOf(input, values)]);
      return accumulator.exportStates(FIRST);
    },
    merge: (a: Vector, b: Vector) => folded(a, b).exportStates(FIRST),
    result: (state: Vector) => valuesOf(folded(state).finish(FIRST), aggregate.type),
  };
}

describe.each(
  Object.entries({
    LegacyAverage: new examples.LegacyAverage(),
    LegacyList: new examples.LegacyList(),
    LegacyProfile: new examples.LegacyProfile(),
    average: examples.average,
    ends: examples.ends,
    list: examples.list,
    bareDistinct: examples.bareDistinct,
    beanSpan: examples.beanSpan,
  }),
)("%s", (_, definition) => {
  const signature = { args: [{ type: IntegerType, nullable: false, label: "x" }] };
  const bound = userFunctionIn(udaf(definition as any)).definition.bind(signature, SETTINGS);
  const { of, merge, result } = algebraOf(bound as BoundAggregate);
  const rows = fc.array(fc.integer({ min: -99, max: 99 }), { maxLength: 5 });

  test("merge is associative, and equals one pass over the rows", () => {
    fc.assert(
      fc.property(rows, rows, rows, (a, b, c) => {
        const whole = result(of([...a, ...b, ...c]));
        expect(result(merge(merge(of(a), of(b)), of(c)))).toEqual(whole);
        expect(result(merge(of(a), merge(of(b), of(c))))).toEqual(whole);
      }),
      { numRuns: 30 },
    );
  });

  test("zero is an identity on both sides", () => {
    fc.assert(
      fc.property(rows, (a) => {
        expect(result(merge(of([]), of(a)))).toEqual(result(of(a)));
        expect(result(merge(of(a), of([])))).toEqual(result(of(a)));
      }),
      { numRuns: 20 },
    );
  });
});
