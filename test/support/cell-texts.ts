import fc from "fast-check";

const two = (most: number) => fc.nat(most).map((n) => String(n).padStart(2, "0"));
const anyDate = fc
  .tuple(
    fc.constantFrom("0000", "0001", "1690", "1900", "2000", "2023", "2024", "2250", "9999"),
    two(13),
    fc.oneof(two(32), fc.constant("29")),
  )
  .map((parts) => parts.join("-"));
const anyClock = fc
  .tuple(
    fc.constantFrom(" ", "T"),
    fc.tuple(two(24), two(60), two(60)).map((parts) => parts.join(":")),
    fc.constantFrom("", "", ".", ".5", ".120", ".000001", ".123456789"),
    fc.constantFrom("", "", "Z", "+00", "-03:30", "+18:00", "+19", "+0100", " UTC"),
  )
  .map((parts) => parts.join(""));
const nearLimit = fc
  .tuple(fc.constantFrom(7n, 15n, 31n, 53n, 63n), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
  .map(([bits, step, sign]) => String(sign * (2n ** bits + step)));
const digits = (most: number) =>
  fc.string({ unit: fc.constantFrom(..."0123456789"), minLength: 1, maxLength: most, size: "max" });

/** Texts at the edges of what kernels read by themselves, by the types that they are meant for. */
export const CELL_TEXTS: readonly [
  types: string[],
  texts: fc.Arbitrary<string>,
  isQuoted: boolean,
][] = [
  [["TINYINT", "SMALLINT", "INT", "BIGINT"], fc.oneof(nearLimit, digits(20)), false],
  [
    ["DOUBLE", "DECIMAL(5,2)", "DECIMAL(20,6)", "FLOAT"],
    fc.oneof(
      fc.tuple(fc.integer({ min: -2000, max: 2000 }), digits(18)).map((parts) => parts.join(".")),
      fc.double({ min: -1e6, max: 1e6, noNaN: true }).map(String),
      fc.constantFrom("-0", "-0.0", "1.", "4503599627370497.5", "900719925474099.25"),
    ),
    false,
  ],
  [["BOOLEAN"], fc.constantFrom("true", "false", "TRUE", "fals", "truer"), false],
  [["DATE"], anyDate, true],
  [
    ["TIMESTAMP", "TIMESTAMP_NTZ"],
    fc.oneof(
      anyDate,
      fc.tuple(anyDate, anyClock).map((parts) => parts.join("")),
    ),
    true,
  ],
];

export const anyZone = fc.constantFrom("UTC", "+05:30", "Europe/Paris");
