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
  acceptLateral(cursor);
  let input = table(cursor);
  for (;;) {
    if (cursor.accept(",")) {
      const lateral = acceptLateral(cursor);
      input = { kind: "join", type: "inner", left: input, lateral, right: table(cursor) };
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
  const lateral = acceptLateral(cursor);
  const joined: JoinQuery = { kind: "join", type, left, lateral, right: table(cursor) };
  if (lateral && (natural || cursor.at("USING") || (type !== "inner" && type !== "left"))) {
    const detail =
      "A LATERAL join can be INNER, LEFT or CROSS, and takes neither NATURAL nor USING.";
    cursor.fail("INCOMPATIBLE_JOIN_TYPES", detail, start);
  }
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

/** A table may be called `lateral`, so a subquery or a call must follow. */
function acceptLateral(cursor: Cursor): boolean {
  const follows = cursor.peek(1).key === "(" || cursor.peek(2).key === "(";
  return follows && cursor.accept("LATERAL");
}
