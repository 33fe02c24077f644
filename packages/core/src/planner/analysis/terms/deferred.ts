import {
  attributeFor,
  expressionsOf,
  extend,
  idsOf,
  isDeterministic,
  ONE_ROW,
  readsOnly,
  referencesIn,
  sameAggregate,
  sameExpressions,
  sameSortKeys,
  type AggregateCall,
  type Attribute,
  type Explode,
  type Expression,
  type Plan,
  type Project,
  type Subquery,
  type Window,
} from "../../../plan";
import type { SubqueryTerm } from "../../syntax/term";

/** A plan node that has no input yet, and whose `output` is only the columns that it adds. */
export type Step = Window | Explode | Project;

/** `grouping(key)`, or `grouping_id(keys)`. */
export interface GroupingCall {
  readonly kind: "grouping";
  readonly name: "grouping" | "grouping_id";
  readonly args: readonly Expression[];
}

export type Computation = AggregateCall | GroupingCall | Step;

/**
 * What a clause uses but no expression can compute: aggregates, window calls, generators, and
 * nondeterministic values that are read twice. Each stands in its expression as a new attribute,
 * until the clause plans a node for it.
 */
export class Deferred {
  /** Those that have been resolved, with how they were written. */
  subqueries: (readonly [SubqueryTerm, Subquery])[] = [];
  private computations = new Map<number, Computation>();
  private aggregateCalls: (readonly [Attribute, AggregateCall])[] = [];
  private shared = new Map<Expression, Attribute>();

  copy(): Deferred {
    const copy = new Deferred();
    copy.subqueries = [...this.subqueries];
    copy.computations = new Map(this.computations);
    copy.aggregateCalls = [...this.aggregateCalls];
    copy.shared = new Map(this.shared);
    return copy;
  }

  get aggregates(): readonly (readonly [Attribute, AggregateCall])[] {
    return this.aggregateCalls;
  }

  computationOf(attribute: Attribute): Computation | undefined {
    return this.computations.get(attribute.id);
  }

  /** Equal deterministic calls get one attribute. */
  addAggregate(call: AggregateCall, name: string): Attribute {
    const known = this.aggregateCalls.find(([, other]) => sameAggregate(call, other));
    if (known) return known[0];
    const attribute = attributeFor(name, call);
    this.aggregateCalls.push([attribute, call]);
    this.add(call, [attribute]);
    return attribute;
  }

  add(computation: Computation, attributes: readonly Attribute[]): void {
    for (const { id } of attributes) this.computations.set(id, computation);
  }

  /** An expression that gives the value of `expression` however often it is evaluated. */
  once(expression: Expression, name: string): Expression {
    if (isDeterministic(expression)) return expression;
    if (!this.shared.has(expression)) {
      const output = [attributeFor(name, expression)];
      this.add({ kind: "project", input: ONE_ROW, expressions: [expression], output }, output);
      this.shared.set(expression, output[0]);
    }
    return this.current(expression);
  }

  /** What stands for `expression`, if `once` has been asked for it; else itself. */
  current(expression: Expression): Expression {
    return this.shared.get(expression) ?? expression;
  }

  /** The attributes that `expressions` read, and those that the steps behind them read in turn. */
  reach(expressions: readonly Expression[]): Attribute[] {
    const reached = new Map(referencesIn(expressions).map((a) => [a.id, a]));
    for (const attribute of reached.values()) {
      const computation = this.computationOf(attribute);
      if (!isStep(computation)) continue;
      for (const inner of referencesIn(expressionsOf(computation))) reached.set(inner.id, inner);
    }
    return [...reached.values()];
  }

  /** The first use in `expressions` of a computation of one of these kinds. */
  find(expressions: readonly Expression[], ...kinds: Computation["kind"][]): Attribute | undefined {
    if (this.computations.size === 0) return undefined;
    return this.reach(expressions).find((a) =>
      kinds.includes(this.computationOf(a)?.kind as never),
    );
  }

  /** The columns of the clause's input that `expressions` need, at first or at second hand. */
  inputsOf(expressions: readonly Expression[]): Attribute[] {
    const calls = this.aggregateCalls.flatMap(([, c]) =>
      c.filter ? [...c.args, c.filter] : c.args,
    );
    return this.reach([...expressions, ...calls]).filter((a) => !this.computations.has(a.id));
  }

  /** Puts on `input` the steps that `expressions` need, with `rewrite` applied to each. */
  attach(
    input: Plan,
    expressions: readonly Expression[],
    rewrite: (step: Step) => Step = (step) => step,
  ): Plan {
    if (this.computations.size === 0) return input;
    const present = idsOf(input.output);
    const steps = new Map<Step, Step>();
    const need = (list: readonly Expression[]): void => {
      for (const attribute of referencesIn(list)) {
        const step = this.computationOf(attribute);
        if (!isStep(step) || steps.has(step) || present.has(attribute.id)) continue;
        steps.set(step, rewrite(step));
        need(expressionsOf(steps.get(step)!));
      }
    };
    need(expressions);
    return stack(input, [...steps.values()]);
  }
}

function isStep(computation: Computation | undefined): computation is Step {
  return computation !== undefined && "input" in computation;
}

/** As in Spark, generators multiply the rows before windows and random values see them. */
const STEP_ORDER = ["explode", "window", "project"];

function stack(input: Plan, steps: readonly Step[]): Plan {
  let plan = input;
  let waiting = steps.toSorted((a, b) => STEP_ORDER.indexOf(a.kind) - STEP_ORDER.indexOf(b.kind));
  while (waiting.length > 0) {
    const present = idsOf(plan.output);
    const ready = waiting.filter((step) => expressionsOf(step).every((e) => readsOnly(e, present)));
    const [next] = ready;
    const taken = next.kind === "window" ? ready.filter((step) => sameWindow(next, step)) : [next];
    const added = taken.flatMap((step) => step.output);
    const output = [...plan.output, ...added];
    if (next.kind === "project") plan = extend(plan, next.expressions, added);
    else if (next.kind === "explode") plan = { ...next, input: plan, kept: plan.output, output };
    else
      plan = { ...next, input: plan, calls: (taken as Window[]).flatMap((w) => w.calls), output };
    waiting = waiting.filter((step) => !taken.includes(step));
  }
  return plan;
}

function sameWindow(a: Window, b: Step): boolean {
  return (
    b.kind === "window" &&
    sameExpressions(a.partitionBy, b.partitionBy) &&
    sameSortKeys(a.orderBy, b.orderBy)
  );
}
