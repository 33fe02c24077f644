import { col } from "foldframe";
import { errorOf } from "../../../../test/support/session";
import { refusalOf, rowsOf, session } from "./answers";

const nested = `(SELECT named_struct('x', 1, 'y', named_struct('z', 2)) AS p,
  array(named_struct('n', 3), NULL) AS list, map('k', 4) AS m) AS t`;

test("names match in any case, and the column takes the case that was written", () => {
  expect(session.sql("SELECT FARM, Crops.Tons FROM crops").columns).toEqual(["FARM", "Tons"]);
});

test("a path reaches into structs, arrays of structs and maps", () => {
  const frame = session.sql(`SELECT t.p.y.z, p['x'], list.n, list[0].n, m.k FROM ${nested}`);
  expect(frame.columns).toEqual(["z", "p.x", "n", "list[0].n", "k"]);
  expect(rowsOf(frame)).toEqual([[2, 1, [3, null], 3, 4]]);
});

test("a column whose whole name has a dot is found when there is no such path", () => {
  const frame = session.sql("SELECT 1 AS a, 2 AS `a.b`");
  expect(rowsOf(frame.select(col("a.b")))).toEqual([[2]]);
});

test("stars expand tables and structs, less what EXCEPT names", () => {
  expect(session.sql(`SELECT p.*, t.* FROM ${nested}`).columns).toEqual([
    "x",
    "y",
    "p",
    "list",
    "m",
  ]);
  expect(rowsOf(`SELECT * EXCEPT (list, t.m, p.y) FROM ${nested}`)).toEqual([[{ x: 1 }]]);
});

test("an unknown column gets a suggestion and the list of columns", () => {
  expect(errorOf(() => session.sql("SELECT tonz FROM crops")).message).toBe(
    '[UNRESOLVED_COLUMN] No column "tonz". Did you mean "tons"? The columns are: farm, crop, tons.',
  );
});

test("a column selected twice is not ambiguous", () => {
  expect(rowsOf("SELECT x FROM (SELECT x, x FROM VALUES 1 t(x))")).toEqual([[1]]);
});

test("an item may use the alias of an earlier one, but a column of the input comes first", () => {
  expect(rowsOf("SELECT x + 1 AS y, y * 2 AS x, x FROM VALUES 1 t(x)")).toEqual([[2, 4, 1]]);
});

test("a random value is drawn once, however often it is named", () => {
  const same = "SELECT count(*) FROM (SELECT rand() AS r, r AS s FROM range(50)) WHERE r = s";
  expect(rowsOf(same)).toEqual([[50]]);
  const missed = "CASE CAST(rand() * 2 AS INT) WHEN 0 THEN 'a' WHEN 1 THEN 'b' END IS NULL";
  expect(rowsOf(`SELECT id FROM range(200) WHERE ${missed}`)).toEqual([]);
});

test("a filter or a sort may use a column that a select dropped", () => {
  const crops = session.table("crops").select("crop", "tons").select("crop");
  expect(rowsOf(crops.filter(col("tons").gt(6)).orderBy(col("tons").desc(), "farm"))).toEqual([
    ["rye"],
    ["oats"],
    ["rye"],
  ]);
});

test("a WITH definition hides a view, and sees the definitions before it", () => {
  const sql =
    "WITH farms AS (SELECT 1 AS n), more AS (SELECT n + 1 AS n FROM farms) SELECT * FROM more";
  expect(rowsOf(sql)).toEqual([[2]]);
});

test.each([
  ["CAST(tons AS STRING)", "tons"],
  ["CAST(tons + 1 AS STRING)", "CAST((tons + 1) AS STRING)"],
  ["tons + 1.5D", "(tons + 1.5)"],
  ["tons > 1 AND tons < 9 OR crop = 'rye'", "(((tons > 1) AND (tons < 9)) OR (crop = rye))"],
  ["if(tons > 1, NULL, DATE '2020-02-03')", "(IF((tons > 1), NULL, DATE '2020-02-03'))"],
  ["CASE tons WHEN 1 THEN 'a' END", "CASE WHEN (tons = 1) THEN a END"],
  ["COUNT(*)", "count(1)"],
  ["sum(DISTINCT tons) FILTER (WHERE tons > 2)", "sum(DISTINCT tons) FILTER (WHERE (tons > 2))"],
])("%s is named %s", (item, name) => {
  expect(session.sql(`SELECT ${item} FROM crops`).columns).toEqual([name]);
});

test.each([
  ["SELECT farm FROM crops, farms", "AMBIGUOUS_REFERENCE"],
  ["SELECT crops.farm FROM crops AS c", "UNRESOLVED_COLUMN"],
  ["SELECT crop FROM (SELECT crop FROM crops) ORDER BY tons", "UNRESOLVED_COLUMN"],
  ["SELECT DISTINCT crop FROM crops ORDER BY tons", "UNRESOLVED_COLUMN"],
  ["SELECT crop FROM crops ORDER BY 2", "ORDER_BY_POS_OUT_OF_RANGE"],
  [`SELECT p.w FROM ${nested}`, "FIELD_NOT_FOUND"],
  [`SELECT p FROM ${nested} ORDER BY m`, "DATATYPE_MISMATCH.INVALID_ORDERING_TYPE"],
  ["SELECT tons.x FROM crops", "INVALID_EXTRACT_BASE_FIELD_TYPE"],
  ["SELECT nope.* FROM crops", "CANNOT_RESOLVE_STAR_EXPAND"],
  ["SELECT * FROM crop", "TABLE_OR_VIEW_NOT_FOUND"],
  ["SELECT summ(tons) FROM crops", "UNRESOLVED_ROUTINE"],
  ["SELECT nvl(tons) FROM crops", "WRONG_NUM_ARGS"],
  ["SELECT * FROM crops WHERE tons", "DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN"],
  ["SELECT * FROM crops LIMIT -1", "INVALID_LIMIT_LIKE_EXPRESSION.IS_NEGATIVE"],
  ["SELECT * FROM VALUES (1), ('2')", "INVALID_INLINE_TABLE.INCOMPATIBLE_TYPES_IN_INLINE_TABLE"],
  ["SELECT INTERVAL 1 DAY + INTERVAL 1 MONTH", "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
])("%s is refused as %s", (sql, code) => {
  expect(refusalOf(sql)).toBe(code);
});
