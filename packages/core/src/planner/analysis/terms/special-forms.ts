import { ByteType, DoubleType, IntegerType, LongType } from "../../../data";
import { connect, literal, newAttribute, type Expression } from "../../../plan";
import type { CallTerm } from "../../syntax/term";
import { FILE_NAME } from "../file-name";
import { callBuiltIn, checkArity } from "./bind";
import { asCondition, coerce } from "./casts";
import { choose, firstPresent, NULL, reusable } from "./conditionals";
import { connective } from "./connective";
import type { Resolved, Scope } from "./scope";
import { resolveList } from "./stars";
import { TIME_WINDOW_FORMS } from "./time-window";

/** A function that has no kernel, because it does not evaluate every argument for every row. */
export interface SpecialForm {
  readonly name: string;
  /** The parameters as the reference shows them. */
  readonly parameters: string;
  readonly summary: string;
  readonly arity: readonly [min: number, max: number];
  resolve(term: CallTerm, scope: Scope): Resolved;
}

type Description = Omit<SpecialForm, "resolve">;

/** A form that is shorthand for another expression over its arguments. */
function shorthand(
  description: Description,
  expand: (args: Resolved[], scope: Scope) => Expression,
  label = (args: string): string => `${description.name}(${args})`,
): SpecialForm {
  const resolve = (term: CallTerm, scope: Scope): Resolved => {
    const args = resolveList(term.args, scope);
    checkArity(description.name, description.arity, args.length);
    return { expression: expand(args, scope), label: label(args.map((a) => a.label).join(", ")) };
  };
  return { ...description, resolve };
}

function coalescing(name: string, parameters: string, arity: Description["arity"]): SpecialForm {
  const summary = "The first argument that is not null.";
  return shorthand({ name, parameters, summary, arity }, (args) =>
    firstPresent(
      name,
      args.map((arg) => arg.expression),
    ),
  );
}

function nullIf(
  name: string,
  value: Resolved,
  other: Resolved | Expression,
  scope: Scope,
): Expression {
  const kept = reusable(value, scope);
  return choose(name, [[callBuiltIn("=", [kept, other], scope.context), NULL]], kept.expression);
}

function grouping(description: Description & { name: "grouping" | "grouping_id" }): SpecialForm {
  const { name } = description;
  return shorthand(description, (args, { deferred }) => {
    const attribute = newAttribute(name, name === "grouping" ? ByteType : LongType, false);
    deferred.add({ kind: "grouping", name, args: args.map((arg) => arg.expression) }, [attribute]);
    return attribute;
  });
}

const ZERO = literal(0, IntegerType);

export const SPECIAL_FORMS: readonly SpecialForm[] = [
  connective("and", "True if both are. The right is not evaluated where the left is false."),
  connective("or", "True if either is. The right is not evaluated where the left is true."),
  shorthand(
    {
      name: "between",
      parameters: "value, low, high",
      summary: "Whether the value is at least low and at most high.",
      arity: [3, 3],
    },
    ([operand, low, high], scope) => {
      const value = reusable(operand, scope);
      const above = callBuiltIn(">=", [value, low], scope.context);
      return connect("and", [above, callBuiltIn("<=", [value, high], scope.context)]);
    },
  ),
  shorthand(
    {
      name: "if",
      parameters: "condition, then, otherwise",
      summary: "The second argument where the condition is true, else the third.",
      arity: [3, 3],
    },
    ([condition, then, otherwise]) =>
      choose("if", [[asCondition(condition, "if"), then.expression]], otherwise.expression),
    (args) => `(IF(${args}))`,
  ),
  coalescing("coalesce", "value, ...", [1, Infinity]),
  coalescing("nvl", "value, fallback", [2, 2]),
  coalescing("ifnull", "value, fallback", [2, 2]),
  shorthand(
    {
      name: "nvl2",
      parameters: "value, present, absent",
      summary: "The second argument where the first is not null, else the third.",
      arity: [3, 3],
    },
    ([value, present, absent], { context }) =>
      choose(
        "nvl2",
        [[callBuiltIn("isnotnull", [value], context), present.expression]],
        absent.expression,
      ),
  ),
  shorthand(
    {
      name: "nullif",
      parameters: "value, other",
      summary: "Null where the two are equal, else the first.",
      arity: [2, 2],
    },
    ([value, other], scope) => nullIf("nullif", value, other, scope),
  ),
  shorthand(
    { name: "nullifzero", parameters: "value", summary: "Null in place of zero.", arity: [1, 1] },
    ([value], scope) => nullIf("nullifzero", value, ZERO, scope),
  ),
  shorthand(
    { name: "zeroifnull", parameters: "value", summary: "Zero in place of null.", arity: [1, 1] },
    ([value]) => firstPresent("zeroifnull", [value.expression, ZERO]),
  ),
  shorthand(
    {
      name: "nanvl",
      parameters: "value, fallback",
      summary: "The second argument where the first is NaN, else the first.",
      arity: [2, 2],
    },
    ([first, second], scope) => {
      const operands = [reusable(first, scope), second];
      // isnan accepts the same types as nanvl does, and so checks both.
      const [test] = operands.map((operand) => callBuiltIn("isnan", [operand], scope.context));
      const floats = operands.every(({ expression }) => expression.type.kind === "float");
      const [value, fallback] = operands.map(({ expression }) =>
        floats ? expression : coerce(expression, DoubleType),
      );
      return choose("nanvl", [[test, fallback]], value);
    },
  ),
  shorthand(
    {
      name: "input_file_name",
      parameters: "",
      summary: "The URL of the file that the row was read from, or the empty string.",
      arity: [0, 0],
    },
    () => FILE_NAME,
  ),
  ...TIME_WINDOW_FORMS,
  grouping({
    name: "grouping",
    parameters: "key",
    summary: "1 where a rollup, a cube or grouping sets left the key out, else 0.",
    arity: [1, 1],
  }),
  grouping({
    name: "grouping_id",
    parameters: "[key, ...]",
    summary: "The grouping of every key as the bits of one number, the first key highest.",
    arity: [0, Infinity],
  }),
];

export function findSpecialForm(name: string): SpecialForm | undefined {
  return SPECIAL_FORMS.find((form) => form.name === name);
}
