import { readDate, readTimestamp } from "./datetime";
import { digitBits, digitRun, digitsValue } from "./digits";

export enum Kind {
  Text,
  Other,
  Boolean,
  Integer,
  Double,
  Decimal,
  Date,
  Timestamp,
  Object,
  Array,
}

/** What a zone in the text of a timestamp means, and what the lack of one does. */
export enum Zoning {
  Utc,
  Local,
  Ignored,
}

/** The usual values of a column. `src/fast/forms.ts` writes it, and says what the fields mean. */
@unmanaged
export class Form {
  most: u64 = 0;
  kind: u8 = 0;
  digits: u8 = 0;
  /** The first digit of `most`. */
  lead: u8 = 0;
  mark: u8 = 0;
  scale: u8 = 0;
  zoning: u8 = 0;
}

/** Whether the text is a usual value of a form that is a scalar. A byte that is no digit follows it. */
export function fits(form: Form, start: usize, end: usize): bool {
  const kind = i32(form.kind);
  if (kind >= Kind.Integer && kind <= Kind.Decimal) {
    const first = start + usize(load<u8>(start) === 45);
    const whole = inline.always(digitRun(first));
    const lead = load<u8>(first);
    if (whole - 1 >= form.digits || (lead === 48 && whole > 1)) return false;
    const rest = end - first - whole;
    if (kind === Kind.Integer) {
      return (
        rest === 0 &&
        (whole < form.digits || lead < form.lead || digitsValue(first, whole) <= form.most)
      );
    }
    if (rest === 0) return true;
    const hasMark = load<u8>(first + whole) === form.mark;
    return (
      hasMark && rest - 2 < form.scale && inline.always(digitRun(first + whole + 1)) === rest - 1
    );
  }
  if (kind === Kind.Timestamp) return readTimestamp(start, end);
  if (kind === Kind.Date) return readDate(start, end);
  if (kind !== Kind.Boolean) return false;
  const word = load<u32>(start) | 0x20202020;
  if (end - start === 4) return word === 0x65757274;
  return end - start === 5 && word === 0x736c6166 && (load<u8>(start, 4) | 32) === 101;
}

/** A quicker test for 1 to 15 bytes. What passes it `fits`, as an integer or a double. */
export function isShortNumber(form: Form, at: usize, length: u32): bool {
  const sign = u32(load<u8>(at) === 45);
  const digits = inline.always(digitBits(at + sign));
  const whole = ctz<u32>(~digits);
  const rest = length - sign - whole;
  if (whole === 0 || (u32(load<u8>(at + sign) === 48) & (digits >> 1)) !== 0) return false;
  if (form.kind !== Kind.Double)
    return form.kind === Kind.Integer && rest === 0 && whole < form.digits;
  const hasFraction = rest > 1 && ctz<u32>(~(digits >> (whole + 1))) === rest - 1;
  return rest === 0 || (hasFraction && load<u8>(at + sign + whole) === form.mark);
}
