import { found, hasOffset, offset } from "./datetime";
import { digitBits, digitRun, digitsValue, divideLong, joinDigits, powerOfTen } from "./digits";
import { fits, Form, Kind, Zoning } from "./forms";

// Where a column is put, as `src/fast/fill-column.ts` reads it.
let valid: usize = 0;
let values: usize = 0;
let longs: usize = 0;
let odd: usize = 0;
let oddCount: usize = 0;
/** Room for as much text as the window has, and where its next free byte is. */
let spare: usize = 0;
export let spareEnd: usize = 0;
/** Whether an integer past 2^53 has been stored. */
let hasLongs = false;

export function placeColumn(
  validAt: usize,
  valuesAt: usize,
  longsAt: usize,
  oddAt: usize,
  spareAt: usize,
): void {
  spare = spareAt;
  valid = validAt;
  values = valuesAt;
  longs = longsAt;
  odd = oddAt;
}

/** Makes `rows` rows null. */
export function startColumn(rows: usize): void {
  memory.fill(valid, 0, rows);
  memory.fill(values, 0, 8 * rows);
  oddCount = 0;
  spareEnd = spare;
  hasLongs = false;
}

/** Twice the count of odd cells, and one more if `longs` is needed. */
export function endColumn(): usize {
  return 2 * oddCount + usize(hasLongs);
}

/** Leaves a cell to the host. `note` is the format's own, or −1 for a local time that is stored. */
export function storeOdd(row: usize, start: usize, end: usize, note: i32): void {
  v128.store(odd + 16 * oddCount++, i32x4(i32(row), i32(start), i32(end), note));
}

/** Stores the text that has been written from `spareEnd` up to `end`, without its escapes. */
export function storeSpareText(row: usize, end: usize): void {
  store<u64>(values + 8 * row, u64(spareEnd) | (u64(end) << 32));
  store<u8>(valid + row, 1);
  spareEnd = end;
}

/**
 * Stores, in a loop with few branches, those of a column's integers or doubles that have under sixteen
 * bytes and are followed by one of the bytes in `stops`. The rest are left null, for `storeValue`.
 */
export function storeShortNumbers(
  form: Form,
  cells: usize,
  stride: usize,
  rows: usize,
  stops: v128,
): void {
  if (form.kind !== Kind.Integer && form.kind !== Kind.Double) return;
  const isDouble = form.kind === Kind.Double,
    isNarrow = !isDouble && form.most >> 31 === 0;
  const mark = isDouble ? u32(form.mark) : 256;
  const most = u32(form.digits) - u32(!isDouble);
  const flags = valid,
    to = values,
    powers = longs;
  for (let n: usize = 0; n < 16; n++) store<f64>(powers + 8 * n, powerOfTen(n));
  for (let row: usize = 0; row < rows; row++, cells += 4 * stride) {
    const at = load<usize>(cells);
    if (i32(at) < 0) continue;
    const negative = load<u8>(at) === 45;
    const first = at + usize(negative);
    const bits = inline.always(digitBits(first));
    const whole = ctz<u32>(~bits);
    const hasMark = load<u8>(first + whole) === mark;
    const places = select<u32>(ctz<u32>(~(bits >> (whole + 1))), 0, hasMark);
    const length = whole + places + u32(places > 0);
    const ends = v128.any_true(i8x16.eq(v128.load8_splat(first + length), stops));
    if (
      whole - 1 >= most ||
      length > 15 ||
      !ends ||
      (u32(load<u8>(first) === 48) & (bits >> 1)) !== 0
    )
      continue;
    const digits = inline.always(joinDigits(first, whole, places));
    if (isDouble) {
      const size = f64(digits) / load<f64>(powers + 8 * places);
      store<u64>(to + 8 * row, reinterpret<u64>(size) | (u64(negative) << 63));
    } else if (isNarrow) store<i32>(to + 4 * row, i32(select<i64>(-digits, digits, negative)));
    else store<f64>(to + 8 * row, f64(select<i64>(-digits, digits, negative)));
    store<u8>(flags + row, 1);
  }
}

export function isStored(row: usize): bool {
  return load<u8>(valid + row) === 1;
}

/** Stores text as it stands, or any other usual value. False if it is not one. */
export function storeValue(form: Form, row: usize, start: usize, end: usize): bool {
  const kind = i32(form.kind);
  if (kind === Kind.Text) store<u64>(values + 8 * row, u64(start) | (u64(end) << 32));
  else if (!inline.always(fits(form, start, end))) return false;
  else if (kind === Kind.Boolean) store<u8>(values + row, u8(end - start === 4));
  else if (kind === Kind.Date) store<i32>(values + 4 * row, i32(found));
  else if (kind === Kind.Timestamp) {
    const shifts = hasOffset && form.zoning !== Zoning.Ignored;
    store<f64>(values + 8 * row, f64(found - (shifts ? i64(offset) * 1_000_000 : 0)));
    if (!hasOffset && form.zoning === Zoning.Local) storeOdd(row, start, end, -1);
  } else if (!inline.always(storeNumber(form, row, start, end))) return false;
  store<u8>(valid + row, 1);
  return true;
}

function storeNumber(form: Form, row: usize, start: usize, end: usize): bool {
  const negative = load<u8>(start) === 45;
  const first = start + usize(negative);
  const whole = form.kind === Kind.Integer ? end - first : inline.always(digitRun(first));
  const places = max<usize>(end - first - whole, 1) - 1;
  if (whole + places > 19) return false;
  let digits = inline.always(digitsValue(first, whole));
  const power = inline.always(powerOfTen(places));
  if (places > 0) digits = digits * u64(power) + inline.always(digitsValue(end - places, places));
  const isSafe = digits >> 53 === 0;
  if (form.kind === Kind.Double) {
    const size = isSafe ? f64(i64(digits)) / power : divideLong(digits, power);
    if (isNaN(size)) return false;
    store<f64>(values + 8 * row, negative ? -size : size);
    return true;
  }
  const value = negative ? -i64(digits) : i64(digits);
  if (form.kind === Kind.Decimal)
    store<f64>(values + 8 * row, f64(value) * powerOfTen(form.scale - places));
  else if (form.most >> 31 === 0) store<i32>(values + 4 * row, i32(value));
  else {
    store<f64>(values + 8 * row, isSafe ? f64(value) : NaN);
    store<i64>(longs + 8 * row, value);
    if (!isSafe) hasLongs = true;
  }
  return true;
}
