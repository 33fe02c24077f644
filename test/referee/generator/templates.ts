/** The kinds of expression. In a template, `{kind}` stands for one, and `{a|b}` for a choice. */
export type Kind =
  | "int"
  | "long"
  | "float"
  | "decimal"
  | "text"
  | "bool"
  | "date"
  | "time"
  | "span"
  | "months"
  | "list";

export interface Templates {
  readonly columns: readonly string[];
  readonly constants: readonly string[];
  readonly forms: readonly string[];
}

const lines = (text: string): string[] => text.trim().split(/\s*[\n;]\s*/);

const templates = (columns: string, constants: string, forms: string): Templates => ({
  columns: lines(columns),
  constants: lines(constants),
  forms: lines(forms),
});

/** Forms of every kind, where `{same}` is that kind. */
export const GENERAL_FORMS = lines(`
  {coalesce|nvl|nullif|greatest|least}({same}, {same}); if({bool}, {same}, {same})
  CASE WHEN {bool} THEN {same} END; CASE {int} WHEN 1 THEN {same} ELSE {same} END
  nvl2({any}, {same}, {same})`);

export const TEMPLATES: Readonly<Record<Kind, Templates>> = {
  int: templates(
    "i; i; k",
    "0; 1; 2; -3; 10; 2Y; 300S",
    `({int} {+|-|*|%|&|^} {int}); (- {int}); abs({int}); pmod({int}, {int}); (~ {int})
    round({int}, -1); shiftleft({int}, 3); shiftright({int}, 1); try_add({int}, {int})
    {length|ascii|octet_length}({text}); instr({text}, {text}); locate('a', {text})
    {year|month|day|quarter|dayofweek|dayofyear|weekofyear|weekday}({date})
    {hour|minute|second|year|day}({time}); extract({YEAR|MONTH|DOW|WEEK} FROM {date})
    datediff({date}, {date}); size({list}); try_element_at({list}, {1|2|-1|5})
    {array_max|array_min}({list}); CAST({bool} AS INT); CAST({number} AS INT)
    try_cast({number} AS {INT|TINYINT|SMALLINT}); try_cast({text} AS INT)
    {bit_count|bit_length}({int}); levenshtein({text}, {text}); find_in_set({text}, 'a,ab,')
    {regexp_count|regexp_instr}({text}, {'a'|'[a-z]+'}); position({text} IN {text}); try_mod({int}, {int})
    CAST({int} AS {TINYINT|SMALLINT}); unix_date({date}); get({list}, {0|2|-1}); bround({int}, -1)
    aggregate({list}, 0, (n, x) -> n + nvl(x, k)); reduce({list}, k, (n, x) -> greatest(n, x), n -> -n)
    json_array_length(to_json({list})); from_json(to_json(struct(i, s)), 'i INT').i; CAST({months} AS INT)`,
  ),
  long: templates(
    "l",
    "1L; -7L; 3000000000",
    `({long} {+|-|*|%|&} {long}); ({long} {+|-|*|%} {int}); ({long} div {int}); abs({long})
    (m div {decimal}); {try_add|try_subtract|try_multiply}({long}, {long})
    {floor|ceil}({float}); try_cast({number} AS BIGINT); CAST({time} AS BIGINT)
    unix_timestamp({time}); array_position({list}, 2); coalesce({int}, {long})
    timestampdiff({HOUR|DAY|MONTH}, {time}, {time}); unix_micros({time}); pmod({long}, {int})
    round({long}, -2); width_bucket({float}, 0, 10, 5); shiftrightunsigned({long}, 5); (k + '1')
    CAST({span} AS BIGINT); ({span} div INTERVAL 7 MINUTES); hash({span}) + 0L`,
  ),
  float: templates(
    "d; d; f",
    "0.5D; -2D; 1e3; 1.5F",
    `({float} {+|-|*} {number}); ({number} {+|-|*|/} {float}); ({long} / {int}); (- {float})
    ({float} % 2); try_divide({float}, {number}); {abs|sqrt|signum|rint}({float})
    {exp|ln|log10|log2|cbrt|atan|tanh}({number}); power({number}, {2|0.5|-1|0})
    {round|bround}({float}, {0|1|2|-1}); nanvl({float}, {float}); CAST({number} AS {DOUBLE|FLOAT})
    try_cast({text} AS DOUBLE); months_between({date}, {date}); coalesce({number}, {float})
    {sin|asin|expm1|log1p|degrees|sign}({number}); {atan2|hypot}({number}, {number}); pmod({float}, 3)
    months_between({time}, {time}); CAST({time} AS DOUBLE)`,
  ),
  decimal: templates(
    "m; m; w",
    "1.5; 0.01; -20.250; 3BD",
    `({decimal} {+|-|*|/|%} {decimal}); ({decimal} {+|-|*|/} {int}); ({long} {+|*} {decimal})
    {abs|floor|ceil}({decimal}); {round|bround}({decimal}, {0|1|3|-1}); (- {decimal})
    try_divide({decimal}, {decimal}); try_cast({number} AS {DECIMAL(5,1)|DECIMAL(20,4)|DECIMAL(38,18)})
    coalesce({decimal}, {int}); {try_add|try_multiply|pmod}({decimal}, {decimal})
    {floor|ceil}({decimal}, {1|-1}); extract(SECOND FROM {time}); CAST({int} AS DECIMAL(12,2))`,
  ),
  text: templates(
    "s; s; g",
    "''; 'a'; 'b'; 'é'; ' '",
    `({text} || {text}); concat({text}, {int}); concat_ws('-', {text}, {text})
    {upper|lower|trim|ltrim|rtrim|reverse|initcap|hex|md5}({text}); trim(BOTH 'a' FROM {text})
    substring({text}, {0|1|2|-2}, {0|1|3}); substr({text}, {2|-1}); {left|right}({text}, {0|2|-1})
    {lpad|rpad}({text}, {0|2|6}, {text}); repeat({text}, {0|2}); replace({text}, {text}, 'x')
    translate({text}, 'ab', 'X'); substring_index({text}, ',', {1|-1|2}); split_part({text}, ',', 2)
    regexp_replace({text}, {'[a-c]'|'^.'|'o*'}, '_'); regexp_extract({text}, '(.)(.)', {0|1|2})
    CAST({int} AS STRING); CAST({decimal} AS STRING); CAST({bool} AS STRING); CAST(d AS STRING)
    CAST({date} AS STRING); CAST({time} AS STRING); CAST({list} AS STRING); typeof({any})
    date_format({time}, {'yyyy-MM-dd HH:mm'|'EEE, d MMM yy'|'h a SSS'|'D'})
    array_join(split({text}, {','|''|' '}), '/'); format_number({decimal}, {0|2}); base64({text})
    {hex|bin}({long}); overlay({text} PLACING 'x' FROM 2 FOR 1); elt(1, {text}, 'z'); sha1({text})
    {dayname|monthname}({date}); from_unixtime({int}); CAST(struct({int}, {text}) AS STRING)
    CAST({span} AS STRING); CAST({months} AS STRING); to_json(struct(i, d, m, s, dt, ts, a, b))
    get_json_object(to_json(struct(s, a, m)), {'$.s'|'$.a'|'$.a[1]'|'$.m'}); array_join(json_object_keys(to_json(struct(i, s))), '')
    try_parse_url('http://h.example/' || {text} || '?q=' || {text}, {'PATH'|'HOST'|'QUERY'|'QUERY', 'q'}); try_url_decode({text})
    CAST(from_json(to_json(struct(i, s, a, d)), {'s INT, i STRING'|'a ARRAY<DOUBLE>, d FLOAT'|'MAP<STRING, STRING>'}) AS STRING)`,
  ),
  bool: templates(
    "b",
    "true; false",
    `({number} {compare} {number}); ({number} {compare} {number}); ({text} {compare} {text})
    ({date} {compare} {date}); ({time} {compare} {date}); ({list} {compare} {list})
    ({bool} {AND|OR|=} {bool}); (NOT {bool}); ({any} IS {NULL|NOT NULL}); ({bool} IS {TRUE|NOT FALSE})
    ({int} {IN|NOT IN} (1, {int}, {2|NULL})); ({text} IN ('a', {text})); ({float} IN (0, 1, {float}))
    ({number} BETWEEN {number} AND {number}); ({text} IS DISTINCT FROM {text}); isnan({float})
    ({text} {LIKE|NOT LIKE|ILIKE} {'a%'|'_'|'%b'|'a_b'}); ({text} RLIKE {'^a'|'[0-9]+'|'^.$'})
    {contains|startswith|endswith}({text}, {text}); array_contains({list}, 2); CAST({number} AS BOOLEAN)
    arrays_overlap({list}, {list}); ({number} = '1'); ({date} > '2024-01-01'); try_cast({text} AS BOOLEAN)
    ((CAST({int} AS INT), {text}) < (2, 'b')); ({text} NOT RLIKE {'a$'|'b'}); ({long} IN (1, 7.0, {number}))
    ({span} {compare} {span}); ({months} {compare} {months}); {exists|forall}({list}, x -> x {compare} {int})`,
  ),
  date: templates(
    "dt",
    "DATE '2024-01-31'; DATE '2000-02-29'",
    `{date_add|date_sub|add_months}({date}, {1|-13|30|k}); last_day({date}); to_date({time})
    trunc({date}, {'year'|'month'|'week'|'quarter'}); CAST({time} AS DATE); ({date} {+|-} k)
    ({date} {+|-} INTERVAL {1 MONTH|2 YEARS|3 DAYS}); next_day({date}, 'Mon'); make_date(2024, k + 1, 28)
    ({date} {+|-} {months}); try_element_at(sequence({date}, DATE '2500-01-01', INTERVAL {7000 DAYS|500 MONTHS}), 2)`,
  ),
  time: templates(
    "ts",
    "TIMESTAMP '2024-03-10 12:00:00'",
    `date_trunc({'year'|'month'|'week'|'day'|'hour'|'second'}, {time}); CAST({date} AS TIMESTAMP)
    ({time} {+|-} INTERVAL {1 MONTH|1 DAY|90 MINUTES|25 HOURS}); ({date} + INTERVAL {5|24} HOURS)
    {from_utc_timestamp|to_utc_timestamp}({time}, 'Asia/Kolkata'); coalesce({time}, {date})
    timestampadd({HOUR|DAY|QUARTER}, k, {time}); timestamp_seconds({int}); CAST({decimal} % 1000 AS TIMESTAMP)
    ({time} {+|-} {span}); ({time} {+|-} {months}); ({span} + {time})`,
  ),
  span: templates(
    "(ts - TIMESTAMP '2024-03-10 12:00:00'); (dt - DATE '2024-01-01')",
    "INTERVAL 1 DAY; INTERVAL -90 MINUTES; INTERVAL '1 02:03:04.5' DAY TO SECOND",
    `({time} - {time}); ({date} - {date}); ({time} - {date}); ({span} {+|-} {span}); (- {span}); abs({span})
    ({span} * {k|0.5|1.5D|m}); ({span} / {3|0.7|-7L}); try_divide({span}, k); make_dt_interval(k, i, 0, m)
    CAST({span} AS INTERVAL {DAY|HOUR TO MINUTE|SECOND}); CAST({i|m} AS INTERVAL {MINUTE|SECOND})`,
  ),
  months: templates(
    "make_ym_interval(0, k)",
    "INTERVAL 1 YEAR; INTERVAL -5 MONTHS",
    `({months} {+|-} {months}); ({months} * {k|1.5|0.5D}); ({months} / {2|-0.3}); CAST({months} AS INTERVAL YEAR)`,
  ),
  list: templates(
    "a",
    "array(1, 2)",
    `array(i, k); {sort_array|array_distinct|reverse}({list}); slice({list}, {1|2|-1}, 2)
    {concat|array_union|array_except|array_intersect}({list}, {list}); map_values(map('x', i, 'y', k))
    {array_append|array_prepend|array_remove}({list}, k); array_compact({list}); sequence(k, 2)
    flatten(array({list}, {list})); array_repeat(i, k); sort_array({list}, false)
    transform({list}, {x -> x + k|(x, n) -> x * n|x -> size(filter(a, y -> y < x))|(x, n) -> get(a, n + 1)})
    filter({list}, {x -> x > k|(x, n) -> n <> 1|x -> x IS NOT NULL AND b}); zip_with({list}, {list}, (x, y) -> nvl(x, k) - y)
    array_sort({list}, (x, y) -> nvl(y, 0) % 2 - nvl(x, 0) % 2); from_json(to_json({list}), 'ARRAY<INT>')
    map_values(transform_values(map_filter(map(1, i, 2, k), (x, y) -> y > 0), (x, y) -> x - y))
    map_keys(transform_keys(map_zip_with(map(1, i), map(nvl(k, 5), 2), (x, y, z) -> y), (x, y) -> x + 1))`,
  ),
};

/** Aggregates whose answer does not depend on the order of rows. */
export const AGGREGATES = lines(`
  count(*); count({any}); {sum|avg}({number}); {sum|avg}({number}); {min|max}({any})
  count_if({bool}); {bool_and|bool_or}({bool}); {bit_and|bit_or|bit_xor}({long})
  {stddev|stddev_pop|variance|var_pop|skewness|kurtosis}({d|f|k|m}); {try_sum|try_avg}({number})
  {covar_pop|covar_samp|regr_slope|regr_intercept|regr_syy|regr_count|regr_avgx|regr_sxy}({d|m}, {k|id})
  {min_by|max_by}({any}, id); {sum|avg}({span}); {sum|avg}({months})`);

/**
 * The same, but Spark takes them only in some windows, or in none. Adding 0 turns -0.0 into 0.0:
 * the two tie in a percentile, and Spark gives either.
 */
export const GROUP_AGGREGATES = lines(`
  count(DISTINCT {any}); count(DISTINCT {int}, {text}); {sum|avg}(DISTINCT {number})
  median({number} + 0Y); percentile({number} + 0Y, {0|0.25|0.9|1|array(0.1, 0.5)}); mode({i|s|m}, true)
  {percentile_cont|percentile_disc}({0.3|0.5}) WITHIN GROUP (ORDER BY {i|m|k} {ASC|DESC})
  percentile_approx({i|k|f}, 0.5); listagg({text}, '+') WITHIN GROUP (ORDER BY id DESC)`);
