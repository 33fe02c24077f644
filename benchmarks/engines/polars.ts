import { isFile } from "../cases/case";
import { dataFile } from "../data/files";
import { generateTable } from "../data/tables";
import { rowsOfColumns, type Load } from "./engine";

export const load: Load = async ({ data, rows, threads }) => {
  if (data === "tpch" || data === "warehouse" || data === "events") return () => undefined;
  process.env.POLARS_MAX_THREADS = String(threads);
  const { default: pl } = await import("nodejs-polars");
  const { col } = pl;
  type Lazy = ReturnType<typeof pl.scanCSV>;
  const path = dataFile(isFile(data) ? data : `${data}.csv`, rows);
  let source = (): Lazy => (path.endsWith(".csv") ? pl.scanCSV(path) : pl.scanJson(path));
  if (!isFile(data)) {
    const types = {
      string: pl.Categorical,
      int: pl.Int32,
      bigint: pl.Int64,
      double: pl.Float64,
      timestamp: pl.Datetime("us"),
    };
    const casts = generateTable(data, 100).map(({ name, type }) => col(name).cast(types[type]));
    const table = source().select(casts).collectSync();
    source = () => table.lazy();
  }
  const [v1, v2, v3] = [col("v1"), col("v2"), col("v3")];
  const by =
    (keys: string, ...values: ReturnType<typeof col>[]) =>
    (): Lazy =>
      source()
        .groupBy(keys.split(" "))
        .agg(...values);
  const queries: Record<string, () => Lazy> = {
    "typed-average-few": by("id4", v3.mean()),
    "typed-average-many": by("id6", v3.mean()),
    "list-typed": by("id6", v3),
    q1: by("id1", v1.sum()),
    q2: by("id1 id2", v1.sum()),
    q3: by("id3", v1.sum(), v3.mean()),
    q4: by("id4", v1.mean(), v2.mean(), v3.mean()),
    q5: by("id6", v1.sum(), v2.sum(), v3.sum()),
    q6: by("id4 id5", v3.median().alias("m"), v3.std().alias("s")),
    q7: by("id3", v1.max().sub(v2.min())),
    q8: () => by("id6", v3.sort(true).head(2))().explode("v3"),
    q9: by("id2 id4", pl.pearsonCorr(v1, v2).pow(2)),
    q10: by("id1 id2 id3 id4 id5 id6", v3.sum(), v1.count()),
    "json-regular": by("id1", v3.mean()),
  };
  return ({ name }) =>
    queries[name] &&
    (() => {
      const answer = queries[name]().collectSync();
      const columns = () => answer.getColumns().map((series) => series.toArray() as unknown[]);
      return { chunks: () => [rowsOfColumns(columns())] };
    });
};
