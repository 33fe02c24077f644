import { Encoders } from "../../src/encoders/encoders";
import { LIBRARY_CLASS, pack, unpack, type Parcel } from "../../src/shipping/parcel";
import { DoubleType } from "../../src/types/constructors";
import { StructType } from "../../src/types/struct-type";

/** Stands for the library's base classes. */
export class Aggregator {
  toColumn(): string {
    return "column";
  }
}
Object.defineProperty(Aggregator.prototype, LIBRARY_CLASS, { value: true });

/** Runs JavaScript as it is written, untouched by the compiler of these tests. */
export function run(body: string): any {
  const library = { Aggregator, Encoders, StructType, DoubleType };
  return new Function(...Object.keys(library), body)(...Object.values(library));
}

export function parcelOf(code: unknown, options: unknown = {}): Parcel {
  const packed = pack({ code, options });
  if ("reason" in packed) throw new Error(packed.reason);
  return packed.parcel;
}

/** What a worker gets for `code`. */
export function shipped(code: unknown): any {
  return (unpack(structuredClone(parcelOf(code))) as { code: unknown }).code;
}

export function reasonFor(code: unknown, options: unknown = {}): string {
  const packed = pack({ code, options });
  return "reason" in packed ? packed.reason : "it travels";
}
