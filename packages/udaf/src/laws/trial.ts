import { describeValue } from "@foldframe/core/base";
import type { Inputs } from "./inputs";
import { leavesOf, numbersIn, type Leaf } from "./leaves";
import { explains, isTransparent, NUDGED_RUNS, nudgedCode } from "./rounding";
import { Runner, Thrown, type Outcome, type Rows } from "./runner";
import type { Subject } from "./subject";

/** Some runs of rows, and further rows with which to tell states apart that finish alike. */
export interface Case {
  readonly parts: readonly Rows[];
  readonly later: Rows;
}

/** One way to a state. */
export interface Side {
  readonly text: string;
  readonly make: (run: Runner) => unknown;
}

/** A leaf at which two results differ; by NaN if it is no number. */
interface Gap {
  readonly at: number;
  readonly gap: number;
}

const DEFAULT_TOLERANCE = 1e-9;

/** Up to this many generated rows, not even a product overflows an `int`. */
const SAFE_ROWS = 6;

/** Two sides with the same random results agree with themselves this often once in 4^20 cases. */
const REPEATS = 20;

/** One case for one aggregate. */
export class Trial {
  readonly run: Runner;
  private readonly rows: Rows;
  private knownNumbers: number[] | undefined;

  constructor(
    readonly subject: Subject,
    private readonly inputs: Inputs,
    readonly given: Case,
    private readonly tolerance: number | undefined,
  ) {
    this.run = new Runner(subject, inputs);
    this.rows = [...given.parts.flat(), ...given.later];
  }

  /** The exception with which the aggregate refuses these rows, if it does. */
  refusal(): Thrown | undefined {
    const outcomes = [this.rows, this.given.later, ...this.given.parts].map((rows) =>
      this.run.outcome(() => this.run.fold(rows)),
    );
    return outcomes.find((o): o is Thrown => o instanceof Thrown && !this.run.failedLast(o));
  }

  /** Whether the rows may have overflowed the state by no fault of the aggregate's. */
  get mayOverflow(): boolean {
    return this.inputs.generated && this.rows.length > SAFE_ROWS;
  }

  show(rows: Rows): string {
    return `[${rows.map((row) => describeValue(this.inputs.materialise(row))).join(", ")}]`;
  }

  /**
   * Says how two states differ in what they give, now or after more rows, if they do. Neither
   * rounding nor chance is a difference, unless the two sides make `identical` calls.
   */
  compare(left: Side, right: Side, { identical = false } = {}): string | undefined {
    const { later } = this.given;
    const sequels: [() => string, (run: Runner, state: unknown) => unknown][] = [
      [() => "", (_, state) => state],
      [
        () => `After the further rows ${this.show(later)}, `,
        (run, state) => run.fold(later, { state }),
      ],
      [
        () => `Merged with the later rows ${this.show(later)}, `,
        (run, s) => run.merge(s, run.fold(later)),
      ],
      [
        () => `Merged into the earlier rows ${this.show(later)}, `,
        (run, s) => run.merge(run.fold(later), s),
      ],
    ];
    for (const [text, sequel] of later.length > 0 ? sequels : sequels.slice(0, 1)) {
      const sides = [left, right].map(
        ({ make }) =>
          (run: Runner) =>
            run.outcome(() => sequel(run, make(run))),
      );
      const [a, b] = sides.map((side) => side(this.run));
      const open = gaps(leavesOfOutcome(a), leavesOfOutcome(b), this.tolerance);
      if (open.length === 0 || this.excused(a) || this.excused(b)) continue;
      if (!identical && this.isNoise(open, sides, [a, b])) continue;
      if (!identical && !(this.repeats(sides[0], a) && this.repeats(sides[1], b))) continue;
      return `${text()}${left.text} ${told(a)}, but ${right.text} ${told(b)}.`;
    }
    return undefined;
  }

  private get numbers(): number[] {
    return (this.knownNumbers ??= numbersIn(this.rows.map(this.inputs.materialise)));
  }

  /** No rows need have no result, and 0 or a negative number may lie outside a mean's domain. */
  private excused(outcome: Outcome): boolean {
    if (this.rows.length === 0 && this.run.failedLast(outcome)) return true;
    const threw = outcome instanceof Thrown;
    if (threw && this.mayOverflow) return true;
    const abnormal = threw || !numbersIn(outcome.result).every(Number.isFinite);
    return abnormal && this.inputs.generated && this.numbers.some((x) => x <= 0);
  }

  private repeats(side: (run: Runner) => Outcome, first: Outcome): boolean {
    const leaves = leavesOfOutcome(first);
    for (let i = 0; i < REPEATS; i++) {
      if (gaps(leaves, leavesOfOutcome(side(this.run)), this.tolerance).length > 0) return false;
    }
    return true;
  }

  private isNoise(open: Gap[], sides: ((run: Runner) => Outcome)[], outcomes: Outcome[]): boolean {
    const bases = outcomes.map(leavesOfOutcome);
    if (this.tolerance === 0) return false;
    // An addition can swallow a small input whole. A state that is out of sight cannot be nudged.
    const hidden = !this.subject.code.bufferEncoder && !isTransparent(this.run.fold(this.rows));
    const largest = Math.max(0, ...this.numbers.filter(Number.isFinite).map(Math.abs));
    open = open.filter(({ gap }) => !(gap <= largest * (hidden ? 2 ** -22 : 2 ** -50)));
    for (let i = 0; i < NUDGED_RUNS && open.length > 0; i++) {
      const run = new Runner(
        this.subject,
        this.inputs,
        nudgedCode(this.subject, new Set(this.numbers), i),
      );
      sides.forEach((side, s) => {
        const nudged = side(run);
        if (nudged instanceof Thrown && !run.failedLast(nudged)) return;
        const leaves = leavesOfOutcome(nudged);
        open = open.filter(({ at, gap }) => !explains(bases[s][at], leaves[at], gap));
      });
    }
    return open.length === 0;
  }
}

function told(outcome: Outcome): string {
  return outcome instanceof Thrown
    ? `throws (${outcome.message})`
    : `gives ${describeValue(outcome.result)}`;
}

function leavesOfOutcome(outcome: Outcome): Leaf[] {
  return outcome instanceof Thrown ? ["thrown"] : leavesOf(outcome.result);
}

/** Where two results differ, and by how much. Whole numbers must be equal, unless told otherwise. */
function gaps(a: Leaf[], b: Leaf[], tolerance: number | undefined): Gap[] {
  return (a.length < b.length ? b : a).flatMap((_, at) => {
    const [x, y] = [a[at], b[at]];
    if (x === y || Object.is(x, y)) return [];
    if (typeof x !== "number" || typeof y !== "number") return [{ at, gap: NaN }];
    const whole = Number.isSafeInteger(x) && Number.isSafeInteger(y);
    const gap = Math.abs(x - y);
    const allowed =
      (tolerance ?? (whole ? 0 : DEFAULT_TOLERANCE)) * Math.max(Math.abs(x), Math.abs(y));
    return gap <= allowed && gap < Infinity ? [] : [{ at, gap }];
  });
}
