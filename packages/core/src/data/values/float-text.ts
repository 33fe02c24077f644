/** A double as Java prints it: `1.0`, `1.0E7`, `1.5E-4`, `-0.0`. */
export function formatDouble(value: number): string {
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  if (!Number.isFinite(value)) return String(value);
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  const shortest = value.toExponential();
  // Java prints two digits at least, and the nearest two: the least double is 4.9E-324.
  const text = shortest.includes(".") ? shortest : value.toExponential(1);
  return text.replace(/e\+?/, "E");
}

/** A float as Java prints it, with the fewest digits that tell it from every other float. */
export function formatFloat(value: number): string {
  if (value === 0 || !Number.isFinite(value)) return formatDouble(value);
  for (let digits = 2; digits < 9; digits++) {
    const candidate = nearest(value, digits);
    if (Math.fround(candidate) === value) return formatDouble(candidate);
  }
  return formatDouble(nearest(value, 9));
}

/** Like `toPrecision`, except that a tie goes to the even digit. */
function nearest(value: number, digits: number): number {
  const longer = value.toExponential(digits);
  const downToEven = Number(longer) === value && /[02468]5e/.test(longer);
  return Number(downToEven ? longer.replace("5e", "e") : value.toPrecision(digits));
}
