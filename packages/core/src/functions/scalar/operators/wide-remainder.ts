import { halvesOf, jointValidity, numberVector } from "../../../data";
import type { Shortcut } from "../call-site";

/** Up to this, a remainder times 2^32 is still a safe integer. */
const MOST_DIVISOR = 2 ** 20;

/** `x % y` on longs past 2^53, such as hashes, by their halves. `positive` makes it `pmod`. */
export function wideRemainder(positive: boolean): Shortcut {
  return (args, length) => {
    const [left, right] = args;
    if (left.kind !== "wide" || right.kind !== "number") return undefined;
    const [halves, validity] = [halvesOf(left.values), jointValidity(args)];
    const results = new Float64Array(length);
    for (let i = 0; i < length; i++) {
      if (validity !== null && validity[i] === 0) continue;
      const y = right.values[i];
      if (!(y > 0 && y <= MOST_DIVISOR)) return undefined;
      const high = halves[2 * i + 1];
      const whole = (high - Math.floor(high / y) * y) * 2 ** 32 + (halves[2 * i] >>> 0);
      const rest = whole - Math.floor(whole / y) * y;
      results[i] = high < 0 && rest > 0 && !positive ? rest - y : rest;
    }
    return numberVector(results, validity);
  };
}
