import { check } from "../damage";
import { viewOf } from "../decode/buffers";
import { TypeId, type ArrowData, type ArrowField, type ArrowType } from "../layout";
import { decompress } from "./decompress";
import type { FlatTable } from "./flat-table";
import { Header, VERSION_5, type Message } from "./messages";

/** The columns of one message. Each reads and decompresses its own buffers when it is called. */
export interface LoadedBatch {
  readonly length: number;
  readonly columns: readonly (() => ArrowData)[];
}

type Part = "nullBitmap" | "values" | "offsets" | "largeOffsets" | "unused";
type Dictionary = () => NonNullable<ArrowData["dictionary"]>;

/** Follows the messages of one stream or file, and keeps its dictionaries. */
export class BatchLoader {
  private readonly entryTypes = new Map<number, ArrowType>();
  private readonly dictionaries = new Map<number, Dictionary>();

  constructor(private readonly fields: readonly ArrowField[]) {
    const note = ({ id, dictionary, children }: ArrowType): void => {
      if (dictionary !== undefined) this.entryTypes.set(id!, dictionary);
      for (const child of dictionary?.children ?? children ?? []) note(child.type);
    };
    for (const field of fields) note(field.type);
  }

  /** The batch in `message`; or nothing if it holds a dictionary, a new one or a delta. */
  take(message: Message): LoadedBatch | undefined {
    const { kind, header } = message;
    const types = this.fields.map((field) => field.type);
    if (kind === Header.batch) return this.load(header, message, types);
    const id = header.integer(0, 8);
    const [type, batch] = [this.entryTypes.get(id), header.table(1)];
    check(kind === Header.dictionary && !!type && !!batch, "a message is out of place");
    const [entries] = this.load(batch, message, [type]).columns;
    const earlier = header.flag(2) ? this.dictionaries.get(id) : undefined;
    let loaded: ReturnType<Dictionary> | undefined;
    this.dictionaries.set(
      id,
      () => (loaded ??= { data: [...(earlier?.().data ?? []), entries()] }),
    );
    return undefined;
  }

  private load(batch: FlatTable, { body, version }: Message, types: ArrowType[]): LoadedBatch {
    const [nodes, ranges, variadics] = [batch.longs(1, 2), batch.longs(2, 2), batch.longs(4, 1)];
    const codec = batch.table(3)?.integer(0, 1);
    const read = (index: number): Buffer => {
      const stored = body.read(ranges[2 * index], ranges[2 * index + 1]);
      return codec === undefined ? stored : decompress(stored, codec);
    };
    let [node, buffer, view] = [0, 0, 0];

    const locate = (type: ArrowType): (() => ArrowData) => {
      const [length, nullCount] = [nodes[node++], nodes[node++]];
      const parts = partsOf(type, version);
      const isView = type.typeId === TypeId.Utf8View || type.typeId === TypeId.BinaryView;
      const extra = isView ? variadics[view++] : 0;
      const first = buffer;
      buffer += parts.length + extra;
      check(length >= 0 && extra >= 0 && 2 * buffer <= ranges.length, "a batch lacks a column");
      const children = (type.children ?? []).map((child) => locate(child.type));
      const dictionary = type.dictionary && this.dictionaries.get(type.id!);
      return () => {
        const part = (name: Part): Buffer | undefined =>
          parts.includes(name) ? read(first + parts.indexOf(name)) : undefined;
        const large = part("largeOffsets");
        const nullBitmap = nullCount === 0 ? undefined : part("nullBitmap");
        check(nullBitmap?.length !== 0, "a column does not say which of its rows are null");
        return {
          length,
          nullCount,
          offset: 0,
          nullBitmap,
          values: part("values"),
          valueOffsets: large
            ? viewOf(BigInt64Array, large, 0, large.length >> 3)
            : part("offsets"),
          variadicBuffers: Array.from({ length: extra }, (_, i) => read(first + parts.length + i)),
          children: children.map((child) => child()),
          dictionary: dictionary?.(),
        };
      };
    };

    const length = batch.integer(0, 8);
    const columns = types.map((type) => {
      check(nodes[node] === length, "the columns of a batch differ in length");
      return locate(type);
    });
    check(length >= 0 && node === nodes.length, "a batch does not match the schema");
    return { length, columns };
  }
}

/** The buffers of one array, in order. Those of types that we refuse must still be counted. */
function partsOf({ typeId, mode }: ArrowType, version: number): Part[] {
  switch (typeId) {
    case TypeId.Null:
    case TypeId.RunEndEncoded:
      return [];
    case TypeId.Struct:
    case TypeId.FixedSizeList:
      return ["nullBitmap"];
    case TypeId.List:
    case TypeId.Map:
      return ["nullBitmap", "offsets"];
    case TypeId.LargeList:
      return ["nullBitmap", "largeOffsets"];
    case TypeId.Utf8:
    case TypeId.Binary:
      return ["nullBitmap", "offsets", "values"];
    case TypeId.LargeUtf8:
    case TypeId.LargeBinary:
      return ["nullBitmap", "largeOffsets", "values"];
    case TypeId.ListView:
    case TypeId.LargeListView:
      return ["nullBitmap", "unused", "unused"];
    case TypeId.Union:
      return Array<Part>((mode === 1 ? 2 : 1) + (version < VERSION_5 ? 1 : 0)).fill("unused");
    default:
      return ["nullBitmap", "values"];
  }
}
