// An expression of nothing but dictionary-coded strings, or integers of a small range, has one
// answer for each combination of their entries. That is computed at the first row that has the
// combination, and so never for one that no row has.

import type { Settings } from "../../base";
import {
  classOf,
  gather,
  narrowSelection,
  numberClassOf,
  numberVector,
  Recoder,
  Scratch,
  selectLoop,
  stringVector,
  takeVector,
  withCapacity,
  type ArrayClass,
  type Batch,
  type DataType,
  type NumberVector,
  type Selection,
  type Vector,
} from "../../data";
import { castFormula } from "../../functions";
import { sameExpression } from "../equality";
import type { Expression } from "../expression";
import { callsNondeterministic, isCheap } from "../properties";
import { childrenOf, someExpression } from "../traverse";
import { EntryKeys, UNKNOWN } from "./entry-keys";
import { bindScalar, isColumnPath, type Evaluation, type Evaluator } from "./evaluator";

const MOST_COLUMNS = 3;
const CODED_TYPES: readonly DataType["kind"][] = [
  "string",
  "boolean",
  "byte",
  "short",
  "integer",
  "long",
  "date",
];
/** The most keys worth keeping answers for, when an answer is quick to compute and when it is slow. */
const MOST_KEYS = { quick: 2 ** 17, slow: 2 ** 23 };
/** Past this many, answers that are strings hardly repeat, and keeping them would only cost memory. */
const MOST_STRINGS = 2 ** 20;

/** What is known of a key, beside `UNKNOWN`. */
const NULL = 1;
const PRESENT = 2;

/** The columns of which `expression` is a pure function, if its answers may be worth keeping. */
export function entryColumns(
  expression: Expression,
  { settings, keptBy = MOST_COLUMNS + 1 }: Evaluation,
): Expression[] | undefined {
  // A null test costs less than any look-up.
  if (
    expression.kind === "call" &&
    ["isnull", "isnotnull"].includes(expression.callee as string) &&
    isCheap(expression.args[0])
  )
    return undefined;
  const columns: Expression[] = [];
  const qualifies = (node: Expression): boolean => {
    if (node.kind === "call" && (typeof node.callee !== "string" || callsNondeterministic(node)))
      return false;
    if (!isColumnPath(node)) return childrenOf(node).every(qualifies);
    if (!columns.some((column) => sameExpression(column, node))) columns.push(node);
    return CODED_TYPES.includes(node.type.kind) && columns.length < keptBy;
  };
  if (!qualifies(expression) || columns.length === 0) return undefined;
  const ofStrings = columns.every(({ type }) => type.kind === "string");
  return ofStrings || !isQuick(expression, settings) ? columns : undefined;
}

/** `byRow`, called only for rows whose entries of `columns` it has not seen. */
export function entryEvaluator(
  expression: Expression,
  columns: readonly ((batch: Batch) => Vector)[],
  byRow: Evaluator,
  how: Evaluation,
): Evaluator {
  const keys = new EntryKeys(
    columns,
    MOST_KEYS[isQuick(expression, how.settings) ? "quick" : "slow"],
  );
  const { type } = expression;
  const Class = type.kind === "string" ? Int32Array : numberClassOf(type);
  const [scratch, output] = [new Scratch(), new Scratch(how)];
  let memo: Memo | undefined;
  let keeps = Class !== undefined;

  return (selection) => {
    const rowKeys = keys.of(selection);
    if (rowKeys === undefined) return byRow(selection);
    if (!keeps)
      return keys.count > selection.length
        ? byRow(selection)
        : onceEach(selection, rowKeys, keys.count, byRow);
    if (memo?.era !== keys.era) memo = new Memo(keys.era, Class!);
    const fresh = memo.claim(rowKeys, keys.count, scratch.array(Int32Array, selection.length));
    if (fresh.length > 0) {
      const answers = byRow(narrowSelection(selection, fresh, scratch));
      keeps = memo.store(rowKeys, fresh, answers);
      if (!keeps) return fresh.length === selection.length ? answers : byRow(selection);
    }
    return memo.read(rowKeys, output);
  };
}

/** Whether no value is made for any row on the way to the answer. */
export function isQuick(expression: Expression, settings: Settings): boolean {
  return !someExpression(expression, (e) => {
    if (isCheap(e)) return false;
    if (e.type.kind === "string") return true;
    if (e.kind === "cast") return castFormula(e.input.type, e.type, settings) === undefined;
    const bound = e.kind === "call" ? bindScalar(e, settings) : undefined;
    return bound !== undefined && !bound.onBytes && !bound.formula;
  });
}

/** For answers that cannot be kept from batch to batch. */
function onceEach(selection: Selection, keys: Int32Array, count: number, byRow: Evaluator): Vector {
  const places = new Int32Array(count).fill(-1);
  const firsts: number[] = [];
  const placeOfRow = keys.map((key, i) =>
    places[key] < 0 ? (places[key] = firsts.push(i) - 1) : places[key],
  );
  return takeVector(byRow(narrowSelection(selection, Int32Array.from(firsts))), placeOfRow);
}

const listUnknown = selectLoop(
  "known, keys",
  `+(known[keys[i]] === ${UNKNOWN})`,
  (i, known: Uint8Array, keys: Int32Array) => known[keys[i]] === UNKNOWN,
);

/** The answers so far by key, as numbers or as the codes of strings. */
class Memo {
  private states = new Uint8Array(0);
  private values: NumberVector["values"];
  private strings: Recoder | undefined;
  private hasNull = false;

  constructor(
    readonly era: number,
    Class: ArrayClass<NumberVector["values"]>,
  ) {
    this.values = new Class(0);
  }

  /** The first row of each unknown key. `store` must be given their answers next. */
  claim(keys: Int32Array, count: number, rows: Int32Array): Int32Array {
    const states = (this.states = withCapacity(this.states, count));
    this.values = withCapacity(this.values, count);
    const unknown = listUnknown(keys.length, rows, states, keys);
    let fresh = 0;
    for (let i = 0; i < unknown.length; i++) {
      if (states[keys[unknown[i]]] !== UNKNOWN) continue;
      states[keys[unknown[i]]] = NULL;
      rows[fresh++] = unknown[i];
    }
    return rows.subarray(0, fresh);
  }

  /** False if it can keep no more, and is then of no further use. */
  store(keys: Int32Array, rows: Int32Array, answers: Vector): boolean {
    if (answers.kind !== "number" && answers.kind !== "string") return false;
    if ((this.strings?.size ?? 0) > MOST_STRINGS) return false;
    const { validity } = answers;
    const stored =
      answers.kind === "number"
        ? answers.values
        : (this.strings ??= new Recoder()).join([answers], validity).codes;
    for (let i = 0; i < rows.length; i++) {
      this.values[keys[rows[i]]] = stored[i];
      if (validity === null || validity[i] === 1) this.states[keys[rows[i]]] = PRESENT;
      else this.hasNull = true;
    }
    return true;
  }

  read(keys: Int32Array, scratch: Scratch): Vector {
    const values = gather(this.values, keys, scratch.array(classOf(this.values), keys.length));
    const validity = this.hasNull ? scratch.array(Uint8Array, keys.length, 1) : null;
    if (validity !== null)
      for (let i = 0; i < keys.length; i++) validity[i] = this.states[keys[i]] >> 1;
    return this.strings
      ? stringVector(values as Int32Array, this.strings.dictionary(), validity)
      : numberVector(values, validity);
  }
}
