/** A seeded source of 32-bit integers: a Weyl sequence through a mixing function. */
export function randomWords(seed: number): () => number {
  let state = seed;
  return () => {
    let word = (state = (state + 0x9e3779b9) | 0);
    word = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
    word = Math.imul(word ^ (word >>> 15), 0x735a2d97);
    return (word ^ (word >>> 15)) >>> 0;
  };
}

/** A seeded source of integers from 1 up to and including a given limit. */
export function randomUpTo(seed: number): (limit: number) => number {
  const next = randomWords(seed);
  return (limit) => Math.floor((next() / 2 ** 32) * limit) + 1;
}
