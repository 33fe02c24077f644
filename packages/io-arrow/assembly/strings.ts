import { copyRoughly } from "./bytes";

// Strings are held as Arrow holds them: their bytes end to end, and `count + 1` offsets into those.

/** From strings that each follow their length. False if they pass `end`. */
export function readStrings(at: usize, end: usize, count: u32, offsets: usize, to: usize): bool {
  let total: usize = 0;
  store<u32>(offsets, 0);
  for (; count > 0; count--) {
    const length = load<usize>(at);
    at += 4;
    if (at > end || length > end - at) return false;
    inline.always(copyRoughly(to + total, at, length));
    at += length;
    store<u32>((offsets += 4), (total += length));
  }
  return true;
}

/** The reverse. Gives the end of the output. */
export function writeStrings(bytes: usize, entry: usize, count: u32, to: usize): usize {
  for (; count > 0; count--, entry += 4) {
    const length = load<usize>(entry, 4) - load<usize>(entry);
    store<u32>(to, length);
    inline.always(copyRoughly(to + 4, bytes + load<usize>(entry), length));
    to += 4 + length;
  }
  return to;
}

/** Makes offsets of `lengths`, and gives their sum in full. */
export function sumLengths(lengths: usize, count: u32, offsets: usize): f64 {
  let total: u64 = 0;
  store<u32>(offsets, 0);
  for (; count > 0; count--, lengths += 4) {
    store<u32>((offsets += 4), u32((total += load<u32>(lengths))));
  }
  return f64(total);
}

/**
 * Starts each of the strings at `from` with as many bytes of the one before as `prefixes` says, and
 * corrects their `offsets`. False if there are not so many.
 */
export function joinPrefixes(
  prefixes: usize,
  offsets: usize,
  from: usize,
  count: u32,
  start: usize,
): bool {
  for (let to = start, previous = start, read: usize = 0; count > 0; count--, prefixes += 4) {
    const shared = load<usize>(prefixes);
    const length = load<usize>((offsets += 4)) - read;
    if (shared > to - previous) return false;
    inline.always(copyRoughly(to, previous, shared));
    inline.always(copyRoughly(to + shared, from + read, length));
    read += length;
    previous = to;
    store<u32>(offsets, (to += shared + length) - start);
  }
  return true;
}
