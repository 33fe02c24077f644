import { FoldframeError, type Settings } from "../../base";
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

/** How the states of one bound aggregate are saved. */
export class StateFormat {
  readonly stateType: DataType;
  readonly header: Header;
  private readonly codec: ValueCodec;

  /** A built-in has an `origin`. A user's aggregate is known by the schema of its state alone. */
  constructor(
    readonly bound: BoundAggregate,
    private readonly settings: Settings,
    origin?: Origin,
  ) {
    const { stateType } = bound;
    if (stateType === undefined) {
      throw new FoldframeError(
        "MISSING_BUFFER_ENCODER",
        "A state can be saved only if its schema is known, and zero() does not show all of this " +
          "one. Give the aggregate a bufferEncoder, such as Encoders.array(Encoders.double).",
      );
    }
    this.stateType = stateType;
    this.codec = valueCodec(stateType);
    this.header = origin
      ? builtInHeader(origin, bound, settings)
      : {
          fingerprint: fingerprintOf((out) => writeType(out, stateType)),
          origin: new Uint8Array(),
        };
  }

  /** What errors call these states. */
  get text(): string {
    const { origin } = this.header;
    if (origin.length > 0) return originText(readOrigin(origin, this.settings));
    return `the schema ${typeName(this.stateType)}`;
  }

  /** Exported states as a binary vector. */
  save(states: Vector): Vector {
    const read = valueReader(states, this.stateType);
    const out = new ByteWriter();
    const offsets = new Int32Array(states.length + 1);
    for (let row = 0; row < states.length; row++) {
      seal(out, this.header, () => this.codec.write(out, read(row)));
      checkListSize(out.length);
      offsets[row + 1] = out.length;
    }
    return listVector(offsets, numberVector(copyOf(out.view())));
  }

  /** Reads the value of an unsealed state that has this format. Throws `Malformed`. */
  load(from: ByteReader): Value {
    const value = this.codec.read(from);
    if (from.remaining > 0) throw new Malformed();
    return value;
  }
}
