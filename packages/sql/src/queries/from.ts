import type { JoinQuery, Query } from "@foldframe/core/planner";
import { call } from "../terms/call";
import { expression } from "../terms/expression";
import type { Cursor } from "../text/cursor";
import { atBareTableAlias, name } from "../text/names";
import { pivot, unpivot } from "./reshape";
import { table } from "./table";

type JoinType = JoinQuery["type"];

const OUTER = { LEFT: "left", RIGHT: "right", FULL: "full" } as const;

/** What follows `FROM`. As in Spark, a comma binds as tightly as `JOIN`. */
export function fromClause(cursor: Cursor): Query {
  let input = table(cursor);
  for (;;) {
    if (cursor.accept(",")) {
      input = cursor.at("LATERAL")
        ? lateralFunction(cursor, input)
        : { kind: "join", type: "inner", left: input, right: table(cursor) };
    } else if (cursor.accept("LATERAL", "VIEW")) input = lateralView(cursor, input);
    else if (cursor.accept("PIVOT")) input = pivot(cursor, input);
    else if (cursor.accept("UNPIVOT")) input = unpivot(cursor, input);
    else {
      const joined = join(cursor, input);
      if (joined === undefined) return input;
      input = joined;
    }
  }
}

function join(cursor: Cursor, left: Query): Query | undefined {
  const start = cursor.peek();
  const natural = cursor.accept("NATURAL");
  const cross = !natural && cursor.accept("CROSS");
  const type = (cross ? undefined : joinType(cursor)) ?? "inner";
  if (cursor.peek() === start && !cursor.at("JOIN")) return undefined;
  cursor.expect("JOIN");
  if (cursor.at("LATERAL")) {
    if (natural || type !== "inner") cursor.unsupported("An outer or natural LATERAL join");
    const input = lateralFunction(cursor, left);
    if (!cursor.accept("ON")) return input;
    return { kind: "where", input, condition: expression(cursor), sql: true };
  }
  const joined: JoinQuery = { kind: "join", type, left, right: table(cursor) };
  if (natural && (type === "semi" || type === "anti")) {
    cursor.fail("INCOMPATIBLE_JOIN_TYPES", `A ${type} join cannot be NATURAL.`, start);
  }
  if (natural) return { ...joined, using: "natural" };
  if (cursor.accept("ON")) return { ...joined, on: expression(cursor) };
  return cursor.accept("USING") ? { ...joined, using: cursor.tuple(name) } : joined;
}

function joinType(cursor: Cursor): JoinType | undefined {
  if (cursor.accept("INNER")) return "inner";
  if (cursor.accept("SEMI") || cursor.accept("LEFT", "SEMI")) return "semi";
  if (cursor.accept("ANTI") || cursor.accept("LEFT", "ANTI")) return "anti";
  const side = cursor.acceptOne("LEFT", "RIGHT", "FULL");
  if (side !== undefined) cursor.accept("OUTER");
  return side && OUTER[side];
}

/** `[OUTER] explode(x) t [AS] a, b`. */
function lateralView(cursor: Cursor, input: Query): Query {
  const outer = cursor.accept("OUTER");
  const generator = call(cursor, name(cursor));
  const label = atBareTableAlias(cursor) && !cursor.at("AS") ? name(cursor) : undefined;
  const columns = cursor.accept("AS") || atBareTableAlias(cursor) ? cursor.list(name) : [];
  return { kind: "lateralView", input, call: generator, outer, name: label, columns };
}

/** `LATERAL explode(x) [AS] t(a)`, which is a lateral view by another name. */
function lateralFunction(cursor: Cursor, input: Query): Query {
  const token = cursor.next();
  const right = table(cursor);
  const [source, alias] = right.kind === "alias" ? [right.input, right] : [right, undefined];
  if (source.kind !== "tableFunction") {
    return cursor.unsupported("A LATERAL subquery", "Use a join or a window.", token);
  }
  const { name: label, columns = [] } = alias ?? {};
  return { kind: "lateralView", input, call: source.call, outer: false, name: label, columns };
}
