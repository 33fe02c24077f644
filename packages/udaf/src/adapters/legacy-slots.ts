import { Encoders, plainEncoder, type AnyEncoder } from "@foldframe/core/data";
import type { RowLayout, RowStore } from "../legacy/row-store";

/** A legacy buffer as a typed state, which is an array. */
export interface Slots {
  readonly encoder: AnyEncoder;
  /** Puts a state into the one row of `store`. */
  load(store: RowStore, state: unknown[]): void;
  /** Puts that row into `state`, and returns it. */
  save(store: RowStore, state: unknown[]): unknown[];
  /** The same two as statements, about the cursor `buffer`, `state`, and this object as `slots`. */
  readonly loadSource: string;
  readonly saveSource: string;
}

const LOAD = "slots.load(buffer.store, state);";
const SAVE = "slots.save(buffer.store, state);";

export function slotsOf({ types }: RowLayout): Slots {
  const width = types.length;
  if (width > 0 && types.every(({ kind }) => ["double", "long", "integer"].includes(kind))) {
    return numberSlots(width);
  }
  return {
    encoder: Encoders.tuple(...types.map((type) => plainEncoder(type, true))),
    loadSource: LOAD,
    saveSource: SAVE,
    load(store, state) {
      for (let i = 0; i < width; i++) store.write(i, state[i]);
    },
    save(store, state) {
      for (let i = 0; i < width; i++) state[i] = store.read(i);
      return state;
    },
  };
}

/**
 * Two doubles a slot, so that the state is flat. The second is 0 beside a plain number and NaN for
 * a null. For a long past 2^53 it is what rounding lost, and a half to tell it from 0.
 */
function numberSlots(width: number): Slots {
  const each = (source: (cell: string, value: string, rest: string) => string): string[] =>
    Array.from({ length: width }, (_, i) =>
      source(`buffer.numbers[${i}]`, `state[${2 * i}]`, `state[${2 * i + 1}]`),
    );
  const plain = each((_, value, rest) => `${rest} === 0 && ${value} === ${value}`).join(" && ");
  const stillPlain = each((cell) => `${cell} === ${cell}`).join(" && ");
  const loads = each((cell, value) => `${cell} = ${value};`).join(" ");
  const saves = each((cell, value, rest) => `${value} = ${cell}; ${rest} = 0;`).join(" ");
  return {
    encoder: Encoders.tuple(...Array.from({ length: 2 * width }, () => Encoders.double)),
    loadSource: `if (${plain}) { ${loads} } else ${LOAD}`,
    saveSource: `if (${stillPlain}) { ${saves} } else ${SAVE}`,
    load(store, state) {
      for (let i = 0; i < width; i++) {
        const value = state[2 * i] as number;
        const rest = state[2 * i + 1] as number;
        if (rest === 0) store.write(i, value);
        else store.write(i, rest !== rest ? null : BigInt(value) + BigInt(rest - 0.5));
      }
    },
    save(store, state) {
      for (let i = 0; i < width; i++) {
        const value = store.read(i) as number | bigint | null;
        const rounded = (state[2 * i] = Number(value));
        if (typeof value === "number") state[2 * i + 1] = 0;
        else state[2 * i + 1] = value === null ? NaN : Number(value - BigInt(rounded)) + 0.5;
      }
      return state;
    },
  };
}
