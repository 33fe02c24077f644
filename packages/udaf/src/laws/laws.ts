import { describeValue, FoldframeError } from "@foldframe/core/base";
import { decodeWith } from "@foldframe/core/data";
import { isFixed, lineageOf, sharedMemory, watchForChange } from "@foldframe/core/user-code";
import { stateEncoder } from "../typed/code";
import type { LawName } from "./advice";
import { METHODS, Thrown, type Rows, type Runner } from "./runner";
import type { Subject } from "./subject";
import type { Side, Trial } from "./trial";

export interface Law {
  readonly name: LawName;
  /** How many runs of rows it takes, if not any number. */
  readonly parts?: number;
  /** What went wrong, if the case breaks the law. */
  check(trial: Trial): string | undefined;
}

/** The laws that `subject` must keep, in the words of its API. */
export function lawsFor(subject: Subject, commutative: boolean): Law[] {
  const { zero, finish } = METHODS[subject.api];
  const stateOf = (text: string, rows: Rows): Side => ({ text, make: (run) => run.fold(rows) });
  const laws: (Law | false)[] = [
    {
      name: "runs",
      parts: 1,
      check(trial) {
        const refusal = trial.refusal();
        const invalid =
          refusal?.cause instanceof FoldframeError && refusal.cause.code === "INVALID_STATE";
        if (!invalid || trial.mayOverflow) return undefined;
        return `With the rows ${trial.show([...trial.given.parts[0], ...trial.given.later])}, ${refusal.message}`;
      },
    },
    {
      name: "separate zeros",
      parts: 1,
      check(trial) {
        const [first, second] = [subject.handsOut(), subject.handsOut()];
        const open = sharedMemory(first, second).filter(
          (part) => typeof part !== "function" && !isFixed(part),
        );
        // An instance, such as a library's decimal, may be one that nothing ever changes.
        const hasChanged = watchForChange(open);
        trial.refusal();
        const shared =
          open.length > 0 && (lineageOf(open[0]).builtIn || hasChanged()) ? open[0] : undefined;
        return shared && `Two calls both gave this very object: ${describeValue(shared)}.`;
      },
    },
    !subject.nondeterministic &&
      law("determinism", ["a"], (a) => [stateOf("a", a), stateOf("a second run", a)]),
    law("left identity", ["b"], (b) => [
      { text: `merge(${zero}(), b)`, make: (run) => run.merge(run.zero(), run.fold(b)) },
      stateOf("b", b),
    ]),
    law("right identity", ["a"], (a) => [
      { text: `merge(a, ${zero}())`, make: (run) => run.merge(run.fold(a), run.zero()) },
      stateOf("a", a),
    ]),
    law("associativity", ["a", "b", "c"], (a, b, c) => [
      { text: "merge(merge(a, b), c)", make: (run) => run.merge(merged(run, [a, b]), run.fold(c)) },
      { text: "merge(a, merge(b, c))", make: (run) => run.merge(run.fold(a), merged(run, [b, c])) },
    ]),
    commutative &&
      law("commutativity", ["a", "b"], (a, b) => [
        { text: "merge(a, b)", make: (run) => merged(run, [a, b]) },
        { text: "merge(b, a)", make: (run) => merged(run, [b, a]) },
      ]),
    {
      name: "split",
      check(trial) {
        const { parts } = trial.given;
        const split = { text: "merging the parts", make: (run: Runner) => merged(run, parts) };
        const found = trial.refusal()
          ? undefined
          : trial.compare(split, stateOf("one pass", parts.flat()));
        return (
          found &&
          `Split the rows into ${parts.map((rows) => trial.show(rows)).join(" and ")}.\n${found}`
        );
      },
    },
    law("merge keeps its second argument", ["a", "b"], (a, b) => [
      {
        text: "b after merge(a, b)",
        make: (run) => after(run.fold(b), (state) => run.merge(run.fold(a), state)),
      },
      stateOf("b before", b),
    ]),
    law("finish keeps the state", ["a"], (a) => [
      {
        text: `a after ${finish}(a)`,
        make: (run) => after(run.fold(a), (state) => run.outcome(() => state)),
      },
      stateOf("a before", a),
    ]),
    subject.code.bufferEncoder !== undefined &&
      law("encoder", ["a"], (a) => [
        { text: "a stored and read back", make: (run) => roundTrip(subject, run.fold(a)) },
        stateOf("a", a),
      ]),
  ];
  return laws.filter((each) => each !== false);
}

/** A law that says that two states, made from runs of rows called `names`, mean the same. */
function law(
  name: LawName,
  names: readonly string[],
  sides: (...parts: Rows[]) => [Side, Side],
): Law {
  return {
    name,
    parts: names.length,
    check(trial) {
      if (trial.refusal()) return undefined;
      const { parts } = trial.given;
      const found = trial.compare(...sides(...parts), { identical: name === "determinism" });
      const states = (): string[] => names.map((each, i) => `${each} = ${trial.show(parts[i])}`);
      return (
        found &&
        `Take the ${names.length > 1 ? "states" : "state"} of the rows ${states().join(", ")}.\n${found}`
      );
    },
  };
}

function merged(run: Runner, [first = [], ...rest]: readonly Rows[]): unknown {
  return rest.reduce((state, rows) => run.merge(state, run.fold(rows)), run.fold(first));
}

function after(state: unknown, action: (state: unknown) => unknown): unknown {
  action(state);
  return state;
}

function roundTrip({ code }: Subject, state: unknown): unknown {
  // The engine does not store such a state under its encoder.
  if (sharedMemory(state, code.zero()).some(isFixed)) return state;
  try {
    return decodeWith(code.bufferEncoder!, "the state")(stateEncoder(code.bufferEncoder!)(state));
  } catch (cause) {
    throw new Thrown("the encoder", cause);
  }
}
