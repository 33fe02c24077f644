import { canCompile, rowsPerTurn, runSlotLoop, type NumberVector } from "../../../data";

/**
 * The row logic of an aggregate whose state is a few doubles, all 0 at the start. A slot's state
 * is `state[at]`, `state[at + 1]` and so on. Define it once, at module level: loops are cached by it.
 */
export interface FlatLogic {
  /** A name for each number of the state. */
  readonly fields: readonly string[];
  /** Sees only the rows in which no argument is null. The arguments must be number vectors. */
  readonly update: (state: Float64Array, at: number, x: number, y: number) => void;
  merge(state: Float64Array, at: number, other: Float64Array, from: number): void;
}

/** Calls `logic.update` for each row that `validity` allows, with up to two columns. */
export function updateFlat(
  logic: Pick<FlatLogic, "fields" | "update">,
  state: Float64Array,
  slots: Int32Array,
  values: readonly NumberVector["values"][],
  validity: Uint8Array | null,
): void {
  const stride = logic.fields.length;
  if (!canCompile()) {
    const [x, y] = values;
    return slots.forEach((slot, i) => {
      if (validity?.[i] !== 0) logic.update(state, slot * stride, x?.[i], y?.[i]);
    });
  }
  const columns = validity === null ? values : [...values, validity];
  runSlotLoop(logic, `update ${values.length}`, { state, slots, columns, extras: {} }, () => {
    const call = `logic.update(${["state", `(slots[i] * ${stride}) | 0`, ...values.map((_, k) => `c${k}[i]`)].join()});`;
    return {
      body: validity ? `if (c${values.length}[i] !== 0) ${call}` : call,
      bindings: { logic },
      unroll: rowsPerTurn(logic.update),
    };
  });
}

export function mergeFlat(
  logic: FlatLogic,
  state: Float64Array,
  into: Int32Array,
  other: Float64Array,
  from: Int32Array,
): void {
  const stride = logic.fields.length;
  if (!canCompile()) {
    return into.forEach((slot, i) => logic.merge(state, slot * stride, other, from[i] * stride));
  }
  // The loop may work on a copy of `state`, which must then be the source too.
  const source = other === state ? "state" : "other";
  const batch = { state, slots: into, columns: [from], extras: { other } };
  runSlotLoop(logic, `merge ${source}`, batch, () => ({
    body: `logic.merge(state, slots[i] * ${stride}, ${source}, c0[i] * ${stride});`,
    bindings: { logic },
  }));
}
