// Compiled by typing.test.ts and never run. A line that must not compile says with what text.
import {
  aggregator,
  avg,
  col,
  collectList,
  count,
  createSession,
  desc,
  Encoders,
  explode,
  expr,
  first,
  IntegerType,
  lit,
  max,
  sum,
  udaf,
  udf,
  when,
  Window,
  type Column,
  type DataFrame,
  type Dataset,
  type TypedColumn,
} from "foldframe";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(
  rows: Actual[],
  ...same: Same<Actual, Expected> extends true ? [] : [Actual]
) => void;

interface Game {
  team: string;
  pts: number;
  bonus: number | null;
  day: Date;
  tags: string[];
  at: { city: string };
}
declare const games: Game[];
declare const name: string;
const session = createSession();
const df = session.createDataFrame(games);
const loose = session.read.json("games.json");
const size = udf((text: string) => text.length, IntegerType);

// Rows have the right keys and types.
is<Game>()(df.collect());
is<{ team: string; x: number }>()(
  df
    .groupBy("team")
    .agg(sum(col("pts")).alias("x"))
    .collect(),
);
is<{ team: string; count: number }>()(df.groupBy(col("team")).count().collect());
is<{ team: string | null; n: number }>()(df.rollup("team").agg(count("*").as("n")).collect());
is<{ b: number | null; d: Date; l: number[]; f: string }>()(
  df
    .agg(
      avg("bonus").alias("b"),
      max("day").alias("d"),
      collectList("bonus").alias("l"),
      first("team").alias("f"),
    )
    .collect(),
);
is<{ a: number; b: number | null; c: Date; d: boolean }>()(
  df
    .select(
      col("pts").plus(1).alias("a"),
      col("pts").multiply(col("bonus")).alias("b"),
      col("day").plus(1).alias("c"),
      col("team").equalTo("BOS").alias("d"),
    )
    .collect(),
);
is<{ pts: string; city: string; tag: string; n: number; one: number }>()(
  df
    .select(
      col("pts").cast("string"),
      col("at.city").alias("city"),
      explode("tags").alias("tag"),
      size("team").alias("n"),
      lit(1).alias("one"),
    )
    .collect(),
);
is<{ a: string; b: string | null }>()(
  df
    .select(
      when(col("pts").gt(1), "x").otherwise("y").alias("a"),
      when(col("pts").gt(1), "x").alias("b"),
    )
    .collect(),
);
const w = session.createDataFrame([{ w: 1 }]).withColumn("w2", col("w").multiply(2));
is<{ w: number; w2: number }>()(w.collect());
is<{ w: number; w2: number }>()(
  w
    .select("*")
    .filter((row) => row.w2 > 1)
    .orderBy(desc("w"))
    .collect(),
);
is<{ w: number; v: number }>()(w.withColumnRenamed("w2", "v").collect());
is<{ w: string }>()(
  w
    .drop("w2")
    .withColumns({ w: lit("a") })
    .collect(),
);
is<{ w: number; w2: number }>()(w.union(w).na.fill(0).limit(1).cache().collect());
is<{ key: boolean; n: number }>()(
  w
    .groupByKey((row) => row.w > 1)
    .agg(count("w").alias("n"))
    .collect(),
);
is<{ sku: string; qty: number | null }>()(
  session.createDataFrame([{ sku: "a", qty: 1 }, { sku: "b" }]).collect(),
);
is<{ k: string; v: number }>()(session.fromColumns({ k: ["a"], v: new Float64Array(1) }).collect());
is<{ value: number }>()(session.createDataFrame([1, 2]).collect());
is<{ team: unknown; x: number }>()(loose.groupBy("team").agg(sum("pts").alias("x")).collect());
is<number>()(session.range(3).as(Encoders.long).collect());
is<Game>()([df.first(), df.head(), ...df.take(1), ...df.toLocalIterator()]);

// Mistakes are reported on the argument, by the column's name.
w.select("w3"); // error: No column named 'w3'
df.select("team", col("ptz")); // error: No column named 'ptz'
df.groupBy("teem"); // error: No column named 'teem'
df.groupBy("team").agg(sum(col("indx")).alias("x")); // error: No column named 'indx'
df.groupBy("team").agg(count("*"), avg("team")); // error: Column 'team' holds strings, where numbers are needed
df.agg(sum(col("at.city"))); // error: Column 'at.city' holds strings
df.select(size(col("pts"))); // error: Column 'pts' holds numbers, where strings are needed
df.filter(col("pts").gt(col("bonos"))); // error: No column named 'bonos'
df.withColumn("x", when(col("pts").gt(1), 1).otherwise(col("nil"))); // error: No column named 'nil'
df.withColumns({ x: col("nil") }); // error: No column named 'nil'
df.orderBy(col("dai").desc()); // error: No column named 'dai'
df.select(sum("pts").over(Window.partitionBy("teem"))); // error: No column named 'teem'
df.withColumnRenamed("pts", "p").select("pts"); // error: No column named 'pts'
df.groupBy("team").pivot("dai"); // error: No column named 'dai'
df.groupBy("team").sum("ptz"); // error: No column named 'ptz'
df.drop("ptz"); // error: No column named 'ptz'
df.col("ptz"); // error: No column named 'ptz'
df.dropDuplicates("ptz"); // error: No column named 'ptz'

// A typed column takes the whole row.
declare const meanPoints: TypedColumn<{ pts: number; note?: string }, number>;
declare const meanSalary: TypedColumn<{ salary: number }, number>;
const ds = loose.as(Encoders.product({ team: Encoders.string, pts: Encoders.long }));
is<{ mean: number }>()(ds.select(meanPoints.name("mean")).collect());
ds.select(meanSalary); // error: No column named 'salary'
ds.select("ptz"); // error: No column named 'ptz'

// A user's aggregate is checked as a built-in is.
const gather = udaf(
  aggregator({
    zero: (): number[] => [],
    reduce: (all, x: number) => [...all, x],
    merge: (a, b) => [...a, ...b],
    finish: (all) => all,
    outputEncoder: Encoders.array(Encoders.double),
  }),
);
is<{ team: string; all: number[] }>()(
  df
    .groupBy("team")
    .agg(gather(col("pts")).alias("all"))
    .collect(),
);
df.groupBy("team").agg(gather(col("indx"))); // error: No column named 'indx'
df.groupBy("team").agg(gather("team").alias("all")); // error: Column 'team' holds strings

// What only the engine can judge is accepted.
declare const anyColumn: Column;
declare const names: string[];
loose.select("anything", col("at.all")).filter(col("else").isNull());
df.select(name, anyColumn, ...names).select("whatever");
df.select("TEAM", "at.city", "`pts`", col("*")).groupBy("team", "city");
df.select("team").filter(col("pts").gt(1)).orderBy("day");
df.groupBy("team").agg(sum("pts")).select("sum(pts)").orderBy(sum("pts"));
df.groupBy("team").agg({ pts: "max" }).select("max(pts)");
df.groupBy("team").sum("pts").select("team", "sum(pts)");
df.groupBy("team").pivot("day").count().select("2024-01-01");
df.alias("a")
  .join(df.as("b"), col("a.team").equalTo(col("b.team")), "left")
  .select("b.pts");
df.withColumn(name, lit(1)).select("made");
df.select(expr("pts AS p")).select("p");
df.filter("pts > 1").dropDuplicates(["team"]).select(df.col("pts"));
df.agg(sum(col("team").cast("decimal(9,2)")), count(lit(1)));
df.select(...[col("pts"), col("team")]).select("pts");
w.unionByName(df, true).select("w", "pts");
session
  .createDataFrame([[1, "a"]])
  .toDF("id", "name")
  .select("id");
session.createDataFrame([[1, "a"]], "id INT, name STRING").select("id");
session.createDataFrame(JSON.parse("[]")).select("id");
session.createDataFrame(games as object[]).select("id");

export function topOf<Row>(frame: DataFrame<Row>, by: string, key: Column): DataFrame<Row> {
  return frame.filter(key.isNotNull()).orderBy(desc(by), by).limit(1);
}
df.select(name.length > 0 ? col("pts") : col("team")).transform((frame) => frame.distinct());
df.withColumns({ a: expr("1"), b: anyColumn })
  .groupBy()
  .agg(...names.map((each) => sum(each)));

// Frames and columns are assignable as their rows are.
let anyFrame: DataFrame = df;
anyFrame = anyFrame.withColumn("x", lit(1)).select("y");
const narrow: DataFrame<{ team: string }> = df.select("team", "pts");
const typed: Dataset<Game> = df.filter(col("pts").gt(0));
const columns: Column[] = [col("a"), sum("b").alias("c"), meanPoints];
const wrong: DataFrame<{ wins: number }> = df; // error: wins
export { anyFrame, columns, narrow, typed, wrong };

// Types last through joins, schemas and readers.
const coaches = session.createDataFrame([{ team: "a", coach: "Ann" }]);
const scores = df.select("team", "pts");
is<{ team: string; pts: number; coach: string }>()(scores.join(coaches, "team").collect());
is<{ team: string; pts: number; coach: string | null }>()(
  scores.join(coaches, ["team"], "left").collect(),
);
is<{ team: string; pts: number | null; coach: string | null }>()(
  scores.join(coaches, "team", "full_outer").collect(),
);
is<{ team: string; pts: number }>()(scores.join(coaches, "team", "left_semi").collect());
scores.join(coaches, "team").select("caoch"); // error: caoch
is<{ id: number; tags: (string | null)[] | null }>()(
  session.createDataFrame([[1, []]], "id INT NOT NULL, tags ARRAY<STRING>").collect(),
);
is<{ day: Date | null }>()(session.read.schema("day DATE").csv("a.csv").collect());
is<Game>()(session.read.json<Game>("a.json").collect());
is<{ n: number }>()(session.sql<{ n: number }>("SELECT 1 AS n").collect());
is<string>()(
  df
    .groupBy("team")
    .agg(sum("pts"))
    .collect()
    .map((row) => row.team),
);

// A step may be generic in the rows.
const doubled = <T extends { pts: number }>(frame: DataFrame<T>) =>
  frame.filter(col("pts").gt(0)).withColumn("twice", col("pts").multiply(2));
is<{ team: string; pts: number; twice: number }>()(doubled(scores).collect());
export const misspelt = <T extends { pts: number }>(frame: DataFrame<T>) =>
  frame.withColumn("twice", col("ptz")); // error: ptz

const byTeam = df.groupByKey((game) => game.team);
is<number>()(byTeam.mapGroups((team, rows) => team.length + rows[0].pts, Encoders.int).collect());
is<[string, number]>()(
  byTeam
    .mapValues((game) => game.pts, Encoders.int)
    .reduceGroups((a, b) => a + b)
    .collect(),
);
is<string>()(scores.toColumns().team);
