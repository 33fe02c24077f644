import { didYouMean, FoldframeError } from "../../../base";
import { canCastImplicitly, LongType, type Integer } from "../../../data";
import { newAttribute, ONE_ROW } from "../../../plan";
import type { Query } from "../../syntax/query";
import type { CallTerm } from "../../syntax/term";
import type { Context } from "../context";
import { relationOf, type Relation } from "../relation";
import { checkArity, valueOf } from "../terms/bind";
import { builtInName } from "../terms/calls";
import { coerce } from "../terms/casts";
import { generatorIn, GENERATORS, resolveGenerator } from "../terms/generators";
import { resolveConstant } from "../terms/placement";
import { resolvedColumn, scopeOf } from "../terms/scope";
import { blockRelation } from "./block";

type LateralView = Omit<Query & { kind: "lateralView" }, "kind" | "input">;

export function resolveTableFunction(call: CallTerm, context: Context): Relation {
  if (builtInName(call, context) === "range") return resolveRange(call, context);
  const view = { call, outer: false, columns: [] };
  const { plan } = resolveLateralView(view, relationOf(ONE_ROW), context);
  return relationOf(plan);
}

/** The columns of `input`, and then those that a generator makes from each of its rows. */
export function resolveLateralView(view: LateralView, input: Relation, context: Context): Relation {
  const generator = generatorIn(view.call, context);
  if (generator === undefined) throw unknownTableFunction(view.call);
  const scope = scopeOf(input, context);
  const outer = view.outer || generator.outer;
  const made = resolveGenerator({ ...generator, outer }, view.call, view.columns, scope);
  const items = [...input.columns.map((column) => resolvedColumn(column)), ...made];
  const block = { input, items: items.map((item) => item.expression), deferred: scope.deferred };
  const relation = blockRelation(block, items, context);
  const qualifier = view.name === undefined ? undefined : [view.name];
  const columns = relation.columns.map((column, i) =>
    i < input.columns.length ? column : { ...column, qualifier },
  );
  return { ...relation, columns };
}

/** `range(end)` or `range(start, end[, step[, partitions]])`. Partitions mean nothing here. */
function resolveRange({ args }: CallTerm, context: Context): Relation {
  checkArity("range", [1, 4], args.length);
  const numbers = args.map((arg) => {
    const { expression, label } = resolveConstant(
      arg,
      context,
      "An argument of range",
      "NON_FOLDABLE_ARGUMENT",
    );
    const fits = canCastImplicitly(expression.type, LongType);
    const value = fits ? valueOf(coerce(expression, LongType), context.settings) : null;
    if (value !== null) return BigInt(value as Integer);
    throw new FoldframeError(
      "UNEXPECTED_INPUT_TYPE",
      `range takes integers, and ${label} is not one.`,
    );
  });
  const [start, end, step = 1n] = numbers.length === 1 ? [0n, numbers[0]] : numbers;
  if (step === 0n)
    throw new FoldframeError("INVALID_PARAMETER_VALUE", "The step of range cannot be 0.");
  const count = Math.max(0, Number((end - start + step - (step > 0n ? 1n : -1n)) / step));
  if (!Number.isSafeInteger(count)) {
    throw new FoldframeError("INVALID_PARAMETER_VALUE", "A range can have at most 2^53 - 1 rows.");
  }
  return relationOf({
    kind: "range",
    start,
    step,
    count,
    output: [newAttribute("id", LongType, false)],
  });
}

function unknownTableFunction({ callee }: CallTerm): FoldframeError {
  const name = typeof callee === "string" ? callee : callee.definition.name;
  const known = ["range", ...GENERATORS.map((generator) => generator.name)];
  return new FoldframeError(
    "UNRESOLVABLE_TABLE_VALUED_FUNCTION",
    `${JSON.stringify(name)} is not a function that makes rows.${didYouMean(name, known)} ` +
      `Those are: ${known.join(", ")}.`,
  );
}
