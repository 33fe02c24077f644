/** The days of some decades. */
const MAX_ENTRIES = 16_384;

/** `read`, for texts that repeat and are slow to read, as dates in a pattern are. */
export function remembered<Result>(read: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    let result = known.get(text);
    if (result === undefined) {
      if (known.size === MAX_ENTRIES) known.clear();
      known.set(text, (result = read(text)));
    }
    return result;
  };
}
