import type { Settings } from "../../base";
import { bitCount, rowsWhere, takeVector, valuesOf, type NumberVector } from "../../data";
import { keySetOf } from "../../functions";
import { literal, type Call } from "../../plan";
import { caller } from "../../planner";
import type { ReadyFilter } from "../flow/add-filter";
import { slotOf } from "../physical/filter-tests";
import type { FilterStep, FilterTest, JoinStep } from "../physical/physical-plan";
import type { HeldSide } from "./build-join";

/** A filter is made if it is expected to keep at most this share of a key's values. */
const WORTHWHILE = 0.6;
const MOST_STRINGS = 256;

/** The filters that the joins of one query make from their keys. A join is right without them. */
export class KeyFilters {
  private readonly slots = new Map<
    number,
    (waiting: Call) => Pick<FilterTest, "condition" | "keeps">
  >();

  constructor(private readonly settings: Settings) {}

  /** Fills the slots of `step` from its first side, where that is worth a test of each row. */
  give({ filters, keys }: JoinStep, { table, keyColumns }: HeldSide): void {
    for (const { slot, key, values } of filters) {
      const [all, domain] = [table.columns[keyColumns[key]], table.domains[keyColumns[key]]];
      if (domain === undefined || (keys[key].nullSafe && all.validity !== null)) continue;

      const present = all.validity ? takeVector(all, rowsWhere(all.validity)) : all;
      if (present.kind === "string") {
        const { type } = keys[key].left;
        if (present.length > Math.min(MOST_STRINGS, WORTHWHILE * values)) continue;
        const list = [...new Set(valuesOf(present, type))].map((text) => literal(text, type));
        this.slots.set(slot, ({ args }) => ({
          condition: caller(this.settings)("in", args[0], ...list),
          keeps: list.length / values,
        }));
      } else {
        const set = keySetOf((present as NumberVector).values, domain.min, domain.max);
        const keeps =
          (present.length < set.bits.length ? present.length : bitsSet(set.bits)) / values;
        if (keeps > WORTHWHILE) continue;
        this.slots.set(slot, (call) => ({
          condition: { ...call, signature: { ...call.signature, keys: set } },
          keeps,
        }));
      }
    }
  }

  /** `step` with the keys that it waits for, and without the tests that got none. */
  filledIn(step: FilterStep): ReadyFilter {
    const tests = step.tests.flatMap((test) => {
      const slot = slotOf(test.condition);
      if (slot === undefined) return [test];
      const fill = this.slots.get(slot);
      return fill ? [{ ...test, ...fill(test.condition as Call) }] : [];
    });
    return { ...step, tests, isNew: tests.some((test) => !step.tests.includes(test)) };
  }
}

function bitsSet(words: Int32Array): number {
  let count = 0;
  for (let i = 0; i < words.length; i++) count += bitCount(words[i]);
  return count;
}
