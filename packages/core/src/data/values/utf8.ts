/** A view on the same memory, for `Buffer`'s encodings and searches. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Bytes that are not UTF-8 become U+FFFD. */
export function decodeUtf8(bytes: Uint8Array): string {
  return asBuffer(bytes).toString("utf8");
}

export function encodeUtf8(text: string): Uint8Array {
  return Buffer.from(text, "utf8");
}
