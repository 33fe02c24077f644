import { isDeepStrictEqual } from "node:util";
import { rowRange, type Value, type Vector } from "@foldframe/core/data";
import type { RunningState } from "@foldframe/core/functions";
import {
  allUses,
  isCopyRefusal,
  isObject,
  isPlainData,
  objectsIn,
  watchForChange,
} from "@foldframe/core/user-code";
import type { TypedCode } from "./code";
import type { Check } from "./loops";
import { isRecordOfPrimitives } from "./states/state-copier";
import { assemble, LEAF } from "./structure";
import type { TypedCall } from "./typed-call";

/** The methods of built-in collections and numbers that change nothing. */
const READS =
  /^(get|has|at|includes|indexOf|join|slice|keys|values|entries|to[A-Z]\w+|map|filter|forEach|some|every|find\w*)$/;

interface Steps {
  zero(): unknown;
  copy(state: unknown): unknown;
  readonly everyState: Check;
}

/** One live state that grows by a row at a time, and is finished on the way. */
export class RunningTyped implements RunningState {
  isSpent = false;
  private state: unknown;
  private readonly columns: readonly ArrayLike<unknown>[];
  /** Where each row is in `columns`, or -1 if it is skipped. */
  private readonly positions: Int32Array;
  private finishOnlyReads: boolean | undefined;
  private canCopy = true;

  constructor(
    private readonly call: TypedCall,
    args: readonly Vector[],
    private readonly steps: Steps,
  ) {
    const length = args[0]?.length ?? 0;
    const { slots, columns } = call.input.read(rowRange(0, length), args);
    this.columns = columns;
    this.positions = new Int32Array(length).fill(-1);
    slots.forEach((row, position) => (this.positions[row] = position));
  }

  restart(): void {
    try {
      [this.state, this.isSpent] = [this.steps.zero(), false];
    } catch (thrown) {
      throw this.call.blame("zero", 0, thrown);
    }
  }

  add(row: number): void {
    const { call, columns } = this;
    const at = this.positions[row];
    if (at < 0) return;
    try {
      let column = 0;
      const { structure } = call.input;
      const input =
        structure === LEAF ? columns[0][at] : assemble(structure, () => columns[column++][at]);
      this.state = call.reducer.reduce(this.state, input);
      if (row < 64 || this.state === undefined) this.steps.everyState(this.state);
      call.zeros.requireUnchanged();
    } catch (thrown) {
      throw call.blame("reduce", 0, thrown);
    }
  }

  result(): Value {
    try {
      const { state } = this;
      if (
        !isObject(state) ||
        (!isRecordOfPrimitives(state) &&
          (this.finishOnlyReads ??= onlyReads(this.call.code, state)))
      )
        return this.finish(state);
      const copy = this.canCopy ? this.copied() : undefined;
      return copy ? this.finish(copy) : this.finishInPlace();
    } catch (thrown) {
      throw this.call.blame("finish", 0, thrown);
    }
  }

  private finish(state: unknown): Value {
    return this.call.result(this.call.code.finish(state));
  }

  private copied(): unknown {
    try {
      return this.steps.copy(this.state);
    } catch (thrown) {
      if (!isCopyRefusal(thrown)) throw thrown;
      return void (this.canCopy = false);
    }
  }

  /** The state is spent if `finish` changes what can be seen of it, or gives another result next time. */
  private finishInPlace(): Value {
    const hasChanged = watchForChange(objectsIn(this.state));
    const result = this.finish(this.state);
    try {
      this.isSpent = hasChanged() || !isDeepStrictEqual(this.finish(this.state), result);
    } catch {
      this.isSpent = true;
    }
    return result;
  }
}

/** Whether the source of `finish` shows that it leaves plain data as it is, so that no copy is needed. */
function onlyReads({ finish }: TypedCode, state: object): boolean {
  return (
    isPlainData(state) &&
    allUses(finish, 0, true).every((use) => {
      if (use.kind === "method") return READS.test(use.name ?? "");
      return use.kind === "escape" ? use.isResult : use.kind !== "write" && use.kind !== "call";
    })
  );
}
