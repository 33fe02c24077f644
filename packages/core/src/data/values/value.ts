/**
 * An exact integer in canonical form: a `number` when it is safe, else a `bigint`, and never −0.
 * Two canonical integers are equal exactly when they are `===`.
 */
export type Integer = number | bigint;

/**
 * One cell as the engine sees it. Its meaning depends on the column's type:
 *
 * | Type                       | Value                                        |
 * | -------------------------- | -------------------------------------------- |
 * | boolean, string, binary    | `boolean`, `string`, `Uint8Array`            |
 * | byte, short, integer       | `number`                                     |
 * | float, double              | `number`; a float has been through `fround`  |
 * | long                       | `Integer`                                    |
 * | decimal                    | `Integer`, unscaled: 1.50 at scale 2 is 150  |
 * | date                       | days since 1970                              |
 * | timestamp, timestamp_ntz   | `Integer`, microseconds since 1970           |
 * | day-time interval          | `Integer`, microseconds                      |
 * | year-month interval        | months                                       |
 * | array, struct              | the elements, or the fields by position      |
 * | map                        | `[key, value]` pairs                         |
 *
 * Values are never changed once made. Users never see them: see `to-js.ts` and `from-js.ts`.
 */
export type Value = null | boolean | number | bigint | string | Uint8Array | readonly Value[];

export const MIN_LONG = -(2n ** 63n);
export const MAX_LONG = 2n ** 63n - 1n;

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** The canonical form of an integer. */
export function toInteger(value: bigint): Integer {
  return value >= -MAX_SAFE && value <= MAX_SAFE ? Number(value) : value;
}

export function fitsLong(value: Integer): boolean {
  return value >= MIN_LONG && value <= MAX_LONG;
}
