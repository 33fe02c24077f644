import { describeThrown, detailOf, FoldframeError } from "@foldframe/core/base";
import { requireState, type TypedCode } from "../typed/code";
import type { Inputs } from "./inputs";
import type { Subject } from "./subject";

export type Rows = readonly unknown[];

/** What came of some calls: a result, or an exception. */
export type Outcome = { readonly result: unknown } | Thrown;

/** An exception from one of the aggregate's methods. */
export class Thrown extends Error {
  constructor(
    readonly method: string,
    override readonly cause: unknown,
  ) {
    super(
      `${method} failed: ${cause instanceof FoldframeError ? detailOf(cause) : describeThrown(cause)}`,
    );
  }
}

/** What each API calls its methods. */
export const METHODS = {
  typed: { zero: "zero", reduce: "reduce", merge: "merge", finish: "finish" },
  legacy: { zero: "initialize", reduce: "update", merge: "merge", finish: "evaluate" },
};

/** Calls an aggregate's methods. A state is never copied: to have it twice, make it twice. */
export class Runner {
  private zeroIsUndefined = false;

  constructor(
    private readonly subject: Subject,
    private readonly inputs: Inputs,
    private readonly code: TypedCode = subject.code,
  ) {}

  zero(): unknown {
    const state = this.call("zero", () => this.code.zero());
    this.zeroIsUndefined = state === undefined;
    return state;
  }

  fold(rows: Rows, from: { state: unknown } = { state: this.zero() }): unknown {
    const step = (state: unknown, row: unknown): unknown =>
      this.call("reduce", () =>
        this.checked(this.code.reduce(state, this.inputs.materialise(row))),
      );
    return rows.reduce(step, from.state);
  }

  merge(into: unknown, from: unknown): unknown {
    return this.call("merge", () => this.checked(this.code.merge(into, from)));
  }

  /** The result for the state that `make` gives. */
  outcome(make: () => unknown): Outcome {
    try {
      const state = make();
      return { result: this.call("finish", () => this.code.finish(state)) };
    } catch (error) {
      if (error instanceof Thrown) return error;
      throw error;
    }
  }

  /** Whether `outcome` is an exception from `finish`, which came after all else went well. */
  failedLast(outcome: Outcome): boolean {
    return outcome instanceof Thrown && outcome.method === METHODS[this.subject.api].finish;
  }

  private checked(state: unknown): unknown {
    if (state !== undefined || !this.zeroIsUndefined) requireState(state);
    return state;
  }

  private call(method: keyof typeof METHODS.typed, action: () => unknown): unknown {
    try {
      return action();
    } catch (cause) {
      throw new Thrown(METHODS[this.subject.api][method], cause);
    }
  }
}
