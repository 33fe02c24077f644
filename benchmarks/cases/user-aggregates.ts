import { grouped, type Case } from "./case";

const GROUPINGS = [
  ["few", "id4"],
  ["many", "id6"],
] as const;

/** The arguments of each aggregate in `aggregates/`, and DuckDB's built-in way to its answer. */
const AGGREGATES = [
  ["average", "v3", "avg(v3)"],
  ["harmonic", "v3", "count(v3) / sum(1 / v3)"],
  ["products", "v1, v3", "sum(v1 * v3)"],
  ["variance", "v3", "var_samp(v3)"],
] as const;

const STYLES = [
  ["typed", 1],
  ["legacy", 1.25],
  ["bare", 1],
  ["closure", 3],
] as const;

export const USER_AGGREGATES: Case[] = [
  ...STYLES.flatMap(([style, target]) =>
    AGGREGATES.flatMap(([aggregate, args, builtIn]) =>
      GROUPINGS.map(([groups, key]) => ({
        name: `${style}-${aggregate}-${groups}`,
        family: style,
        data: "main" as const,
        target,
        ...grouped(key, `${style}_${aggregate}(${args}) AS v`, `${builtIn} AS v`),
      })),
    ),
  ),
  ...Object.entries({
    factory: "avg(2 * v3)",
    helper: "max(v3) - min(v3)",
    spread: "avg(v3)",
  }).flatMap(([style, builtIn]) =>
    GROUPINGS.map(([groups, key]) => ({
      name: `plain-${style}-${groups}`,
      family: "plain",
      data: "main" as const,
      target: 1,
      ...grouped(key, `plain_${style}(v3) AS v`, `${builtIn} AS v`),
    })),
  ),
  ...["typed", "legacy"].map((style) => ({
    name: `list-${style}`,
    family: "list",
    data: "main" as const,
    target: 1,
    ...grouped("id6", `${style}_list(v3) AS v`, "list(v3) AS v"),
  })),
  ...["wide", "fraction", "uuid"].map((key) => ({
    name: `keys-${key}`,
    family: "keys",
    data: "keys" as const,
    target: 2,
    ...grouped(key, "typed_average(v3) AS v", "avg(v3) AS v"),
  })),
];
