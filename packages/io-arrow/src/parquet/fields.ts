import { check } from "../damage";
import { bytesInMemory, openMessages } from "../ipc/messages";
import { readSchema } from "../ipc/schema";
import { TypeId, Unit, type ArrowField, type ArrowType } from "../layout";
import { withParquet } from "../libraries";
import { Physical, schemaOf, type StoredColumn } from "./columns";
import { File, footerBytes, MAGIC, Pair } from "./footer";
import { i32, i64, structs, structsOf, textOf, type Struct } from "./thrift";

/** Arrow's writers keep their own schema under this key, in base64. */
export const ARROW_SCHEMA = "ARROW:schema";

/** The Arrow type in which each column is decoded. */
export function arrowFields(footer: Struct, columns: readonly StoredColumn[]): ArrowField[] {
  const bare = footerBytes({
    [File.version]: i32(1),
    [File.schema]: structs(schemaOf(columns)),
    [File.rows]: i64(0),
    [File.groups]: structs([]),
  });
  const file = Buffer.concat([MAGIC, bare]);
  const fields = fieldsIn(withParquet((parquet) => parquet.readSchema(file).intoIPCStream()));
  const physical = columns.flatMap((column) => column.leaves);
  const found = fields.flatMap(leavesOf);
  check(fields.length === columns.length && found.length === physical.length, "its schema is odd");

  const metadata = new Map(
    structsOf(footer[File.metadata]).map((p) => [textOf(p[Pair.key]), textOf(p[Pair.value])]),
  );
  const original = originalLeaves(metadata.get(ARROW_SCHEMA));
  const julian =
    metadata.has("org.apache.spark.legacyDateTime") ||
    /^[12]\./.test(metadata.get("org.apache.spark.version") ?? "");
  const julianInt96 = julian || metadata.has("org.apache.spark.legacyINT96");
  let leaf = 0;
  const refine = (field: ArrowField): ArrowField => {
    const { type } = field;
    if (type.children?.length) {
      return { ...field, type: { ...type, children: type.children.map(refine) } };
    }
    const at = leaf++;
    if (physical[at] === Physical.int96) {
      return { ...field, type: { typeId: TypeId.Int96, julian: julianInt96 } };
    }
    const meant = original.length === found.length ? original[at] : type;
    return { ...field, type: { ...(isStoredAs(meant, type) ? meant : type), julian } };
  };
  return fields.map(refine);
}

/** Parquet has no durations, nor times in seconds: Arrow's writers store them as bare integers. */
function isStoredAs(meant: ArrowType, stored: ArrowType): boolean {
  if (stored.typeId !== TypeId.Int) return false;
  switch (meant.typeId) {
    case TypeId.Duration:
    case TypeId.Timestamp:
      return stored.bitWidth === 64;
    case TypeId.Date:
      return stored.bitWidth === 64 && meant.unit === Unit.millisecond;
    case TypeId.Time:
      return stored.bitWidth === 32 && meant.unit === Unit.second;
    default:
      return false;
  }
}

function originalLeaves(base64: string | undefined): ArrowType[] {
  return base64 ? fieldsIn(Buffer.from(base64, "base64")).flatMap(leavesOf) : [];
}

function fieldsIn(stream: Uint8Array): ArrowField[] {
  return readSchema(openMessages(bytesInMemory(stream)).schema);
}

function leavesOf(field: ArrowField): ArrowType[] {
  const type = field.type.dictionary ?? field.type;
  return type.children?.length ? type.children.flatMap(leavesOf) : [type];
}
