/** A cell, and what its output must and must not contain. All run in order in one kernel. */
export interface Check {
  readonly source: string;
  /** Asks for completions at the end of `source`, and does not run it. */
  readonly complete?: boolean;
  readonly fails?: boolean;
  readonly shows?: readonly string[];
  readonly lacks?: readonly string[];
}

const DEFINITIONS: Check[] = [
  {
    source: `
      import * as tslab from "tslab";
      import * as F from "foldframe";
      import {
        aggregator, Aggregator, Aggregators, col, createSession, DoubleType, Encoders, LongType, plot,
        StructType, udaf, udf, UserDefinedAggregateFunction, Window,
        type MutableAggregationBuffer, type Row,
      } from "foldframe";
      const session = createSession({ threads: 2, timeZone: "Asia/Tokyo" });
      session`,
    shows: ["Session[threads: 2, timeZone: Asia/Tokyo]"],
  },
  {
    source: `
      class Legacy extends UserDefinedAggregateFunction {
        inputSchema = new StructType().add("value", LongType);
        bufferSchema = new StructType().add("sum", LongType).add("count", LongType);
        dataType = DoubleType;
        deterministic = true;
        initialize(b: MutableAggregationBuffer) { b.update(0, 0); b.update(1, 0); }
        update(b: MutableAggregationBuffer, input: Row) {
          b.update(0, b.getLong(0) + input.getLong(0));
          b.update(1, b.getLong(1) + 1);
        }
        merge(a: MutableAggregationBuffer, b: Row) {
          a.update(0, a.getLong(0) + b.getLong(0));
          a.update(1, a.getLong(1) + b.getLong(1));
        }
        evaluate(b: Row) { return b.getLong(0) / b.getLong(1); }
      }
      class Mean { sum = 0; count = 0; }
      class Typed extends Aggregator<number, Mean, number> {
        constructor(readonly scale: number) { super(); }
        zero() { return new Mean(); }
        reduce(b: Mean, x: number) { b.sum += x * this.scale; b.count++; return b; }
        merge(a: Mean, b: Mean) { a.sum += b.sum; a.count += b.count; return a; }
        finish(b: Mean) { return b.sum / b.count; }
        bufferEncoder = Encoders.bean(Mean, { sum: Encoders.long, count: Encoders.long });
        outputEncoder = Encoders.double;
      }
      let factor = 2;
      const plain = udaf(aggregator({
        zero: () => ({ most: 0, n: 0 }),
        reduce: (b, x: number) => ({ ...b, most: Math.max(b?.most ?? 0, x ** 1), n: b.n + 1 }),
        merge: (a, { most, n }) => ({ most: Math.max(a.most, most), n: a.n + n }),
        finish: (b) => b.most + b.n,
      }));`,
  },
  {
    // The class of its state comes from an earlier cell.
    source: `
      const later = udaf(aggregator({
        zero: () => new Mean(),
        reduce: (b, x: number) => { b.sum += x; b.count++; return b; },
        merge: (a, b) => { a.sum += b.sum; a.count += b.count; return a; },
        finish: (b) => b.sum / b.count,
        bufferEncoder: Encoders.bean(Mean, { sum: Encoders.long, count: Encoders.long }),
      }));
      const scaled = udf((x: number) => x * factor, DoubleType);`,
  },
];

const THREADS: Check[] = [
  {
    source: `
      const numbers = session.range(400_000).withColumn("odd", col("id").mod(2));
      const means = numbers.groupBy("odd").agg(
        udaf(new Legacy())(col("id")).alias("legacy"),
        udaf(new Typed(2))(col("id")).alias("typed"),
        plain(col("id")).alias("plain"),
        later(col("id")).alias("later"),
      ).orderBy("odd");
      means`,
    shows: [
      "|  0|199999.0|399998.0|599998.0|199999.0|",
      "|  1|200000.0|400000.0|599999.0|200000.0|",
    ],
  },
  { source: `void means.explain()`, shows: ["on 2 worker threads"], lacks: ["calling thread"] },
  {
    source: `(await means.collectAsync())[1].typed.toFixed(1)`,
    shows: ["400000.0"],
  },
  {
    source: `void numbers.select(scaled(col("id"))).explain()`,
    shows: ["runs on worker threads"],
  },
  {
    source: `factor = 3;
      numbers.select(scaled(col("id")).alias("x")).selectExpr("max(x) AS most").first().most`,
    shows: ["1199997"],
  },
  {
    source: `void numbers.select(udf((x: number) => x * factor++, DoubleType)(col("id"))).explain()`,
    shows: ["calling thread", "factor`"],
  },
];

const TYPES: Check[] = [
  {
    // tslab carries a variable to the next cell as a declaration, so its type must have a name.
    source: `
      const id = col("id");
      const total = F.sum(id.plus(1)).alias("total");
      const sign = F.when(id.gt(0), "plus").otherwise("minus");
      const frame = Window.orderBy("id").rowsBetween(-2, 0);
      const moving = plain(id).over(frame);
      const grouped = numbers.groupBy("odd");
      const pivoted = grouped.pivot("id", [1]);
      const reader = session.read.option("mode", "FAILFAST");
      const [writer, missing, catalog, registry] = [numbers.write, numbers.na, session.catalog, session.udf];
      const fromSql = session.sql("SELECT 1 AS one");
      const people = session.createDataFrame([{ name: "Ann", born: new Date(0), tags: ["a"] }]);
      const joined = people.join(fromSql).select("name", col("one").alias("n"));
      const encoder = Encoders.product({ id: Encoders.long, odd: Encoders.nullable(Encoders.long) });
      const dataset = numbers.as(encoder);
      const schema = people.schema;
      const types = [LongType, F.DecimalType(5, 2), F.ArrayType(LongType), schema.fields[0]];
      const typedColumn = new Typed(1).toColumn();
      const combinators = Aggregators;
      const laws = F.checkLaws(plain, { seed: 1 });
      const { avg, round } = F;
      function totalOf(name: string) { return numbers.agg(F.sum(name)); }
      total`,
    shows: ["Column<sum((id + 1)) AS total>"],
  },
  { source: `grouped.agg(total).orderBy("odd").first().total`, shows: ["40000000000"] },
  { source: `numbers.select(col("idd"))`, fails: true, shows: ["No column named 'idd'"] },
  { source: `people.agg(plain(col("name")))`, fails: true, shows: ["Column 'name' holds strings"] },
  { source: `plot(people, { kind: "histogram", x: "bron" })`, fails: true, shows: ['"bron"'] },
  { source: `means.first().`, complete: true, shows: ["legacy", "typed", "plain"] },
  { source: `numbers.gr`, complete: true, shows: ["groupBy"] },
];

const CHARTS: Check[] = [
  {
    source: `
      const odd = session.sql(\`SELECT * FROM VALUES
        ('<script>', 1.50, 9007199254740993, TIMESTAMP '2024-03-01 09:00:00'),
        ('__proto__', 2.25, 1, TIMESTAMP '2024-03-01 15:00:00'),
        (NULL, 0.75, NULL, TIMESTAMP '2024-03-01 21:00:00')\`).toDF("a.b", "c[0]", "it's \\\\ \\"", "at");
      tslab.display.svg(await plot(odd, { kind: "bar", x: "a.b", y: "c[0]", color: "a.b" }))`,
    shows: ["<svg", ">&lt;script&gt;<", ">__proto__<", ">NULL<", ">a.b<", ">c[0]<"],
    lacks: ["<script", "NaN", "undefined"],
  },
  {
    source: `await plot(odd, { kind: "line", x: "at", y: odd.columns[2] })`,
    shows: ["mark-line", ">09 PM<", "it's \\ ", "1 row has no value to draw"],
    lacks: ["NaN"],
  },
  {
    source: `await plot(numbers.limit(30), { kind: "scatter", x: "id", y: "odd", color: "id" })`,
    shows: ["mark-symbol", "linearGradient"],
    lacks: ["NaN"],
  },
  {
    source: `await plot(numbers, { kind: "histogram", x: "id", color: "odd" })`,
    shows: ["mark-rect", ">400,000<", ">rows<"],
    lacks: ["NaN"],
  },
  { source: `await plot(odd.limit(0), { kind: "bar", x: "a.b", y: "c[0]" })`, shows: ["<svg"] },
];

export const CHECKS: readonly Check[] = [...DEFINITIONS, ...THREADS, ...TYPES, ...CHARTS];
