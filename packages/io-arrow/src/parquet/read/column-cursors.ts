import { Scratch, takeVector } from "@foldframe/core/data";

import type { Column } from "../../decode/decoder";
import type { ColumnCursor, ScanContext } from "../../files/container";
import type { RandomBytes } from "../../ipc/messages";
import type { ArrowField } from "../../layout";
import { Group } from "../format";
import { numberOf, structsOf, type Struct } from "../thrift";
import { assemble } from "./assemble";
import { leafTypesOf } from "./fields";
import { LeafCursor } from "./leaf-cursor";
import { PageDecoder } from "./page-decoder";
import { Pages } from "./pages";
import { leavesOf, type Node } from "./schema-tree";

/** Gives a cursor over one column for each row group. */
export function columnCursors(
  bytes: RandomBytes,
  { node, field, column }: { node: Node; field: ArrowField; column: Column },
  context: ScanContext,
): (group: Struct) => ColumnCursor {
  const [leaves, types, isNested] = [leavesOf(node), leafTypesOf(field), node.kind !== "leaf"];
  const decoders = leaves.map(
    (leaf, i) => new PageDecoder(leaf, types[i], column, isNested, context.account),
  );
  const scratches = isNested
    ? undefined
    : { dictionary: new Scratch(), page: new Scratch(context), batch: new Scratch(context) };
  return (group) => {
    const chunks = structsOf(group[Group.chunks]);
    const cursors = decoders.map((decoder) => {
      const pages = new Pages(bytes, chunks[decoder.leaf.index], column, context.verify);
      return new LeafCursor(pages, decoder, numberOf(group[Group.rows]), scratches);
    });
    if (!isNested) return cursors[0];
    const { batchRows } = context.settings.tuning;
    return {
      // A row may be of any size, so a batch of them is kept short.
      reach: (row) => Math.min(row + batchRows, cursors[0].reach(row)),
      read(start, length, rows) {
        const entries = cursors.map((cursor) => cursor.entries(start, length));
        const vector = assemble(
          node,
          ({ index }) => entries[index - leaves[0].index],
          length,
          column,
        );
        return rows ? takeVector(vector, rows) : vector;
      },
    };
  };
}
