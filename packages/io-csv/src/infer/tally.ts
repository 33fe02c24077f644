import { integerForm, type Form } from "@foldframe/io";
import { ALL_PATTERNS } from "../cells/classifier";
import { Kind } from "../cells/kinds";

/** What the cells of one column have shown. Plain data; the order of the cells does not matter. */
export interface Tally {
  kinds: number;
  /** A bit for each of `datePatterns` that reads every cell of the kind `PATTERN`. */
  patterns: number;
  /** For messages: the first cell of each combination of kinds that brought a new one. */
  readonly examples: Example[];
}

export interface Example {
  readonly kinds: number;
  readonly text: string;
  /** The number of the file, and the offset of the record in it. */
  readonly file: number;
  readonly offset: number;
}

export function newTally(): Tally {
  return { kinds: 0, patterns: ALL_PATTERNS, examples: [] };
}

/** Folds `later` into `into`. */
export function mergeTally(into: Tally, later: Tally): void {
  into.examples.push(...later.examples.filter(({ kinds }) => kinds & ~into.kinds));
  into.kinds |= later.kinds;
  into.patterns &= later.patterns;
}

/** The cells that kernels may pass over, since they cannot change the column's type. */
export function harmlessForm({ kinds }: Tally, hasGivenPattern: boolean): Form {
  if (kinds & Kind.FRACTION && kinds & (Kind.POINT | Kind.COMMA)) {
    return { kind: "double", mark: kinds & Kind.POINT ? "." : "," };
  }
  if (kinds & (Kind.WIDE | Kind.HUGE)) return integerForm(64);
  if (kinds & (Kind.LONG | Kind.INT)) return integerForm(kinds & Kind.LONG ? 54 : 32);
  if (kinds & Kind.ISO && !hasGivenPattern)
    return { kind: kinds & Kind.CLOCK ? "timestamp" : "date" };
  return { kind: kinds & Kind.BOOLEAN ? "boolean" : "other" };
}
