import { vectorOf, type Value } from "@foldframe/core/data";
import { liveAggregate, type BoundAggregate } from "@foldframe/core/functions";
import { reduceLive } from "./loops";
import { RunningTyped } from "./running-state";
import { stateCopier } from "./states/state-copier";
import { StateStorage } from "./states/state-storage";
import { flatLayoutOf } from "./structure";
import type { TypedCall } from "./typed-call";

/** How many states of the first batch, and of the first merges, are held against their encoder. */
const CHECKED_STATES = 64;

/** An aggregator whose states stay JavaScript values. */
export function liveTypedAggregate(call: TypedCall): BoundAggregate {
  const { code, options, input, zeros, blame, checkState } = call;
  const storage = new StateStorage(code, zeros, options.form !== undefined);
  const copy = stateCopier(code, zeros);
  // An encoder of fixed width is held to on every row, as it is where the state is flat.
  const declared = code.bufferEncoder && flatLayoutOf(code.bufferEncoder);
  const everyState = declared ? checkState : call.checkReturned;
  const unchecked = { zero: 1, batches: 1, merge: CHECKED_STATES };
  const zero = (): unknown => {
    const state = zeros.next();
    if (unchecked.zero-- > 0) checkState(state);
    return state;
  };
  const check = (phase: string, slot: number, action: () => void): void => {
    try {
      action();
    } catch (thrown) {
      throw blame(phase, slot, thrown);
    }
  };

  const live = liveAggregate<unknown>(call.binding, {
    storage: {
      type: storage.type,
      encode: (state) => storage.toPost(state),
      decode: (value) => storage.decode(value),
    },
    orderFree: options.commutative === true,
    copy,
    zero,
    update(states, allSlots, args) {
      const { slots, columns } = input.read(allSlots, args);
      if (slots.length === 0) return;
      const fail = (i: number, thrown: unknown): unknown => blame("reduce", slots[i], thrown);
      const extras = { code: call.reducer, reject: everyState };
      reduceLive({ state: states, slots, columns, extras, fail }, input.structure, declared);
      check("reduce", -1, () => zeros.requireUnchanged());
      if (unchecked.batches-- <= 0) return;
      // Unlike `[slot]`, `at` never makes V8 box an array of numbers to suit other aggregates.
      for (const slot of new Set(slots.subarray(0, CHECKED_STATES)))
        check("reduce", slot, () => checkState(states.at(slot)));
    },
    merge(into, from) {
      const state = code.merge(into, from);
      (unchecked.merge-- > 0 ? checkState : call.checkReturned)(state);
      zeros.requireUnchanged();
      return state;
    },
    finish: (state) => call.result(code.finish(state)),
    blame: (phase, slot, thrown) =>
      blame(phase === "encode" || phase === "decode" ? "bufferEncoder" : phase, slot, thrown),
  });
  return {
    ...live,
    savedSchema: storage.schema,
    storable(states) {
      if (states.kind !== "boxed") return states;
      let values: Value[] = [];
      check(
        "bufferEncoder",
        -1,
        () => (values = states.values.map((state) => storage.toStore(state))),
      );
      return vectorOf(storage.type, values);
    },
    beforeCopying: () => void zeros.reach,
    running: (args) => new RunningTyped(call, args, { zero, copy, everyState }),
  };
}
