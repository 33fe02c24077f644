import { FoldframeError } from "@foldframe/core/base";
import {
  BinaryType,
  NullType,
  type AnyEncoder,
  type DataType,
  type Value,
} from "@foldframe/core/data";
import { ByteReader, ByteWriter, foreignState, Malformed } from "@foldframe/core/functions";
import { hiddenPartOf } from "@foldframe/core/user-code";
import type { TypedCode } from "../code";
import { convertersOf, encodersIn, lossIn, needsEncoder } from "./encoder-loss";
import { NotPlain, readPlain, writePlain, type Surroundings } from "./plain-codec";
import { savedSchemaOf } from "./state-schema";
import type { Zeros } from "./zeros";

/**
 * How the live states of one call leave their thread, and come back meaning the same. Each is a struct
 * of two forms, of which it uses one: under the encoder where that loses nothing, or as plain data.
 */
export class StateStorage {
  readonly type: DataType;
  /** What a saved state is known by. */
  readonly schema: DataType;
  private readonly encoder: AnyEncoder | undefined;
  private readonly prefersEncoder: boolean;
  private readonly out = new ByteWriter();
  private known: Surroundings | undefined;

  constructor(
    private readonly code: TypedCode,
    private readonly zeros: Zeros,
    isSaved: boolean,
  ) {
    const { encoder, schema } = isSaved
      ? savedSchemaOf(code)
      : { encoder: code.bufferEncoder, schema: NullType };
    // Taken later, it might take in a state that the code has put in a variable.
    if (isSaved) void zeros.reach;
    this.encoder = encoder;
    this.prefersEncoder = encoder !== undefined && (isSaved || needsEncoder(encoder));
    this.schema = this.prefersEncoder ? encoder!.dataType : schema;
    const fields = [
      { name: "encoded", dataType: this.schema, nullable: true },
      { name: "plain", dataType: BinaryType, nullable: true },
    ];
    this.type = { kind: "struct", fields };
  }

  /** `undefined` unless it is sure that the state would mean the same on another thread. */
  toPost(state: unknown): Value | undefined {
    const { zeros } = this;
    const isUnsure = (): boolean => !this.prefersEncoder && !zeros.reach.isComplete;
    const stored = this.encode(state, (value) => isUnsure() || zeros.isConstant(value));
    return typeof stored === "string" ? undefined : stored;
  }

  /** Refuses a state that is seen to lose something. */
  toStore(state: unknown): Value {
    const stored = this.encode(state, (value) => this.zeros.needsIdentity(value));
    if (typeof stored !== "string") return stored;
    const [code, remedy] = this.code.bufferEncoder
      ? ["INVALID_STATE", "Store it with Encoders.custom."]
      : [
          "MISSING_BUFFER_ENCODER",
          "Give the aggregate a bufferEncoder, such as Encoders.bean or Encoders.custom.",
        ];
    throw new FoldframeError(code, `the state cannot be stored, because it ${stored}. ${remedy}`);
  }

  decode(value: Value): unknown {
    const [encoded, plain] = value as [Value, Uint8Array | null];
    if (plain === null) return convertersOf(this.encoder!).decode(encoded);
    try {
      return readPlain(new ByteReader(plain), this.surroundings);
    } catch (thrown) {
      if (!(thrown instanceof Malformed)) throw thrown;
      throw foreignState("an aggregate with other classes or constants in its zero", "this one");
    }
  }

  /** The stored state, or what it would lose. */
  private encode(state: unknown, isConstant: (value: object) => boolean): Value[] | string {
    const { encoder, out } = this;
    const loss = this.prefersEncoder ? lossIn(state, encoder!, isConstant) : "";
    if (loss === undefined) return [convertersOf(encoder!).encode(state), null];
    try {
      out.length = 0;
      for (const object of writePlain(out, state, this.surroundings)) {
        if (isConstant(object))
          return "holds one of the program's own objects, which a copy cannot stand for";
      }
      return [null, out.view().slice()];
    } catch (thrown) {
      if (!(thrown instanceof NotPlain)) throw thrown;
      return (this.code.bufferEncoder && loss) || thrown.message;
    }
  }

  /** An encoder says that the fields of its classes, and of those in the zero state, are all there is to them. */
  private get surroundings(): Surroundings {
    if (this.known) return this.known;
    const {
      code: { bufferEncoder },
      zeros,
    } = this;
    const shapes = bufferEncoder ? encodersIn(bufferEncoder).map(({ shape }) => shape) : [];
    const isListed = bufferEncoder && shapes.every(({ kind }) => kind !== "custom");
    const beans = shapes.flatMap((shape) =>
      "Class" in shape ? [shape.Class!.prototype as object] : [],
    );
    const open = [...beans, ...(isListed ? zeros.prototypes : [])].filter(
      (prototype) => hiddenPartOf(prototype) === undefined,
    );
    const prototypes = new Map(open.map((prototype) => [prototype.constructor.name, prototype]));
    return (this.known = { constants: zeros.constants, prototypes });
  }
}
