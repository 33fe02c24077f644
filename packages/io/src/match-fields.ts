import type { Field } from "@foldframe/core/data";

/**
 * For each of `wanted`, its position among `stored`, or −1. The same name goes before one that
 * differs in case, and names that repeat are paired in order.
 */
export function matchFields(
  stored: readonly Pick<Field, "name">[],
  wanted: readonly Pick<Field, "name">[],
): number[] {
  const positions = wanted.map(() => -1);
  for (const key of [(name: string) => name, (name: string) => name.toLowerCase()]) {
    const taken = new Set(positions);
    const free = new Map<string, number[]>();
    stored.forEach(({ name }, at) => {
      if (!taken.has(at)) free.set(key(name), [...(free.get(key(name)) ?? []), at]);
    });
    wanted.forEach(({ name }, i) => {
      if (positions[i] < 0) positions[i] = free.get(key(name))?.shift() ?? -1;
    });
  }
  return positions;
}
