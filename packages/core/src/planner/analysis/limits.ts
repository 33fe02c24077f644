import { FoldframeError } from "../../base";
import { expressionExtent, planExtent, type Expression, type Plan } from "../../plan";
import type { Context } from "./context";

// Every later phase recurses over what is accepted here, so these bound its stack and its time.
export const MAX_NESTING = 400;
export const MAX_EXPRESSION_SIZE = 250_000;
export const MAX_PLAN_DEPTH = 1200;
export const MAX_PLAN_SIZE = 100_000;

function tooComplex(detail: string): FoldframeError {
  return new FoldframeError("QUERY_TOO_COMPLEX", detail);
}

function tooNested(): FoldframeError {
  return tooComplex(
    `Expressions and subqueries nest more than ${MAX_NESTING} levels deep. ` +
      "Compute a part as a column or a view of its own.",
  );
}

/** Counts one more level of recursion, until `leave`. */
export function enter({ nesting }: Context): void {
  if (++nesting.depth > MAX_NESTING) throw tooNested();
}

export function leave({ nesting }: Context): void {
  nesting.depth--;
}

export function checkExpressionExtent(expression: Expression): void {
  const { depth, size } = expressionExtent(expression);
  if (depth > MAX_NESTING) throw tooNested();
  checkExpressionSize(size);
}

export function checkExpressionSize(size: number): void {
  if (size > MAX_EXPRESSION_SIZE) {
    throw tooComplex(
      `An expression has more than ${MAX_EXPRESSION_SIZE} parts, counting each use of a part. ` +
        "Compute what it repeats as a column of its own, or join to a table of the values.",
    );
  }
}

export function checkPlanExtent(plan: Plan): void {
  if (planExtent(plan).depth > MAX_PLAN_DEPTH) {
    throw tooComplex(
      `The query is more than ${MAX_PLAN_DEPTH} steps deep. Add many columns in one select or ` +
        "withColumns, or make a new frame from the rows so far.",
    );
  }
  checkPlanSize(plan);
}

export function checkPlanSize(plan: Plan): void {
  if (planExtent(plan).size > MAX_PLAN_SIZE) {
    throw tooComplex(
      `The query has more than ${MAX_PLAN_SIZE} steps, counting a frame each time it is used. ` +
        "Make a new frame from the rows so far.",
    );
  }
}
