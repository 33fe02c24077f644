import { canCompile, compile } from "../codegen/compile";
import { LoopCache } from "../codegen/loop-cache";
import { unrolledLoop } from "../codegen/unroll";
import { mixWord } from "../values/hash";

const FIRST_FACTOR = 0x2c1b3c6d;

// Most keys have one word or two. Taking the first and the last apart spares them a loop.

export function hashWords(words: Int32Array, at: number, width: number): number {
  let hash = Math.imul(words[at], FIRST_FACTOR);
  for (let k = 1; k < width - 1; k++) hash = mixWord(hash, words[at + k]);
  return mixWord(hash ^ (hash >>> 13), words[at + width - 1]);
}

type Loop = (
  entries: Int32Array,
  shift: number,
  words: Int32Array,
  first: number,
  end: number,
  ids: Int32Array,
  missed: Int32Array,
) => number;

const loops = new LoopCache<object>();

/**
 * Looks for each row's key where its hash points, and no further. It gives those that it finds their
 * `ids`, lists the others in `missed`, and returns their count. No branch waits for the table, so
 * the CPU fetches the entries of many rows at once, and the missed rows then find theirs cached.
 */
export function tryFirstPlaces(
  entries: Int32Array,
  bits: number,
  width: number,
  words: Int32Array,
  first: number,
  end: number,
  ids: Int32Array,
  missed: Int32Array,
): number {
  if (canCompile())
    return loops.get(compileLoop, `${width}`, () => compileLoop(width))(
      entries,
      32 - bits,
      words,
      first,
      end,
      ids,
      missed,
    );
  for (let row = first; row < end; row++) missed[row - first] = row;
  return end - first;
}

function compileLoop(width: number): Loop {
  const all = Array.from({ length: width }, (_, k) => k);
  const body = `${all.map((k) => `const w${k} = words[(key + ${k}) | 0];`).join("")}
    let hash = Math.imul(w0, ${FIRST_FACTOR});
    ${all
      .slice(1, -1)
      .map((k) => `hash = mixWord(hash, w${k});`)
      .join("")}
    const at = Math.imul(mixWord(hash ^ (hash >>> 13), w${width - 1}) >>> shift, ${width + 1});
    const id = (entries[at] - 1) | 0;
    ids[i] = id;
    missed[lost] = i;
    lost = (lost + +((${all.map((k) => `(entries[(at + ${k + 1}) | 0] ^ w${k})`).join(" | ")} | (id >> 31)) !== 0)) | 0;
    key = (key + ${width}) | 0;`;
  return compile(
    `return (entries, shift, words, first, count, ids, missed) => {
      let i = first | 0, lost = 0, key = Math.imul(first, ${width});
      ${unrolledLoop(body, width > 3 ? 2 : 4)}
      return lost;
    };`,
    { Math, mixWord },
  );
}
