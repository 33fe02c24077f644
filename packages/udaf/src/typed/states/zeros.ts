import { FoldframeError } from "@foldframe/core/base";
import {
  comparesWith,
  findMember,
  isCopyRefusal,
  isFixed,
  isObject,
  lineageOf,
  objectsIn,
  reachOf,
  sharedMemory,
  userPrototypeOf,
  watchForChange,
  type Reach,
} from "@foldframe/core/user-code";
import type { TypedCode } from "../code";
import { copyState } from "./state-copier";

/** What the first two zero states show. */
interface Findings {
  readonly first: unknown;
  /** What both hold, and every group gets as it is. */
  readonly constants: readonly object[];
  readonly prototypes: readonly object[];
  readonly numberPaths: readonly (readonly string[])[];
  /** Whether each group gets a copy. */
  readonly copies: boolean;
  readonly hasChanged: (() => boolean) | undefined;
}

const MOST_PATHS = 32;

/**
 * The zero states of one call. If `zero` hands out one object twice, as `() => EMPTY` does, each group
 * gets a copy, since `reduce` may change it. It gets the object itself where a copy would not do: if
 * that is frozen, or cannot be copied, or if some code asks whether a state is that object.
 */
export class Zeros {
  /** States that were made to be looked at. They are handed out first, so no call is wasted. */
  private readonly ahead: unknown[] = [];
  private readonly compared = new Map<object, boolean>();
  private found: Findings | undefined;
  private reached: Reach | undefined;

  constructor(private readonly code: TypedCode) {}

  next(): unknown {
    const { copies } = this.findings;
    const state = this.ahead.length > 0 ? this.ahead.shift() : this.code.zero();
    return copies ? this.copyOf(state) : state;
  }

  get isUndefined(): boolean {
    return this.findings.first === undefined;
  }

  /** In an order that is the same on every thread. */
  get constants(): readonly object[] {
    return this.findings.constants;
  }

  /** Those of the instances in a zero state. */
  get prototypes(): readonly object[] {
    return this.findings.prototypes;
  }

  /** Where a zero state has numbers. */
  get numberPaths(): Findings["numberPaths"] {
    return this.findings.numberPaths;
  }

  /** All that the aggregate's code can get at. A state that holds any of it must keep that very object. */
  get reach(): Reach {
    return (this.reached ??= reachOf(this.code));
  }

  isConstant(value: object): boolean {
    const { reach } = this;
    return (
      this.constants.includes(value) ||
      reach.objects.has(value) ||
      (!reach.isComplete && isFixed(value))
    );
  }

  /** Whether it is known that the code could tell `value` from a copy. */
  needsIdentity(value: object): boolean {
    const { reach, compared } = this;
    if (this.constants.includes(value)) return true;
    if (!reach.objects.has(value)) return false;
    if (!compared.has(value))
      compared.set(value, isFixed(value) || comparesWith(reach, [value], this.code));
    return compared.get(value)!;
  }

  requireUnchanged(): void {
    if (!this.found?.hasChanged?.()) return;
    throw new FoldframeError(
      "INVALID_STATE",
      "it changed an object that zero gives to every group. Make that object inside zero, or return a new state.",
    );
  }

  private get findings(): Findings {
    if (this.found) return this.found;
    const [first, second] = [this.code.zero(), this.code.zero()];
    this.ahead.push(first, second);
    const shared = isObject(first) ? sharedMemory(first, second) : [];
    const canChange = shared.filter((object) => !isLasting(object));
    const copies =
      canChange.length > 0 &&
      !comparesWith(this.reach, canChange, this.code) &&
      this.canCopy(first);
    return (this.found = {
      first,
      copies,
      constants: copies ? shared.filter(isLasting) : shared,
      prototypes: [...objectsIn(first)].flatMap((part) =>
        typeof part === "function" ? [] : (userPrototypeOf(part) ?? []),
      ),
      numberPaths: numberPathsIn(first, 3).slice(0, MOST_PATHS),
      hasChanged: canChange.length > 0 && !copies ? watchForChange(canChange) : undefined,
    });
  }

  private canCopy(state: unknown): boolean {
    try {
      return (this.copyOf(state), true);
    } catch (thrown) {
      if (isCopyRefusal(thrown)) return false;
      throw thrown;
    }
  }

  private copyOf(state: unknown): unknown {
    return copyState(state, this.code.bufferEncoder, isLasting);
  }
}

function isLasting(object: object): boolean {
  return (
    typeof object === "function" ||
    [...objectsIn(object)].every((part) => typeof part === "function" || isFixed(part))
  );
}

function numberPathsIn(value: unknown, levels: number): string[][] {
  if (typeof value === "number") return [[]];
  if (levels === 0 || !isObject(value) || !/record|instance|array/.test(lineageOf(value).kind))
    return [];
  const names = Array.isArray(value) ? Object.keys(value.slice(0, MOST_PATHS)) : Object.keys(value);
  return names.flatMap((name) =>
    numberPathsIn(findMember(value, name)?.value, levels - 1).map((path) => [name, ...path]),
  );
}
