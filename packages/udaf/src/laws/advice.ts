import { METHODS } from "./runner";
import type { Subject } from "./subject";

/** The name of a law in a report. */
export type LawName =
  | "runs"
  | "separate zeros"
  | "determinism"
  | "left identity"
  | "right identity"
  | "associativity"
  | "commutativity"
  | "split"
  | "merge keeps its second argument"
  | "finish keeps the state"
  | "encoder";

/** For each law, what must hold and what to look at when it does not, in the words of `api`. */
export function adviceFor(api: Subject["api"]): Record<LawName, string> {
  const { zero, reduce, finish } = METHODS[api];
  const schema = api === "typed" ? "bufferEncoder" : "bufferSchema";
  return {
    determinism:
      "The same rows must give the same result. Keep all that changes in the state, or mark " +
      "the aggregate as nondeterministic.",
    "left identity":
      `Merging into a state of no rows must give the other state. See that ${zero} is ` +
      "neutral, and that merge takes every field from both sides.",
    "right identity":
      `Merging in a state of no rows must change nothing. See that ${zero} is neutral, and ` +
      "that merge copes with an empty side.",
    associativity:
      "It must not matter which two neighbouring states are merged first. A state may need to " +
      "hold more, such as a sum and a count in place of a mean.",
    commutativity:
      "The order of the rows must not matter, since the aggregate is said to be commutative. " +
      "Break ties by value, or drop that claim.",
    "merge keeps its second argument":
      "merge may change only its first argument, since the second may be used again.",
    "finish keeps the state": `${finish} must not change the state, since a window goes on using it. Work on a copy.`,
    encoder:
      `A state must survive its ${schema}, through which it passes between threads. Declare ` +
      "every field, with a type that holds its values.",
    runs: `${zero} and ${reduce} must leave a state of the declared form.`,
    "separate zeros":
      `Each call of ${zero} must make new objects, or groups would share them. Make them ` +
      "inside it, or freeze one that never changes.",
    split:
      "Aggregating parts of the rows and merging them must give what one pass gives. merge " +
      `must do to whole states what ${reduce} does with one row.`,
  };
}
