import { isDate, isMap, isUint8Array } from "node:util/types";
import { describeValue } from "../../../base";
import {
  ArrayType,
  BinaryType,
  BooleanType,
  DoubleType,
  inside,
  isList,
  isRecord,
  LongType,
  MapType,
  Misfit,
  NullType,
  StringType,
  structOf,
  TimestampType,
  type DataType,
} from "../../../data";

/** Deeper than any real record; a value that contains itself gets here. */
const MAX_DEPTH = 200;

const ATOMIC = {
  null: NullType,
  boolean: BooleanType,
  long: LongType,
  double: DoubleType,
  string: StringType,
  binary: BinaryType,
  timestamp: TimestampType,
};

type Kind = keyof typeof ATOMIC | "array" | "map" | "struct";

/** Finds the one type that holds every value it is shown. */
export class TypeInference {
  private kind: Kind = "null";
  private example: unknown;
  private readonly inner = new Map<string, TypeInference>();

  constructor(private readonly depth = 0) {}

  /** Throws `Misfit` if no type holds both `value` and those before it. */
  add(value: unknown): void {
    if (value === null || value === undefined) return;
    const kind = kindOf(value);
    if (kind !== this.kind) this.widen(kind, value);
    if (kind === "array") {
      let index = 0;
      for (const element of value as Iterable<unknown>) this.addInner("", element, index++);
    } else if (kind === "map") {
      for (const [key, item] of value as Map<unknown, unknown>) {
        this.addInner("key", key, key);
        this.addInner("value", item, key);
      }
    } else if (kind === "struct") {
      for (const [name, field] of Object.entries(value)) this.addInner(name, field, name);
    }
  }

  get type(): DataType {
    const inner = (name: string): DataType => this.inner.get(name)?.type ?? NullType;
    switch (this.kind) {
      case "array":
        return ArrayType(inner(""));
      case "map":
        return MapType(inner("key"), inner("value"));
      case "struct":
        return structOf(Array.from(this.inner, ([name, field]) => [name, field.type]));
      default:
        return ATOMIC[this.kind];
    }
  }

  private widen(kind: Kind, value: unknown): void {
    if (this.kind === "null" || (this.kind === "long" && kind === "double")) {
      [this.kind, this.example] = [kind, value];
    } else if (this.kind !== "double" || kind !== "long") {
      const [now, before] = [value, this.example].map(describeValue);
      throw new Misfit(`is ${now}, but an earlier value there is ${before}`);
    }
  }

  private addInner(name: string, value: unknown, step: unknown): void {
    let inference = this.inner.get(name);
    if (inference === undefined) {
      if (this.depth === MAX_DEPTH) throw new Misfit("contains itself, or is nested too deeply");
      this.inner.set(name, (inference = new TypeInference(this.depth + 1)));
    }
    try {
      inference.add(value);
    } catch (error) {
      if (this.depth > 8) throw error;
      throw inside(this.kind === "struct" ? `.${name}` : `[${describeValue(step)}]`, error);
    }
  }
}

/** Whether a number is inferred as a long. */
export function isLong(value: number): boolean {
  return Number.isSafeInteger(value) && (value !== 0 || 1 / value > 0);
}

function kindOf(value: unknown): Kind {
  if (typeof value === "number") return isLong(value) ? "long" : "double";
  if (typeof value === "string") return "string";
  if (typeof value === "boolean") return "boolean";
  if (typeof value === "bigint") return "long";
  if (isDate(value)) return "timestamp";
  if (isUint8Array(value)) return "binary";
  if (isList(value)) return "array";
  if (isMap(value)) return "map";
  if (isRecord(value)) return "struct";
  throw Misfit.of(value, "a value that a column can hold");
}
