import { intervalNamed, NullType, type SparkType } from "@foldframe/core/data";
import { arrowField } from "../../encode/arrow-type";
import { bytesInMemory, openMessages } from "../../ipc/messages";
import { readSchema } from "../../ipc/schema";
import { TypeId, Unit, type ArrowField, type ArrowType } from "../../layout";
import { ARROW_SCHEMA, File, Pair, SPARK_SCHEMA } from "../format";
import { structsOf, textOf, type Struct } from "../thrift";
import { leafType } from "./leaf-type";
import { leavesOf, type Node } from "./schema-tree";

const BRANCH_TYPES = { struct: TypeId.Struct, list: TypeId.List, map: TypeId.Map };

/** The Arrow type in which each column is decoded. */
export function arrowFields(footer: Struct, columns: readonly Node[]): ArrowField[] {
  const metadata = new Map(
    structsOf(footer[File.metadata]).map((p) => [textOf(p[Pair.key]), textOf(p[Pair.value])]),
  );
  const written = originalLeaves(metadata.get(ARROW_SCHEMA));
  const count = columns.flatMap(leavesOf).length;
  const original =
    [written, sparkLeaves(metadata.get(SPARK_SCHEMA))].find(({ length }) => length === count) ?? [];
  const julian =
    metadata.has("org.apache.spark.legacyDateTime") ||
    /^[12]\./.test(metadata.get("org.apache.spark.version") ?? "");
  const julianInt96 = julian || metadata.has("org.apache.spark.legacyINT96");
  const typeOf = (node: Node): ArrowType => {
    if (node.kind !== "leaf")
      return { typeId: BRANCH_TYPES[node.kind], children: node.children.map(fieldOf) };
    const type = leafType(node);
    if (type.typeId === TypeId.Int96) return { ...type, julian: julianInt96 };
    const meant = original[node.index] ?? type;
    return { ...(isStoredAs(meant, type) ? meant : type), julian };
  };
  const fieldOf = (node: Node): ArrowField => ({
    name: node.name,
    type: typeOf(node),
    nullable: true,
  });
  return columns.map(fieldOf);
}

/** Parquet has no durations, nor times in seconds: Arrow's writers store them as bare integers. */
function isStoredAs(meant: ArrowType, stored: ArrowType): boolean {
  if (stored.typeId !== TypeId.Int) return false;
  switch (meant.typeId) {
    case TypeId.Int:
      return stored.bitWidth === 64 && meant.bitWidth === 64 && meant.period !== undefined;
    case TypeId.Duration:
    case TypeId.Timestamp:
      return stored.bitWidth === 64;
    case TypeId.Interval:
      return stored.bitWidth === 32 && meant.unit === 0;
    case TypeId.Date:
      return stored.bitWidth === 64 && meant.unit === Unit.millisecond;
    case TypeId.Time:
      return stored.bitWidth === 32 && meant.unit === Unit.second;
    default:
      return false;
  }
}

function originalLeaves(base64: string | undefined): ArrowType[] {
  if (!base64) return [];
  return readSchema(openMessages(bytesInMemory(Buffer.from(base64, "base64"))).schema).flatMap(
    leafTypesOf,
  );
}

/** The leaves of the schema that Spark notes, of which only the intervals say more than Parquet does. */
function sparkLeaves(json: string | undefined): ArrowType[] {
  if (!json?.includes('"interval ')) return [];
  const leaves = (type: SparkType): ArrowType[] => {
    if (typeof type === "string")
      return [
        arrowField({ name: "", dataType: intervalNamed(type) ?? NullType, nullable: true }).type,
      ];
    if (type.type === "struct") return type.fields.flatMap((field) => leaves(field.type));
    return (type.type === "map" ? [type.keyType, type.valueType] : [type.elementType]).flatMap(
      leaves,
    );
  };
  try {
    return leaves(JSON.parse(json) as SparkType);
  } catch {
    // The note is optional, and may hold types of Spark's users.
    return [];
  }
}

export function leafTypesOf(field: ArrowField): ArrowType[] {
  const type = field.type.dictionary ?? field.type;
  return type.children?.length ? type.children.flatMap(leafTypesOf) : [type];
}
