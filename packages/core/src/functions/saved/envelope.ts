// What surrounds a state's value: magic, version, fingerprint, origin, and a checksum at the end.
import type * as Crypto from "node:crypto";
import { FoldframeError } from "../../base";
import { asBuffer, crc32 } from "../../data";
import { ByteReader, ByteWriter } from "./bytes";

const MAGIC = [0x46, 0x46, 0x53, 0x54]; // FFST
const VERSION = 1;
const FINGERPRINT_BYTES = 8;
const CHECKSUM_BYTES = 4;

export interface Header {
  /** Equal for states that may be merged with each other. */
  readonly fingerprint: Uint8Array;
  /** The call of a built-in that made the state; empty for a user's aggregate. */
  readonly origin: Uint8Array;
}

/** The fingerprint of what `describe` writes. */
export function fingerprintOf(describe: (out: ByteWriter) => void): Uint8Array {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { createHash } = require("node:crypto") as typeof Crypto;
  const out = new ByteWriter();
  describe(out);
  return createHash("sha256").update(out.view()).digest().subarray(0, FINGERPRINT_BYTES);
}

/** Appends one saved state, whose value `writeValue` writes. */
export function seal(out: ByteWriter, header: Header, writeValue: () => void): void {
  const start = out.length;
  for (const byte of MAGIC) out.byte(byte);
  out.byte(VERSION);
  out.raw(header.fingerprint);
  out.binary(header.origin);
  writeValue();
  out.uint32(crc32(out.view(start)));
}

/** Checks that `bytes` are an undamaged state, and reads up to its value. */
export function unseal(bytes: Uint8Array): Header & { readonly value: ByteReader } {
  if (MAGIC.some((byte, i) => bytes[i] !== byte)) {
    const detail = "the value is not a saved state, or its start is damaged. Make one with";
    throw new FoldframeError("INVALID_SAVED_STATE", `${detail} .state(), or f_state in SQL.`);
  }
  const end = bytes.length - CHECKSUM_BYTES;
  if (end <= MAGIC.length) throw damagedState();
  const version = bytes[MAGIC.length];
  if (version !== VERSION) {
    throw new FoldframeError(
      "UNSUPPORTED_STATE_VERSION",
      `the saved state has format version ${version}, and this release reads version ` +
        `${VERSION}. Either a later release wrote it, or it is damaged.`,
    );
  }
  if (crc32(bytes.subarray(0, end)) !== asBuffer(bytes).readUInt32LE(end)) throw damagedState();
  const value = new ByteReader(bytes.subarray(MAGIC.length + 1, end));
  return { fingerprint: value.raw(FINGERPRINT_BYTES), origin: value.binary(), value };
}

export function damagedState(): FoldframeError {
  return new FoldframeError(
    "INVALID_SAVED_STATE",
    "the saved state is damaged: its bytes are not those that were written. Restore it, or " +
      "compute it again from its rows.",
  );
}
