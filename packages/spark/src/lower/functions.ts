// The built-ins that Spark runs itself, under the same name. Any other runs in Node on executors.

const words = (list: string): ReadonlySet<unknown> => new Set(list.trim().split(/\s+/));

export const SCALARS = words(`
  + - * / div % mod pmod try_add try_subtract try_multiply try_divide try_mod negative positive abs
  & | ^ ~ shiftleft shiftright shiftrightunsigned bit_count = < <= > >= <=> equal_null not isnull
  isnotnull in width_bucket sqrt cbrt exp expm1 ln log10 log2 log1p log power pow hypot atan2 sin
  cos tan cot sec csc asin acos atan sinh cosh tanh asinh acosh atanh degrees radians signum sign
  rint factorial conv rand randn round bround floor ceil ceiling greatest least isnan uuid
  encode decode url_encode url_decode concat concat_ws array_join elt ascii chr hex unhex bin base64
  unbase64 crc32 md5 sha1 sha2 format_number format_string get_json_object substring substr left
  right substring_index split_part overlay length octet_length bit_length contains startswith
  endswith instr locate position find_in_set levenshtein upper lower initcap trim ltrim rtrim btrim
  lpad rpad repeat space replace translate like ilike rlike regexp regexp_like regexp_extract
  regexp_extract_all regexp_count regexp_substr regexp_instr split regexp_replace hash
  timestamp_seconds timestamp_millis timestamp_micros unix_seconds unix_millis unix_micros unix_date
  date_from_unix_date year quarter month dayofmonth dayofyear dayofweek weekday weekofyear dayname
  monthname hour minute second date_part extract make_date make_timestamp make_timestamp_ntz
  date_add date_sub add_months last_day next_day to_date to_timestamp to_timestamp_ltz
  to_timestamp_ntz try_to_timestamp unix_timestamp to_unix_timestamp date_format from_unixtime trunc
  date_trunc datediff months_between from_utc_timestamp to_utc_timestamp convert_timezone
  array map array_repeat get element_at try_element_at map_keys map_values map_entries
  map_contains_key map_from_arrays map_from_entries map_concat str_to_map sort_array array_sort
  reverse slice array_append array_prepend array_insert array_compact flatten arrays_zip size
  array_contains array_position array_remove array_max array_min sequence array_distinct array_union
  array_intersect array_except arrays_overlap raise_error
  transform filter exists forall aggregate reduce zip_with transform_keys transform_values map_filter
  map_zip_with monotonically_increasing_id parse_url try_parse_url try_url_decode
`);

/** Those whose argument has been cast already, which is all that they do. */
export const CONVERSIONS = words(
  "boolean tinyint smallint int bigint float double string binary date timestamp decimal",
);

/**
 * All of them skip a row whose first argument is null, and none depends on the order of rows, which
 * a shuffle loses. Sketches and `regr_r2` are left out, because Spark's answers are not ours.
 */
export const AGGREGATES = words(`
  count count_if sum try_sum avg try_avg min max bool_and bool_or bit_and bit_or bit_xor stddev_pop
  stddev_samp var_pop var_samp skewness kurtosis corr covar_pop covar_samp regr_count regr_avgx
  regr_avgy regr_intercept regr_slope regr_sxx regr_sxy regr_syy median percentile
`);

export const DISTINCT_AGGREGATES = words("count sum");

/** Window functions for which rows that tie are alike, and those for which their order counts. */
export const RANKS = words("rank dense_rank percent_rank cume_dist");
export const POSITIONAL = words("row_number ntile lag lead");

/** The functions that give an interval's answers on the integer that stands for it. */
export const ON_STORED = words(
  "= < <= > >= <=> in isnull isnotnull greatest least struct named_struct array count min max lag lead",
);
