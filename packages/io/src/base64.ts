/** The bytes of `text`, if it is Base64. `Buffer.from` alone would skip what is not. */
export function fromBase64(text: string): Uint8Array | undefined {
  const packed = text.replace(/\s+/g, "");
  const valid = packed.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(packed);
  return valid ? Buffer.from(packed, "base64") : undefined;
}
