import { Encoders } from "../../../src/data/encoders/encoders";
import { DoubleType } from "../../../src/data/types/constructors";
import { StructType } from "../../../src/data/types/struct-type";
import { pack, unpack, type Parcel } from "../../../src/user-code/shipping/parcel";
import { forgetCaptured } from "../../../src/user-code/source/captured";
import { LIBRARY_CLASS } from "../../../src/user-code/values/members";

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
  forgetCaptured();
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
