import type { Settings } from "@foldframe/core/base";
import {
  LongType,
  sparkSchema,
  splitBatch,
  type Batch,
  type SparkStruct,
} from "@foldframe/core/data";
import { Placement } from "@foldframe/core/engine";
import {
  attributeFor,
  conjunctsOf,
  connect,
  callsNondeterministic,
  distinctAttributes,
  expressionText,
  mapChildren,
  newAttribute,
  referencesIn,
  type Attribute,
  type Explode,
  type Expression,
  type Plan,
  type Range,
  type Runtime,
} from "@foldframe/core/plan";
import { encodeRows } from "../arrow-rows";
import { lowerScan } from "../files/lower-scan";
import type { Work } from "../node/stage";
import { fieldName, positionalFields } from "../spark-types";
import { lowerAggregate } from "./aggregate";
import { runsOnSpark, termOf } from "./expressions";
import { lowerJoin } from "./join";
import { literalTerm } from "./literals";
import { lowerHint, lowerLimit, lowerSort } from "./order";
import { packStage } from "./pack-stage";
import { call, column, constant, nameOf, select, type Bytes, type Step, type Term } from "./steps";
import { lowerWindow } from "./window";

const LOCAL_BATCH_ROWS = 65_536;

/** Lowers one query. The step for a plan has a column for each attribute, in any order. */
export class Lowering {
  /** The rows and the code that the steps point into. */
  readonly body: Uint8Array[] = [];
  private size = 0;
  private readonly placement: Placement;

  constructor(
    readonly settings: Settings,
    readonly runtime: Runtime,
  ) {
    this.placement = new Placement(runtime, "executors");
  }

  lower(plan: Plan): Step {
    switch (plan.kind) {
      case "table":
        return this.local([plan.table], plan.output);
      case "file":
        return lowerScan(plan, this);
      case "range":
        return lowerRange(plan);
      case "shared":
        return select(this.lower(plan.plan), plan.output);
      case "project":
        return this.project(this.lower(plan.input), plan.expressions, plan.output);
      case "filter":
        return this.filter(this.lower(plan.input), plan.condition, plan.output);
      case "aggregate":
        return lowerAggregate(plan, this);
      case "sort":
        return lowerSort(plan, this);
      case "hint":
        return lowerHint(plan, this);
      case "limit":
        return lowerLimit(plan, this);
      case "union": {
        const inputs = plan.inputs.map((input) => this.inOrder(this.lower(input), input.output));
        return fromPositions({ op: "union", inputs }, plan.output);
      }
      case "join":
        return lowerJoin(plan, this);
      case "window":
        return lowerWindow(plan, this);
      case "explode":
        return this.explode(plan);
    }
  }

  /** Exactly these columns, named by position. Arrow needs a column, so none becomes one. */
  inOrder(input: Step, attributes: readonly Attribute[]): Step {
    const terms = attributes.length > 0 ? attributes.map(column) : [constant(true)];
    const columns = terms.map((term, i) => ({ name: fieldName(i), term }));
    return { op: "select", inputs: [input], columns };
  }

  /** Rows of this process, which go up as Arrow. */
  local(batches: readonly Batch[], output: readonly Attribute[]): Step {
    const count = batches.reduce((sum, { length }) => sum + length, 0);
    if (output.length === 0) return select({ op: "range", inputs: [], count }, []);
    const pieces = batches.flatMap((batch) => [...splitBatch(batch, LOCAL_BATCH_ROWS)]);
    const bytes = this.attach(encodeRows(typesOf(output), pieces));
    const note = `${count} rows`;
    return fromPositions(
      { op: "local", inputs: [], bytes, schema: schemaOf(output), note },
      output,
    );
  }

  project(input: Step, expressions: readonly Expression[], output: readonly Attribute[]): Step {
    const hard = expressions.filter((e) => !runsOnSpark(e));
    if (hard.length === 0) return select(input, output, this.terms(expressions));
    // In Node, every partition would start the same sequence from the seed.
    const [draws, drawn]: [Expression[], Attribute[]] = [[], []];
    const withDrawn = (e: Expression): Expression => {
      if (e.kind !== "call" || typeof e.callee !== "string" || !callsNondeterministic(e))
        return mapChildren(e, withDrawn);
      draws.push(e);
      return drawn[drawn.push(attributeFor("", e)) - 1];
    };
    const plain = expressions.map((e) => (hard.includes(e) ? withDrawn(e) : e));
    if (draws.length > 0) {
      const read = distinctAttributes(referencesIn(expressions));
      return this.project(
        this.project(input, [...read, ...draws], [...read, ...drawn]),
        plain,
        output,
      );
    }
    const passed = distinctAttributes(referencesIn(expressions.filter((e) => !hard.includes(e))));
    const results = hard.map((e) => attributeFor("", e));
    const work: Work = { kind: "evaluate", expressions: [...passed, ...hard] };
    const note = hard.map(expressionText).join(", ");
    const reads = distinctAttributes(referencesIn(expressions));
    const evaluated = this.inNode(input, reads, work, [...passed, ...results], note);
    const rest = expressions.map((e) => results[hard.indexOf(e)] ?? e);
    return select(evaluated, output, this.terms(rest));
  }

  /** `kept`, and a new column for each of `expressions`. */
  compute(
    input: Step,
    expressions: readonly Expression[],
    kept: readonly Attribute[] = [],
  ): [Step, Attribute[]] {
    const added = expressions.map((e) => attributeFor("", e));
    return [this.project(input, [...kept, ...expressions], [...kept, ...added]), added];
  }

  filter(input: Step, condition: Expression, output: readonly Attribute[]): Step {
    const where = (step: Step, e: Expression): Step => ({
      op: "filter",
      inputs: [step],
      condition: termOf(e, this.settings),
      note: expressionText(e),
    });
    const conjuncts = conjunctsOf(condition);
    const firstHard = conjuncts.findIndex((e) => !runsOnSpark(e));
    if (firstHard < 0) return where(input, condition);
    // What comes before a user's function can still reach the scan.
    const early =
      firstHard > 0 ? where(input, connect("and", conjuncts.slice(0, firstHard))) : input;
    const [step, [flag]] = this.compute(
      early,
      [connect("and", conjuncts.slice(firstHard))],
      output,
    );
    return select(where(step, flag), output);
  }

  /** Pipes each partition through Node on its executor. */
  inNode(
    input: Step,
    reads: readonly Attribute[],
    work: Work,
    gives: readonly Attribute[],
    note: string,
  ): Step {
    const stage = { work, reads, gives: typesOf(gives), settings: this.settings };
    const bytes = this.attach(packStage(stage, this.placement));
    const inputs = [this.inOrder(input, reads)];
    const step: Step = { op: "node", inputs, bytes, schema: schemaOf(gives) };
    return fromPositions({ ...step, note: `${work.kind} ${note}` }, gives);
  }

  /**
   * Adds a column that rises in the order of the rows. It may order a partition but must never pick
   * one: a task that is run again can number its rows differently.
   */
  numbered(input: Step, kept: readonly Attribute[]): [Step, Attribute] {
    const number = newAttribute("", LongType, false);
    const terms = [...kept.map(column), call("monotonically_increasing_id")];
    return [select(input, [...kept, number], terms), number];
  }

  private terms(expressions: readonly Expression[]): Term[] {
    return expressions.map((e) => termOf(e, this.settings));
  }

  private explode({ input, collection, kept, withPosition, outer, output }: Explode): Step {
    const [step, [source]] = this.compute(this.lower(input), [collection], kept);
    const name = `${withPosition ? "pos" : ""}explode${outer ? "_outer" : ""}`;
    const names = output.slice(kept.length).map(nameOf);
    const generator = call(name, column(source));
    const note = expressionText(collection);
    return select({ op: "explode", inputs: [step], generator, names, note }, output);
  }

  private attach(bytes: Uint8Array): Bytes {
    this.body.push(bytes);
    return [this.size, (this.size += bytes.length)];
  }
}

function lowerRange({ start, step, count, output }: Range): Step {
  const index: Term = { op: "column", name: "id" };
  // The distance from the start may pass 64 bits even though no value does.
  const wide = { kind: "decimal", precision: 38, scale: 0 } as const;
  const type = BigInt.asIntN(64, step * BigInt(count)) === step * BigInt(count) ? LongType : wide;
  const moved = call("+", literalTerm(start, type), call("*", index, literalTerm(step, type)));
  const value: Term = { op: "cast", input: moved, type: "long", orNull: false };
  const range: Step = { op: "range", inputs: [], count, note: `${count} rows` };
  return select(range, output, [start === 0n && step === 1n ? index : value]);
}

function fromPositions(input: Step, output: readonly Attribute[]): Step {
  const terms = output.map((_, i): Term => ({ op: "column", name: fieldName(i) }));
  return select(input, output, terms);
}

const typesOf = (attributes: readonly Attribute[]) => attributes.map(({ type }) => type);

function schemaOf(attributes: readonly Attribute[]): SparkStruct {
  return sparkSchema(positionalFields(typesOf(attributes)));
}
