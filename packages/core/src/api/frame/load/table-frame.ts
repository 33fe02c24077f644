import { createTable } from "../../../data";
import { newAttribute, type LoadedColumn } from "../../../plan";
import { relationOf } from "../../../planner";
import type { SessionContext } from "../../session/session-context";
import type { FrameState } from "../frame-state";

/** A frame over columns in memory. It has `length` rows even if it has no column. */
export function tableFrame(
  context: SessionContext,
  columns: readonly LoadedColumn[],
  length = columns[0]?.vector.length ?? 0,
): FrameState {
  const output = columns.map(({ field }) =>
    newAttribute(field.name, field.dataType, field.nullable),
  );
  const batch = { length, columns: columns.map((column) => column.vector) };
  const table = createTable(
    batch,
    output.map((column) => column.type),
  );
  return { context, relation: relationOf({ kind: "table", table, output }) };
}
