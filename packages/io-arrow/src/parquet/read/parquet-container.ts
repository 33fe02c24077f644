import { check } from "../../damage";
import type { Container } from "../../files/container";
import { footerOf } from "../footer";
import { Chunk, Details, File, Group } from "../format";
import { numberOf, structOf, structsOf, type Struct } from "../thrift";
import { candidatesIn, type BoundedColumn } from "./candidates";
import { columnCursors } from "./column-cursors";
import { arrowFields } from "./fields";
import { columnsOf, leavesOf, type Leaf } from "./schema-tree";
import { boundsReader } from "./statistics";

/** Parquet files, a page at a time. */
export const parquetContainer: Container<null> = {
  name: "parquet",
  title: "Parquet",
  hasPages: true,
  unsupportedOptions: ["datetimeRebaseMode", "int96RebaseMode", "ignoreCorruptFiles"],

  survey(file) {
    const footer = footerOf(file);
    const columns = columnsOf(footer);
    return {
      fields: arrowFields(footer, columns),
      pieces: rowCounts(footer, columns.flatMap(leavesOf)),
      index: null,
    };
  },

  open(file, { fields }, wanted, context) {
    const footer = footerOf(file);
    const [groups, nodes] = [structsOf(footer[File.groups]), columnsOf(footer)];
    const makers = wanted.map(({ position, decoder: { column } }) =>
      columnCursors(file, { node: nodes[position], field: fields[position], column }, context),
    );
    return (piece) => makers.map((make) => make(groups[piece]));
  },

  candidates(file, { fields }, decoders, test) {
    const footer = footerOf(file);
    const nodes = columnsOf(footer);
    const known: BoundedColumn[] = [];
    const columnAt = (at: number): BoundedColumn | undefined => {
      const node = nodes[at];
      if (node.kind !== "leaf" || decoders[at].field.dataType.kind === "null") return undefined;
      return (known[at] ??= {
        chunk: node.index,
        boundsOf: boundsReader(footer, node, fields[at].type, decoders[at].column),
      });
    };
    return structsOf(footer[File.groups]).flatMap((group, piece) =>
      candidatesIn(file, group, piece, columnAt, test),
    );
  },
};

/** Those of the row groups, if the file's total or else their chunks bear them out. */
function rowCounts(footer: Struct, leaves: readonly Leaf[]): number[] {
  const groups = structsOf(footer[File.groups]);
  const counts = groups.map((group) => {
    check(structsOf(group[Group.chunks]).length === leaves.length, "a row group lacks a column");
    return numberOf(group[Group.rows]);
  });
  const agrees = (group: Struct, piece: number): boolean =>
    structsOf(group[Group.chunks]).every((chunk, i) => {
      const values = numberOf(structOf(chunk[Chunk.details])[Details.values]);
      return leaves[i].repetition > 0 ? values >= counts[piece] : values === counts[piece];
    });
  const total = counts.reduce((sum, count) => sum + (count < 0 ? NaN : count), 0);
  const isSound =
    total === numberOf(footer[File.rows]) ||
    (total > 0 && leaves.length > 0 && groups.every(agrees));
  check(isSound, "its counts of rows disagree");
  return counts;
}
