/** The two lengths that start a message. `channel.py` is the other end. */
export const PREFIX_BYTES = 8;

/** The pieces of one message, to be written in order. */
export function messagePieces(header: object, body: readonly Uint8Array[] = []): Uint8Array[] {
  const text = Buffer.from(JSON.stringify(header));
  const prefix = Buffer.alloc(PREFIX_BYTES);
  prefix.writeUInt32LE(text.length);
  prefix.writeUInt32LE(
    body.reduce((size, piece) => size + piece.length, 0),
    4,
  );
  return [Buffer.concat([prefix, text]), ...body];
}
