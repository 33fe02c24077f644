import { canCompile, compile } from "../codegen/compile";
import type { Value } from "../values/value";

export type UserCode = (...args: unknown[]) => unknown;

/** One batch of calls. */
export interface Calls {
  /** The values of each argument, as the user sees them. */
  readonly columns: readonly ArrayLike<unknown>[];
  /** 0 for a row that gives null without a call. */
  readonly wanted: Uint8Array | null;
  /** Gets one value a row. */
  readonly results: Value[];
  readonly encode: (result: unknown) => Value;
  /** Makes the error for what the call or `encode` threw. */
  readonly failure: (row: number, thrown: unknown) => Error;
}

/** Tests for a result `r` that is an engine value as it stands, by the kind of its type. */
const READY = {
  double: `typeof r === "number"`,
  long: "Number.isSafeInteger(r) && !Object.is(r, -0)",
  integer: `typeof r === "number" && Object.is(r | 0, r)`,
  boolean: `typeof r === "boolean"`,
  string: `typeof r === "string"`,
  other: "false",
};

export type ResultKind = keyof typeof READY;

type Loop = (calls: Calls) => void;

const loops = new WeakMap<UserCode, Map<string, Loop>>();

export function resultKindOf(typeKind: string): ResultKind {
  return Object.hasOwn(READY, typeKind) ? (typeKind as ResultKind) : "other";
}

/** The loop that calls `code` on each row. */
export function udfLoop(code: UserCode, arity: number, result: ResultKind): Loop {
  if (!canCompile()) return plainLoop(code);
  if (!loops.has(code)) loops.set(code, new Map());
  const known = loops.get(code)!;
  const key = `${arity} ${result}`;
  if (!known.has(key)) known.set(key, compiledLoop(code, arity, result));
  return known.get(key)!;
}

// One loop per function: V8 inlines `code` only while this call site has seen no other.
function compiledLoop(code: UserCode, arity: number, result: ResultKind): Loop {
  const names = Array.from({ length: arity }, (_, i) => `c${i}`);
  const body = `return ({ columns: [${names.join(", ")}], wanted, results, encode, failure }) => {
    let row = 0;
    try {
      for (const length = results.length; row < length; row++) {
        if (wanted !== null && wanted[row] === 0) { results[row] = null; continue; }
        const r = code(${names.map((name) => `${name}[row]`).join(", ")});
        results[row] = ${READY[result]} ? r : encode(r);
      }
    } catch (thrown) {
      throw failure(row, thrown);
    }
  }`;
  return compile<Loop>(body, { code, Number, Object });
}

function plainLoop(code: UserCode): Loop {
  return ({ columns, wanted, results, encode, failure }) => {
    for (let row = 0; row < results.length; row++) {
      try {
        results[row] =
          wanted?.[row] === 0 ? null : encode(code(...columns.map((column) => column[row])));
      } catch (thrown) {
        throw failure(row, thrown);
      }
    }
  };
}
