// ANSI mode turns bad values into errors, so a guard such as `x <> 0 AND 1 / x > 2` must really keep
// rows away from what it guards.
import {
  concatVectors,
  narrowSelection,
  numberVector,
  rowRange,
  rowsWhere,
  Scratch,
  takeArray,
  takeVector,
  type NumberVector,
  type Vector,
} from "../../data";
import type { Evaluator, RowFilter } from "./evaluator";

/** The rows of a boolean vector as 0 and 1. A null counts as false. */
export function flagsOf(vector: Vector): Uint8Array {
  return (vector as NumberVector).values as Uint8Array;
}

/** Keeps the rows for which `test` gives true. */
export function filterBy(test: Evaluator): RowFilter {
  const scratch = new Scratch();
  return (selection) =>
    narrowSelection(selection, rowsWhere(flagsOf(test(selection)), 1, scratch), scratch);
}

export function logicalEvaluator(kind: "and" | "or", left: Evaluator, right: Evaluator): Evaluator {
  const decisive = kind === "or" ? 1 : 0;
  return (selection) => {
    const first = left(selection);
    const values = new Uint8Array(flagsOf(first));
    const open = openRows(first, decisive);
    if (open.length === 0) return first;
    const second = right(narrowSelection(selection, open));
    const flags = flagsOf(second);
    if (first.validity === null && second.validity === null) {
      for (let i = 0; i < open.length; i++) values[open[i]] = flags[i];
      return numberVector(values);
    }
    const validity = new Uint8Array(selection.length).fill(1);
    for (let i = 0; i < open.length; i++) {
      const known = second.validity?.[i] !== 0;
      const valid = known && (flags[i] === decisive || first.validity?.[open[i]] !== 0);
      validity[open[i]] = valid ? 1 : 0;
      values[open[i]] = valid ? flags[i] : 0;
    }
    return numberVector(values, validity);
  };
}

/** The rows that are null, or not `decisive`. */
function openRows(vector: Vector, decisive: 0 | 1): Int32Array {
  const flags = flagsOf(vector);
  const { validity } = vector;
  if (decisive === 1) return rowsWhere(flags, 0);
  return rowsWhere(validity === null ? flags : flags.map((flag, i) => flag | (validity[i] ^ 1)));
}

export function caseEvaluator(
  branches: readonly (readonly [when: Evaluator, then: Evaluator])[],
  otherwise: Evaluator,
): Evaluator {
  return (selection) => {
    const result = new Patchwork(selection.length);
    let open = rowRange(0, selection.length);
    for (const [when, then] of branches) {
      if (open.length === 0) break;
      const flags = flagsOf(when(narrowSelection(selection, open)));
      const chosen = takeArray(open, rowsWhere(flags));
      if (chosen.length > 0) result.set(chosen, then(narrowSelection(selection, chosen)));
      open = takeArray(open, rowsWhere(flags, 0));
    }
    if (open.length > 0 || selection.length === 0)
      result.set(open, otherwise(narrowSelection(selection, open)));
    return result.finish();
  };
}

export function coalesceEvaluator(args: readonly Evaluator[]): Evaluator {
  return (selection) => {
    const result = new Patchwork(selection.length);
    let open = rowRange(0, selection.length);
    for (const arg of args) {
      const vector = arg(narrowSelection(selection, open));
      result.set(open, vector);
      if (vector.validity === null) break;
      open = takeArray(open, rowsWhere(vector.validity, 0));
      if (open.length === 0) break;
    }
    return result.finish();
  };
}

/** A vector put together from parts, each for some of its rows. A later part wins. */
class Patchwork {
  private readonly parts: Vector[] = [];
  private readonly positions: Int32Array;
  private gathered = 0;

  constructor(length: number) {
    this.positions = new Int32Array(length);
  }

  set(rows: Int32Array, part: Vector): void {
    for (let i = 0; i < rows.length; i++) this.positions[rows[i]] = this.gathered + i;
    this.gathered += rows.length;
    this.parts.push(part);
  }

  finish(): Vector {
    const { parts, positions } = this;
    return parts.length === 1 ? parts[0] : takeVector(concatVectors(parts), positions);
  }
}
