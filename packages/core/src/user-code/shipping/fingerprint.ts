import type * as Crypto from "node:crypto";
import { isAnyArrayBuffer } from "node:util/types";
import { isFixed, primitiveText } from "../values/contents";
import { lineageOf } from "../values/object-kind";

/** Past this many values, or characters, hashing costs more than a warm copy saves. */
const MAX_VALUES = 20_000;
const MAX_CHARACTERS = 1_000_000;

/** A hash of cloneable data that tells apart all that a program could. Large data has none. */
export function fingerprint(root: unknown): string | undefined {
  const pending = [root];
  const ids = new Map<object, number>();
  let text = "";
  for (const value of pending) {
    if (typeof value !== "object" || value === null) text += primitiveText(value);
    else if (ids.has(value)) text += `@${ids.get(value)};`;
    else {
      ids.set(value, ids.size);
      if (pending.length + sizeOf(value) > MAX_VALUES) return undefined;
      const before = pending.length;
      text += `${addParts(value, pending)}${pending.length - before};`;
    }
    if (text.length > MAX_CHARACTERS) return undefined;
  }
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { createHash } = require("node:crypto") as typeof Crypto;
  return createHash("sha256").update(text, "utf16le").digest("base64url");
}

/** How many entries `object` has, or for raw memory how many doubles it could hold. */
export function sizeOf(object: object): number {
  const { kind } = lineageOf(object);
  if (kind === "opaque" && !isAnyArrayBuffer(object)) return 0;
  if (kind === "record" || kind === "instance") return Object.keys(object).length;
  const { length, size, byteLength } = object as Record<string, number | undefined>;
  return byteLength === undefined ? (length ?? size ?? 0) : byteLength / 8;
}

/** Adds the content of `object` to `parts`, and returns its kind. */
function addParts(object: object, parts: unknown[]): string {
  const { kind } = lineageOf(object);
  switch (kind) {
    case "typed": {
      const { buffer, byteOffset, length, [Symbol.toStringTag]: name } = object as Uint8Array;
      parts.push(name, byteOffset, length, buffer);
      break;
    }
    case "buffer":
    case "opaque":
      parts.push(Buffer.from(object as ArrayBuffer).toString("latin1"));
      break;
    case "date":
      parts.push((object as Date).getTime());
      break;
    case "regexp":
      parts.push((object as RegExp).source, (object as RegExp).flags);
      break;
    case "map":
    case "set":
      (object as Map<unknown, unknown>).forEach((item, key) => parts.push(key, item));
      break;
    default:
      if (kind === "array") parts.push((object as unknown[]).length);
      for (const key of Object.keys(object))
        parts.push(key, (object as Record<string, unknown>)[key]);
  }
  return isFixed(object) ? `frozen ${kind}` : kind;
}
