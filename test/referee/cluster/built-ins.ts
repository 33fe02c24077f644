import assert from "node:assert/strict";
import { it } from "node:test";
import type { Session } from "foldframe";
import { AGGREGATES, SCALARS } from "../../../packages/spark/src/lower/functions";
import { answer } from "../ask-foldframe";
import { compare } from "../compare";

const VIEW = `CREATE OR REPLACE TEMPORARY VIEW v AS SELECT * FROM VALUES
  (2, 0.5d, 12.35, 'a,b c', DATE '2024-01-31', TIMESTAMP '2024-03-09 02:30:01.5', array(3, 1, 3), map('k', 1)),
  (3, 0.25d, -0.05, 'Éb', DATE '1969-12-31', TIMESTAMP '1969-12-31 23:59:59', array(2), map('j', 2)),
  (1, 0.75d, 7.00, 'b', DATE '2023-06-15', TIMESTAMP '2023-06-15 12:00:00', array(5, NULL), map('k', 3)),
  (NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL) v(i, d, m, s, dt, ts, a, mp)`;

/** Functions, and the arguments to call each of them with. */
const SCALAR_CALLS: Record<string, string> = {
  "mod pmod try_add try_subtract try_multiply try_divide try_mod equal_null greatest least": "m, i",
  "shiftleft shiftright shiftrightunsigned power pow hypot atan2 log array_repeat": "i, 2",
  "negative positive abs isnull isnotnull round bround floor ceil ceiling hash array": "m",
  "round bround floor ceil format_number": "m, 1",
  "sqrt cbrt exp expm1 ln log10 log2 log1p sin cos tan cot sec csc asin acos atan sinh cosh": "d",
  "tanh asinh acosh atanh degrees radians signum sign rint isnan timestamp_seconds": "d",
  "bit_count factorial chr hex bin space timestamp_millis timestamp_micros from_unixtime": "i",
  date_from_unix_date: "i",
  "url_encode url_decode ascii hex base64 crc32 md5 sha1 length octet_length bit_length": "s",
  "upper lower initcap trim ltrim rtrim btrim reverse str_to_map try_to_timestamp": "s",
  "concat contains startswith endswith instr locate position find_in_set levenshtein trim":
    "s, 'b'",
  "ltrim rtrim btrim replace like ilike rlike regexp regexp_like regexp_count split": "s, 'b'",
  "regexp_substr regexp_instr": "s, 'b'",
  "regexp_extract regexp_extract_all": "s, '(b)'",
  "substring substr left right lpad rpad repeat": "s, i",
  "translate regexp_replace replace concat_ws like": "s, 'b', 'x'",
  "substring_index split_part overlay": "s, ',', i",
  "unix_seconds unix_millis unix_micros hour minute second to_date to_timestamp": "ts",
  "to_timestamp_ltz to_timestamp_ntz unix_timestamp to_unix_timestamp": "ts",
  "to_date to_timestamp to_timestamp_ntz unix_timestamp": "string(dt), 'yyyy-MM-dd'",
  "unix_date year quarter month dayofmonth dayofyear dayofweek weekday weekofyear dayname": "dt",
  "monthname last_day": "dt",
  "date_add date_sub add_months": "dt, i",
  "datediff months_between": "ts, dt",
  "date_part extract date_trunc": "'SECOND', ts",
  "from_utc_timestamp to_utc_timestamp": "ts, 'Asia/Tokyo'",
  "make_timestamp make_timestamp_ntz": "2024, i, 1, 2, 3, 4.5",
  "sort_array array_sort array_compact size array_max array_min array_distinct": "a",
  "get try_element_at array_append array_prepend array_contains array_position array_remove":
    "a, i",
  "arrays_zip array_union array_intersect array_except arrays_overlap": "a, array(i)",
  "slice array_insert": "a, i, 1",
  "map_keys map_values map_entries map_concat": "mp",
  "element_at map_contains_key": "mp, 'k'",
  "map sequence": "1, i",
};

const OTHER_SCALARS = `i + m; i - d; m * m; m / i; i div 2; m % i; i & 1; i | 4; i ^ 1; ~ i; i = m;
  i < d; i <= 2; i > 2; i >= 2; i <=> 2; not i = 2; i in (1, NULL); width_bucket(d, 0, 1, 4);
  conv(i, 10, 2); rand() < 1; randn(1) < 99; length(uuid()); decode(encode(s, 'UTF-16'), 'UTF-16');
  array_join(a, '-'); elt(i, s, 'x', 'y'); unhex(hex(s)); unbase64(base64(s)); sha2(s, 256);
  format_string('%s %d', s, i); get_json_object(concat('{"a":', i, '}'), '$.a'); make_date(2024, i, 1);
  next_day(dt, 'Mon'); date_format(ts, 'yy MMM'); trunc(dt, 'MM'); convert_timezone('Asia/Tokyo', ts);
  map_from_arrays(array(1), array(s)); map_from_entries(map_entries(mp)); flatten(array(a, a));
  IF(i > 9, raise_error(s), 1); a[0]; mp['k']; map_entries(mp).key; named_struct('x', i, 'y', s);
  ts + INTERVAL 1 DAY; ts - INTERVAL 1 MONTH; dt + INTERVAL 1 MONTH; dt + INTERVAL 90 MINUTE; dt + i;
  to_timestamp_ntz(ts) + INTERVAL 25 HOUR; int(m); i IN (SELECT i + 1 FROM v WHERE i > 0);
  transform(a, (x, n) -> struct(x + i AS y, filter(a, z -> z > n) AS z)); exists(a, x -> x > i); forall(a, x -> x > i);
  aggregate(a, 0, (n, x) -> n + x); reduce(a, struct(0 AS n), (t, x) -> struct(t.n + 1), t -> t.n);
  zip_with(a, array(s), (x, y) -> x || y); array_sort(a, (x, y) -> nvl(y - x, 0)); transform_keys(mp, (k, x) -> x);
  transform_values(mp, (k, x) -> k); map_filter(mp, (k, x) -> x > 1); map_zip_with(mp, map('z', i), (k, x, y) -> y);
  monotonically_increasing_id() >= 0; parse_url('http://h/?q=' || i, 'QUERY', 'q'); try_parse_url(s, 'PATH');
  try_url_decode(s); from_json(to_json(struct(i, s, ts)), 'i INT, ts TIMESTAMP'); ts - dt; ts - dt > INTERVAL 1 HOUR;
  ts + (ts - dt) * i; dt + make_ym_interval(i); dt - (dt - DATE '2024-01-01'); greatest(ts - dt, INTERVAL 3 HOUR)`;

const AGGREGATE_CALLS: Record<string, string> = {
  "count sum try_sum avg try_avg min max stddev_pop stddev_samp var_pop var_samp median": "m",
  "skewness kurtosis bit_and bit_or bit_xor": "i",
  "count_if bool_and bool_or": "i > 1",
  "corr covar_pop covar_samp regr_count regr_avgx regr_avgy regr_intercept regr_slope": "m, d",
  "regr_sxx regr_sxy regr_syy count": "m, d",
  "sum avg min max count median": "ts - dt",
  percentile: "i, array(0.25, 0.5), i",
};

const callsIn = (table: Record<string, string>): string[] =>
  Object.entries(table).flatMap(([names, args]) =>
    names
      .split(" ")
      .map((name) => (name === "extract" ? "extract(DOW FROM ts)" : `${name}(${args})`)),
  );

/** Every built-in that is left to Spark is called once, and must answer as ours does. */
export function builtInTests(sessions: () => readonly Session[]): void {
  const check = (names: ReadonlySet<unknown>, calls: string[]): void => {
    const called = calls.join(" ").split(/[\s(,]+/);
    assert.deepEqual(
      [...names].filter((name) => !called.includes(name as string)),
      [],
    );
    for (const session of sessions()) session.sql(VIEW);
    const differences = (some: string[]): unknown[] => {
      const sql = `SELECT ${some.join(", ")} FROM v`;
      const [here, there] = sessions().map((session) => answer(() => session.sql(sql), false));
      const difference = "error" in here ? here : compare(there, here, true);
      if (difference === undefined || some.length === 1) return difference ? [sql, difference] : [];
      const half = some.length >> 1;
      return [...differences(some.slice(0, half)), ...differences(some.slice(half))];
    };
    assert.deepEqual(differences(calls), []);
  };
  it("agrees on each scalar function that Spark runs", () =>
    check(SCALARS, [...callsIn(SCALAR_CALLS), ...OTHER_SCALARS.split(";")]));
  it("agrees on each aggregate that Spark runs", () => {
    const calls = callsIn(AGGREGATE_CALLS);
    check(AGGREGATES, [...calls, ...calls.map((call) => `${call} FILTER (WHERE i <> 3)`)]);
  });
}
