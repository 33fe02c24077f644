import { decodeWith, type AnyEncoder } from "@foldframe/core/data";
import {
  liveAggregate,
  type Binding,
  type BoundAggregate,
  type LiveLogic,
} from "@foldframe/core/functions";
import { blameFor } from "../failures";
import type { NamedOptions } from "../options";
import { requireState, resultEncoder, stateEncoder, type TypedCode } from "./code";
import type { TypedInput } from "./input";
import { reduceLive, type Check } from "./loops";
import { privateZero } from "./private-zero";
import { stateCopier } from "./state-copier";
import { flatLayoutOf } from "./structure";

/** How many states of the first batch, and of the first merges, are held against their encoder. */
const CHECKED_STATES = 64;

/** An aggregator whose states stay JavaScript values, and meet their encoder only to travel. */
export function liveTypedAggregate(
  code: TypedCode,
  options: NamedOptions,
  input: TypedInput,
  binding: Binding,
): BoundAggregate {
  const { bufferEncoder } = code;
  const storage = bufferEncoder && storageFor(bufferEncoder);
  const copy = storage ? (state: unknown) => storage.decode(storage.encode(state)) : stateCopier();
  const blame = blameFor(options.name);
  const result = resultEncoder(code);
  const newState = privateZero(() => code.zero(), copy);

  // `undefined` is a mistake, unless it is what the aggregate starts from.
  let zeroIsUndefined = false;
  const returned: Check = (state) => (zeroIsUndefined && !state ? undefined : requireState(state));
  // A custom encoder can lose no field, and its conversions may be costly.
  const fits: Check =
    storage && bufferEncoder.shape.kind !== "custom" ? (s) => void storage.encode(s) : returned;
  // A state of fixed width gets here only where code cannot be compiled, and is as strict as there.
  const fixedWidth = bufferEncoder !== undefined && flatLayoutOf(bufferEncoder) !== undefined;
  const everyState = fixedWidth ? fits : returned;
  const unchecked = { zero: 1, batches: 1, merge: CHECKED_STATES };

  return liveAggregate<unknown>(binding, {
    storage,
    orderFree: options.commutative === true,
    copy,
    zero() {
      const state = newState();
      if (unchecked.zero-- > 0) {
        zeroIsUndefined = state === undefined;
        fits(state);
      }
      return state;
    },
    update(states, allSlots, args) {
      const { slots, columns } = input.read(allSlots, args);
      const fail = (i: number, thrown: unknown): unknown => blame("reduce", slots[i], thrown);
      const extras = { code, reject: everyState };
      reduceLive({ state: states, slots, columns, extras, fail }, input.structure);
      if (slots.length === 0 || unchecked.batches-- <= 0) return;
      for (const slot of new Set(slots.subarray(0, CHECKED_STATES))) {
        try {
          // Unlike `[slot]`, this never makes V8 box an array of numbers to suit other aggregates.
          fits(states.at(slot));
        } catch (thrown) {
          throw blame("reduce", slot, thrown);
        }
      }
    },
    merge(into, from) {
      const state = code.merge(into, from);
      (unchecked.merge-- > 0 ? fits : everyState)(state);
      return state;
    },
    finish: (state) => result(code.finish(state)),
    blame: (phase, slot, thrown) =>
      blame(phase === "encode" || phase === "decode" ? "bufferEncoder" : phase, slot, thrown),
  });
}

function storageFor(encoder: AnyEncoder): NonNullable<LiveLogic<unknown>["storage"]> {
  const [encode, decode] = [stateEncoder(encoder), decodeWith(encoder, "the state")];
  return { type: encoder.dataType, encode, decode };
}
