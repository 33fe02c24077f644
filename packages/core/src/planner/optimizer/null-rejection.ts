import type { Settings } from "../../base";
import {
  bindScalar,
  canFail,
  idsOf,
  isPadded,
  referencesIn,
  SIDES,
  type Expression,
  type Join,
  type JoinKey,
  type Plan,
  type Side,
} from "../../plan";
import { caller } from "./calls";
import type { Predicate } from "./predicates";

/** `join` without the rows of nulls that a filter `above` it would drop: a left join becomes inner. */
export function withoutPadding(join: Join, above: readonly Predicate[], settings: Settings): Join {
  const { type } = join;
  if (!pads(join)) return join;
  const [padsLeft, padsRight] = SIDES.map((side) => {
    const ids = idsOf(join[side].output);
    return isPadded(type, side) && !above.some(({ test }) => rejectsNulls(test, ids, settings));
  });
  return {
    ...join,
    type: padsLeft ? (padsRight ? "full" : "right") : padsRight ? "left" : "inner",
  };
}

/** Tests that one side's `keys` are not null, if an outer join within that `input` could make use of them. */
export function presenceTests(
  input: Plan,
  keys: readonly JoinKey[],
  side: Side,
  settings: Settings,
): Expression[] {
  const values = keys.filter((key) => !key.nullSafe).map((key) => key[side]);
  return values
    .filter(
      (value) =>
        value.nullable &&
        !canFail(value) &&
        referencesIn([value]).some(({ id }) => comesPadded(id, input)),
    )
    .map((value) => caller(settings)("isnotnull", value));
}

/** Whether the column comes from a side that an outer join fills with nulls. */
function comesPadded(id: number, plan: Plan): boolean {
  const has = (input: Plan): boolean => input.output.some((column) => column.id === id);
  if (plan.kind === "filter") return comesPadded(id, plan.input);
  if (plan.kind === "project") {
    const source = plan.expressions[plan.output.findIndex((column) => column.id === id)];
    return source.kind === "attribute" && comesPadded(source.id, plan.input);
  }
  if (plan.kind !== "join") return false;
  const side = has(plan.left) ? "left" : "right";
  return (pads(plan) && isPadded(plan.type, side)) || comesPadded(id, plan[side]);
}

function pads({ type, forSubquery }: Join): boolean {
  return !forSubquery && (type === "left" || type === "right" || type === "full");
}

/** Whether `test` is never true for a row in which all the columns in `ids` are null. */
export function rejectsNulls(
  test: Expression,
  ids: ReadonlySet<number>,
  settings: Settings,
): boolean {
  const isNull = (e: Expression): boolean => {
    if (e.kind === "attribute") return ids.has(e.id);
    if (e.kind === "cast" || e.kind === "field") return isNull(e.input);
    if (e.kind === "and" || e.kind === "or") return isNull(e.left) && isNull(e.right);
    if (e.kind !== "call" || typeof e.callee !== "string") return false;
    if (e.callee === "in") return e.args.length > 1 && isNull(e.args[0]);
    return e.args.some(isNull) && bindScalar(e, settings).strict === true;
  };
  const rejects = (e: Expression): boolean => {
    if (e.kind === "and") return rejects(e.left) || rejects(e.right);
    if (e.kind === "or") return rejects(e.left) && rejects(e.right);
    return isNull(e.kind === "call" && e.callee === "isnotnull" ? e.args[0] : e);
  };
  return rejects(test);
}
