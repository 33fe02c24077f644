import { grouped, type Case } from "./case";

/** The ten questions of the H2O group-by benchmark. */
const QUESTIONS = [
  grouped("id1", "sum(v1) AS v1"),
  grouped("id1, id2", "sum(v1) AS v1"),
  grouped("id3", "sum(v1) AS v1, avg(v3) AS v3"),
  grouped("id4", "avg(v1) AS v1, avg(v2) AS v2, avg(v3) AS v3"),
  grouped("id6", "sum(v1) AS v1, sum(v2) AS v2, sum(v3) AS v3"),
  grouped(
    "id4, id5",
    "median(v3) AS m, stddev(v3) AS s",
    "quantile_cont(v3, 0.5) AS m, stddev(v3) AS s",
  ),
  grouped("id3", "max(v1) - min(v2) AS r"),
  grouped("id6", "explode(top_k(v3, 2)) AS v3", "unnest(max(v3, 2)) AS v3"),
  grouped("id2, id4", "pow(corr(v1, v2), 2) AS r2"),
  { ...grouped("id1, id2, id3, id4, id5, id6", "sum(v3) AS v3, count(*) AS n"), sampleBy: 6 },
];

export const QUESTION_CASES: Case[] = (["main", "k10", "k2", "sorted", "nulls"] as const).flatMap(
  (data) =>
    QUESTIONS.map((question, i) => ({
      name: data === "main" ? `q${i + 1}` : `${data}-q${i + 1}`,
      family: data === "main" ? "questions" : data,
      data,
      target: data === "main" ? 2 : undefined,
      ...question,
    })),
);

/** The most that the geometric mean of a family's ratios may be. */
export const FAMILY_TARGETS: Record<string, number> = {
  "events-parquet": 1.5,
  "tpch-parquet": 1.75,
  events: 1.25,
  tpch: 1.5,
  star: 2.5,
  questions: 0.6,
  k10: 1.5,
  k2: 1.5,
  sorted: 1.5,
  nulls: 1.5,
};
