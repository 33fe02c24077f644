import { Form } from "../../io/assembly/forms";
import { memberNamed } from "./host";
import { forgetEscapes, passString, sawEscape } from "./tokens";

/** What may stand at one place in a record. `src/fast/shape-table.ts` writes it. */
@unmanaged
export class Shape extends Form {
  id: u32 = 0;
  /** That of an array's elements, or of the values under keys that are unknown; 0 refuses those. */
  inner: usize = 0;
  /** The members by the hash of their keys, in `mask + 1` slots. */
  slots: usize = 0;
  mask: u32 = 0;
  /** The member that came first the last time. */
  first: usize = 0;
}

/** It is followed by its key as JSON writes that, with the closing quote but not the opening one. */
@unmanaged
export class Member {
  /** The one that came after it the last time. */
  next: usize = 0;
  shape: usize = 0;
  /** Where its cell is in a row, in bytes. */
  cell: usize = 0;
  length: usize = 0;
}

export const KEY: usize = 16;

export function addMember(object: Shape, member: Member): void {
  let slot = hashOf(changetype<usize>(member) + KEY, member.length);
  while (load<usize>(object.slots + 4 * (slot &= object.mask)) !== 0) slot++;
  store<usize>(object.slots + 4 * slot, changetype<usize>(member));
}

/** Whether the key of `member` stands at `at`. */
export function hasKey(member: Member, at: usize): bool {
  for (let i: usize = 0; i < member.length; i += 16) {
    const key = v128.load(changetype<usize>(member) + i, KEY);
    const same = usize(ctz<i32>(~i8x16.bitmask(i8x16.eq(v128.load(at + i), key))));
    if (same < 16) return i + same >= member.length;
  }
  return true;
}

/** The position after the key that `findMember` read, or 0 if that was not valid. */
export let keyEnd: usize = 0;

/** The member whose key stands at `at`, after its opening quote, or 0. */
export function findMember(object: Shape, at: usize): usize {
  forgetEscapes();
  keyEnd = inline.always(passString(at));
  if (keyEnd === 0 || object.mask === 0) return 0;
  let slot = inline.always(hashOf(at, keyEnd - at));
  while (true) {
    const member = load<usize>(object.slots + 4 * (slot++ & object.mask));
    if (member === 0) return sawEscape ? memberNamed(object.id, at - 1) : 0;
    if (inline.always(hasKey(changetype<Member>(member), at))) return member;
  }
}

function hashOf(at: usize, length: usize): u32 {
  let hash: u64 = 0;
  for (; length > 8; length -= 8, at += 8) hash = (hash ^ load<u64>(at)) * 0x9e3779b185ebca87;
  hash ^= load<u64>(at) & (u64.MAX_VALUE >> u64(64 - 8 * length));
  return u32(((hash ^ (hash >> 32)) * 0x9e3779b185ebca87) >> 40);
}
