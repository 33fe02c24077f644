import { batchBytes } from "@foldframe/core/data";
import type { InputFile } from "@foldframe/io";
import { check } from "../damage";
import { bytesOf, originOf, type Container } from "../files/container";
import { storedColumns } from "./columns";
import { arrowFields } from "./fields";
import { File, Group, readFooter } from "./footer";
import { readColumn } from "./read-column";
import { numberOf, structsOf, type Struct } from "./thrift";

/** Parquet files, a row group at a time. */
export const parquetContainer: Container<null> = {
  name: "parquet",
  title: "Parquet",
  unsupportedOptions: ["datetimeRebaseMode", "int96RebaseMode", "basePath", "ignoreCorruptFiles"],

  survey(file) {
    const footer = readFooter(bytesOf(file), originOf(file));
    const columns = storedColumns(footer);
    const leaves = columns.reduce((sum, column) => sum + column.leaves.length, 0);
    const pieces = structsOf(footer[File.groups]).map((group) => {
      check(structsOf(group[Group.chunks]).length === leaves, "a row group lacks a column");
      return numberOf(group[Group.rows]);
    });
    const rows = pieces.reduce((sum, count) => sum + (count < 0 ? NaN : count), 0);
    check(rows === numberOf(footer[File.rows]), "its counts of rows disagree");
    return { fields: arrowFields(footer, columns), pieces, index: null };
  },

  *read(file, _, pieces, wanted, context) {
    const bytes = bytesOf(file);
    const footer = footerOf(file);
    const [groups, stored] = [structsOf(footer[File.groups]), storedColumns(footer)];
    const account = context.account("A row group of a Parquet file");
    for (const group of pieces.map((piece) => groups[piece])) {
      const columns = wanted.map(({ position, decoder }) =>
        readColumn(bytes, group, stored[position], decoder),
      );
      const batch = { length: numberOf(group[Group.rows]), columns };
      account.set(batchBytes(batch));
      yield batch;
    }
    account.set(0);
  },
};

let latest: { key: string; footer: WeakRef<Struct> } | undefined;

/** A thread reads many slices of one file, and a footer is too large to post with each. */
function footerOf(file: InputFile): Struct {
  const key = `${file.stamp}:${file.name}`;
  const known = file.content === undefined && latest?.key === key && latest.footer.deref();
  if (known) return known;
  const footer = readFooter(bytesOf(file), originOf(file));
  latest = { key, footer: new WeakRef(footer) };
  return footer;
}
