import fc from "fast-check";
import { FoldframeError } from "../../../src/base/errors/foldframe-error";
import { BinaryType } from "../../../src/data/types/constructors";
import type { DataType } from "../../../src/data/types/data-type";
import type { Value } from "../../../src/data/values/value";
import { vectorOf } from "../../../src/data/vector/builder";
import { rowRange } from "../../../src/data/vector/selection";
import type { Accumulator, BoundAggregate } from "../../../src/functions/accumulator";
import type { Signature } from "../../../src/functions/definition";
import { BUILT_INS, definitionOf } from "../../../src/functions/registry";
import { callsOf, column, constant, resultsOf, SETTINGS } from "./calls";

const GROUPS = 2;
const SLOTS = rowRange(0, GROUPS);

/** A group, and a number for each argument. */
type Row = readonly [number, ...(number | null)[]];

const cell = fc.option(fc.integer({ min: -6, max: 9 }), { freq: 6 });
const rows = fc.array(fc.tuple(fc.nat(GROUPS - 1), cell, cell), { maxLength: 7 });

/** A call with the operations that the laws speak of. */
class Call {
  constructor(readonly bound: BoundAggregate) {}

  fold(...batches: (readonly Row[])[]): Accumulator {
    const types = this.bound.inputs.filter((type) => type !== null);
    const accumulator = this.bound.start();
    accumulator.grow(GROUPS);
    for (const batch of batches) {
      const args = types.map((type, i) =>
        vectorOf(
          type,
          batch.map((row) => valueFor(type, row[i + 1], i)),
        ),
      );
      accumulator.update(
        Int32Array.from(batch, ([group]) => group),
        args,
      );
    }
    return accumulator;
  }

  merge(into: Accumulator, ...sources: Accumulator[]): Accumulator {
    for (const source of sources) into.merge(SLOTS, source, SLOTS);
    return into;
  }

  /** As from another thread. */
  posted(accumulator: Accumulator): Accumulator {
    return this.bound.importStates(accumulator.exportStates(SLOTS));
  }

  /** The results to nine digits, or the error. */
  results(accumulator: Accumulator): unknown {
    const rounded = (x: Value): Value =>
      this.bound.type.kind === "double" && x !== null
        ? Number(((x as number) + 1e-3 * Math.PI).toPrecision(9))
        : x;
    try {
      return resultsOf(this.bound, accumulator, GROUPS).map(rounded);
    } catch (error) {
      if (error instanceof FoldframeError) return error.code;
      throw error;
    }
  }
}

function valueFor(type: DataType, n: number | null, position: number): Value {
  if (n === null) return null;
  if (type.kind === "boolean") return n > 0;
  if (type.kind === "string") return `s${n}`;
  if (type.kind === "double") return n / 4;
  // A second argument may be a frequency.
  if (position > 0) return Math.abs(n);
  return type.kind === "long" && n === 9 ? 2n ** 57n + 1n : n;
}

function checkLaws(
  name: string,
  signature: Signature,
  call: Call,
  a: Row[],
  b: Row[],
  c: Row[],
): void {
  const onePass = call.results(call.fold([...a, ...b, ...c]));
  const [B, C] = [call.fold(b), call.fold(c)];
  const finishedEarly = call.fold(a);
  call.results(finishedEarly);
  const ways: Record<string, Accumulator> = {
    "in batches": call.fold(a, [], b, c),
    "merged from the left": call.merge(call.fold(a), B, C),
    "merged from the right": call.merge(call.fold(a), call.merge(call.fold(b), C)),
    "between zeros": call.merge(call.fold(), call.fold(a, b, c), call.fold()),
    "on threads": call.merge(
      call.fold(),
      ...[a, [], b, c].map((part) => call.posted(call.fold(part))),
    ),
    "after a finish": call.merge(finishedEarly, B, C),
    ...(call.bound.orderFree && { "in another order": call.merge(call.fold(c), call.fold(a), B) }),
  };
  const actual = Object.entries(ways).map(([way, accumulator]) => [way, call.results(accumulator)]);

  const saver = new Call(definitionOf(`${name}_state`, "aggregate").bind(signature, SETTINGS));
  const args = [column(BinaryType), constant(call.bound.type, null)];
  const merger = new Call(definitionOf(`${name}_merge`, "aggregate").bind({ args }, SETTINGS));
  const [early, late] = [merger.fold(), merger.fold()];
  early.update(SLOTS, [saver.fold(a).finish(SLOTS)]);
  for (const part of [b, c]) late.update(SLOTS, [saver.fold(part).finish(SLOTS)]);
  actual.push(["through saved states", merger.results(merger.merge(early, merger.posted(late)))]);
  expect(actual).toEqual(actual.map(([way]) => [way, onePass]));
}

const aggregates = BUILT_INS.filter((f) => f.kind === "aggregate");

test.each(aggregates)("$name gives the one-pass answer however its rows are split", (f) => {
  const calls = callsOf(f);
  expect(calls.length).toBeGreaterThan(0);
  for (const { signature, bound } of calls) {
    const law = fc.property(rows, rows, rows, (...parts) =>
      checkLaws(f.name, signature, new Call(bound), ...parts),
    );
    fc.assert(law, { numRuns: Math.ceil(8 / calls.length) });
  }
});
