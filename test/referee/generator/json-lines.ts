import type { Random } from "./random";

const KEYS = ["a", "b", "Z", "é", "n m"];

const SCALARS = [
  ["0", "-7", "9223372036854775807"],
  ["1", "2.5", "-0.0", "1e3", "NaN"],
  ["3", "9223372036854775808", "123456789012345678901234567890"],
  ['"x"', '"Łódź"', '"a\\n\\u00e9"', '"2024-01-31"'],
  ["true", "false"],
  ["1", "1.10", "true", '"x"', "[]", '{"a": 1}'],
];

/** Makes values of one shape, as the same field of several records has. */
function shape(random: Random, depth: number): () => string {
  const choice = depth === 0 ? 0 : random.below(4);
  const pool = random.pick(SCALARS);
  let make = (): string => random.pick(pool);
  if (choice === 2) make = record(random, depth - 1);
  if (choice === 3) {
    const element = shape(random, depth - 1);
    make = () => `[${random.several(0, 3, element).join(",")}]`;
  }
  return () => (random.chance(0.15) ? "null" : make());
}

function record(random: Random, depth: number): () => string {
  const keys = [...new Set(random.several(1, 4, () => random.pick(KEYS)))];
  const fields = keys.map((key) => [key, shape(random, depth)] as const);
  return () => {
    const chosen = fields.filter(() => random.chance(0.85));
    // Spark drops a field that only ever holds `{}`, and foldframe keeps it on purpose.
    const present = chosen.length > 0 ? chosen : fields.slice(0, 1);
    return `{${present.map(([key, value]) => `"${key}": ${value()}`).join(", ")}}`;
  };
}

/** A JSON Lines file whose records differ in their fields and types. Some have a broken line. */
export function generateJsonLines(random: Random): string {
  const shapes = random.several(1, 2, () => record(random, 2));
  const records = random.several(1, 6, () => random.pick(shapes)());
  return ['{"id": 1}', ...records, random.maybe(0.15, () => "{broken\n")].join("\n");
}
