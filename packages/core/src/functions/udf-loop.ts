import { canCompile, compile, LoopCache, type Value } from "../data";
import type { UdfResults } from "./udf-results";

export type UserCode = (...args: unknown[]) => unknown;

/** One batch of calls. */
export interface Calls {
  /** The values of each argument, as the user sees them. */
  readonly columns: readonly ArrayLike<unknown>[];
  /** 0 for a row that gives null without a call. */
  readonly wanted: Uint8Array | null;
  readonly length: number;
  readonly results: UdfResults;
  readonly encode: (result: unknown) => Value;
  /** Makes the error for what the call or `encode` threw. */
  readonly failure: (row: number, thrown: unknown) => Error;
}

/** Tests for a result `r` that is an engine value as it stands, by the kind of its type. */
const READY = {
  double: `typeof r === "number"`,
  long: "isSafeInteger(r) && !is(r, -0)",
  integer: `typeof r === "number" && is(r | 0, r)`,
  boolean: `typeof r === "boolean"`,
  string: `typeof r === "string"`,
  other: "false",
};

export type ResultKind = keyof typeof READY;

type Loop = (calls: Calls) => void;

const loops = new LoopCache<UserCode>();

export function resultKindOf(typeKind: string): ResultKind {
  return Object.hasOwn(READY, typeKind) ? (typeKind as ResultKind) : "other";
}

/** The loop that calls `code` on each row. */
export function udfLoop(code: UserCode, arity: number, result: ResultKind): Loop {
  if (!canCompile()) return plainLoop(code);
  return loops.get(code, `${arity} ${result}`, () => compiledLoop(code, arity, result));
}

// One loop per function: V8 inlines `code` only while this call site has seen no other.
function compiledLoop(code: UserCode, arity: number, result: ResultKind): Loop {
  const names = Array.from({ length: arity }, (_, i) => `c${i}`);
  const body = `return ({ columns: [${names.join(", ")}], wanted, length, results, encode, failure }) => {
    const { values, put } = results;
    let row = 0;
    try {
      for (; row < length; row++) {
        if (wanted !== null && wanted[row] === 0) { put(row, null); continue; }
        const r = code(${names.map((name) => `${name}[row]`).join(", ")});
        if (${READY[result]}) values[row] = r;
        else put(row, encode(r));
      }
    } catch (thrown) {
      throw failure(row, thrown);
    }
  }`;
  return compile<Loop>(body, { code, isSafeInteger: Number.isSafeInteger, is: Object.is });
}

function plainLoop(code: UserCode): Loop {
  return ({ columns, wanted, length, results, encode, failure }) => {
    for (let row = 0; row < length; row++) {
      try {
        if (wanted?.[row] === 0) results.put(row, null);
        else results.put(row, encode(code(...columns.map((column) => column[row]))));
      } catch (thrown) {
        throw failure(row, thrown);
      }
    }
  };
}
