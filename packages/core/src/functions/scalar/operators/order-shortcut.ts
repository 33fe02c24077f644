import {
  compareEntries,
  fetchAhead,
  halvesOf,
  jointValidity,
  longWords,
  numberVector,
  writeWords,
  type StringVector,
  type Vector,
} from "../../../data";
import type { Shortcut } from "../call-site";
import { bytesOf } from "../strings/on-bytes";

/** Compares two columns of strings on their bytes, or two of 64-bit integers on their halves. */
export function orderShortcut(test: (order: number) => boolean): Shortcut {
  const outcomes = Uint8Array.of(Number(test(-1)), Number(test(0)), Number(test(1)));
  return (args, length) => {
    const [left, right] = args;
    const validity = jointValidity(args);
    const order =
      left.kind === "string" ? stringOrder(left, right as StringVector) : longOrder(left, right);
    if (order === undefined) return undefined;
    const flags = new Uint8Array(length);
    for (let i = 0; i < length; i++) {
      if (validity === null || validity[i] === 1) flags[i] = outcomes[Math.sign(order(i)) + 1];
    }
    return numberVector(flags, validity);
  };
}

type Order = (row: number) => number;

function stringOrder(left: StringVector, right: StringVector): Order | undefined {
  const [a, b] = [bytesOf(left), bytesOf(right)];

  return (
    a &&
    b &&
    ((row) => {
      fetchAhead(left, row);
      fetchAhead(right, row);
      return compareEntries(a, left.codes[row], b, right.codes[row]);
    })
  );
}

function longOrder(left: Vector, right: Vector): Order | undefined {
  if (left.kind !== "wide" && right.kind !== "wide") return undefined;
  const [a, b] = [left, right].map((vector) => {
    if (vector.kind === "wide") return halvesOf(vector.values);
    if (vector.kind !== "number") return undefined;
    const words = new Int32Array(2 * vector.length);
    writeWords([longWords(vector, 0)], words, 2, vector.length);
    return words;
  });
  return a && b && ((i) => a[2 * i + 1] - b[2 * i + 1] || (a[2 * i] >>> 0) - (b[2 * i] >>> 0));
}
