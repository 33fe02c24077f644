import type { Settings } from "../../base";
import {
  checkListSize,
  copyOf,
  listVector,
  numberVector,
  typeName,
  valueReader,
  type DataType,
  type Value,
  type Vector,
} from "../../data";
import type { BoundAggregate } from "../accumulator";
import { ByteWriter, Malformed, type ByteReader } from "./bytes";
import { fingerprintOf, seal, type Header } from "./envelope";
import { builtInHeader, originText, readOrigin, type Origin } from "./origin";
import { writeType } from "./type-codec";
import { valueCodec, type ValueCodec } from "./value-codec";

/** It follows the schema in the fingerprint of a state that is saved as plain data. */
const PLAIN = 255;

/** How the states of one bound aggregate are saved. */
export class StateFormat {
  readonly stateType: DataType;
  readonly header: Header;
  /** That of the states which are saved as plain data, and not under the schema. */
  readonly plainHeader: Header | undefined;
  private readonly schema: DataType;
  private readonly codec: ValueCodec;

  /** A built-in has an `origin`. A user's aggregate is known by the schema of its state alone. */
  constructor(
    readonly bound: BoundAggregate,
    private readonly settings: Settings,
    origin?: Origin,
  ) {
    this.stateType = bound.stateType;
    const schema = (this.schema = bound.savedSchema ?? bound.stateType);
    this.codec = valueCodec(schema);
    const known = (suffix: readonly number[]): Header => ({
      fingerprint: fingerprintOf(
        (out) => (writeType(out, schema), out.raw(Uint8Array.from(suffix))),
      ),
      origin: new Uint8Array(),
    });
    this.header = origin ? builtInHeader(origin, bound, settings) : known([]);
    this.plainHeader = bound.savedSchema && known([PLAIN]);
  }

  /** What errors call these states. */
  get text(): string {
    const { origin } = this.header;
    if (origin.length > 0) return originText(readOrigin(origin, this.settings));
    return `the schema ${typeName(this.schema)}`;
  }

  /** Exported states as a binary vector. */
  save(states: Vector): Vector {
    const read = valueReader(this.bound.storable?.(states) ?? states, this.stateType);
    const out = new ByteWriter();
    const offsets = new Int32Array(states.length + 1);
    for (let row = 0; row < states.length; row++) {
      const [value, plain] = (this.plainHeader ? read(row) : [read(row), null]) as [
        Value,
        Uint8Array | null,
      ];
      if (plain === null) seal(out, this.header, () => this.codec.write(out, value));
      else seal(out, this.plainHeader!, () => out.raw(plain));
      checkListSize(out.length);
      offsets[row + 1] = out.length;
    }
    return listVector(offsets, numberVector(copyOf(out.view())));
  }

  /** Reads the value of an unsealed state that has this format. Throws `Malformed`. */
  load(state: Header & { readonly value: ByteReader }): Value {
    const { value: from } = state;
    if (isLike(state, this.plainHeader)) return [null, from.raw(from.remaining)];
    const value = this.codec.read(from);
    if (from.remaining > 0) throw new Malformed();
    return this.plainHeader ? [value, null] : value;
  }

  /** Whether a state with this header has this format. */
  owns(header: Header): boolean {
    return isLike(header, this.header) || isLike(header, this.plainHeader);
  }
}

function isLike({ fingerprint }: Header, other: Header | undefined): boolean {
  return other !== undefined && fingerprint.every((byte, i) => byte === other.fingerprint[i]);
}
