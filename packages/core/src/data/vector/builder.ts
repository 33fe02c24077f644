import { FoldframeError } from "../../base";
import type { DataType } from "../types/data-type";
import { fitsLong, toInteger, type Integer, type Value } from "../values/value";
import { allocate, copyOf, withCapacity } from "./allocate";
import { textDictionary } from "./dictionary";
import {
  boxedVector,
  childTypeOf,
  listVector,
  numberClassOf,
  numberVector,
  stringVector,
  structVector,
  wideVector,
  type NumberVector,
  type Vector,
} from "./vector";

/** Collects values into a vector. It trusts them to fit its type, and is spent after `finish`. */
export abstract class VectorBuilder {
  length = 0;
  private readonly nullRows: number[] = [];

  append(value: Value): void {
    if (value === null) this.nullRows.push(this.length);
    this.store(value);
    this.length++;
  }

  appendAll(values: ArrayLike<Value>): void {
    for (let i = 0; i < values.length; i++) this.append(values[i]);
  }

  finish(): Vector {
    if (this.nullRows.length === 0) return this.build(null);
    const validity = allocate(Uint8Array, this.length).fill(1);
    for (const row of this.nullRows) validity[row] = 0;
    return this.build(validity);
  }

  protected abstract store(value: Value): void;
  protected abstract build(validity: Uint8Array | null): Vector;
}

/** A builder for `type`. `capacity` is a guess at the length; a right one saves a copy. */
export function vectorBuilder(type: DataType, capacity = 16): VectorBuilder {
  switch (type.kind) {
    case "string":
      return new StringBuilder();
    case "binary":
      return new ListBuilder(new NumberBuilder(new Uint8Array(16)));
    case "array":
    case "map":
      return new ListBuilder(vectorBuilder(childTypeOf(type)));
    case "struct":
      return new StructBuilder(type.fields.map((f) => vectorBuilder(f.dataType, capacity)));
    default:
      return new NumberBuilder(allocate(numberClassOf(type)!, capacity));
  }
}

export function vectorOf(type: DataType, values: ArrayLike<Value>): Vector {
  const builder = vectorBuilder(type, values.length);
  builder.appendAll(values);
  return builder.finish();
}

/** Offsets are 32-bit, so one list vector holds fewer than 2^31 elements in all. */
export function checkListSize(elements: number): void {
  if (elements < 2 ** 31) return;
  throw new FoldframeError(
    "COLLECTION_SIZE_LIMIT_EXCEEDED",
    "The arrays, maps or binary values of one column hold 2^31 elements or more in all. " +
      "Work on fewer rows at a time.",
  );
}

class NumberBuilder extends VectorBuilder {
  private readonly initial: NumberVector["values"];
  /** Integers past 2^53, which turn the vector wide or boxed. */
  private readonly large: [row: number, value: bigint][] = [];

  constructor(private values: NumberVector["values"]) {
    super();
    this.initial = values;
  }

  override appendAll(values: ArrayLike<Value>): void {
    const target = (this.values = withCapacity(this.values, this.length + values.length));
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (typeof value === "number") target[this.length++] = value;
      else this.append(value);
    }
  }

  protected store(value: Value): void {
    if (this.length === this.values.length) {
      this.values = withCapacity(this.values, this.length + 1);
    }
    if (typeof value === "number") this.values[this.length] = value;
    else if (typeof value === "bigint") this.large.push([this.length, value]);
    else if (value === true) this.values[this.length] = 1;
  }

  protected build(validity: Uint8Array | null): Vector {
    const { values, length, large } = this;
    if (large.length === 0) {
      const exact = values === this.initial && values.length === length;
      return numberVector(exact ? values : copyOf(values, length), validity);
    }
    if (large.every(([, value]) => fitsLong(value))) {
      const wide = allocate(BigInt64Array, length);
      for (let row = 0; row < length; row++) wide[row] = BigInt(values[row]);
      for (const [row, value] of large) wide[row] = value;
      return wideVector(wide, validity);
    }
    const boxed = Array.from({ length }, (_, row): Integer | null =>
      validity?.[row] === 0 ? null : values[row],
    );
    for (const [row, value] of large) boxed[row] = toInteger(value);
    return boxedVector(boxed, validity);
  }
}

class StringBuilder extends VectorBuilder {
  private readonly strings: string[] = [];

  protected store(value: Value): void {
    if (value !== null) this.strings.push(value as string);
  }

  protected build(validity: Uint8Array | null): Vector {
    const codes = allocate(Int32Array, this.length);
    for (let row = 0, next = 0; row < codes.length; row++) {
      if (validity === null || validity[row] === 1) codes[row] = next++;
    }
    return stringVector(codes, textDictionary(this.strings), validity);
  }
}

class ListBuilder extends VectorBuilder {
  private offsets = new Int32Array(16);

  constructor(private readonly child: VectorBuilder) {
    super();
  }

  protected store(value: Value): void {
    if (value !== null) this.child.appendAll(value as ArrayLike<Value>);
    checkListSize(this.child.length);
    this.offsets = withCapacity(this.offsets, this.length + 2);
    this.offsets[this.length + 1] = this.child.length;
  }

  protected build(validity: Uint8Array | null): Vector {
    return listVector(copyOf(this.offsets, this.length + 1), this.child.finish(), validity);
  }
}

class StructBuilder extends VectorBuilder {
  constructor(private readonly children: readonly VectorBuilder[]) {
    super();
  }

  protected store(value: Value): void {
    for (let i = 0; i < this.children.length; i++) {
      this.children[i].append(value === null ? null : (value as Value[])[i]);
    }
  }

  protected build(validity: Uint8Array | null): Vector {
    const children = this.children.map((child) => child.finish());
    return structVector(this.length, children, validity);
  }
}
