import dfd from "danfojs-node";
import { isTable } from "../cases/case";
import { generateTable } from "../data/tables";
import type { Load } from "./engine";

/** Only the questions with 100 groups: danfo.js takes time quadratic in the number of groups. */
export const load: Load = ({ data, rows }) => {
  if (!isTable(data)) return () => undefined;
  const columns = generateTable(data, rows).map(({ name, values }) => [name, Array.from(values)]);
  const x = new dfd.DataFrame(Object.fromEntries(columns));
  const queries: Record<string, () => dfd.DataFrame> = {
    "typed-average-few": () => x.groupby(["id4"]).col(["v3"]).mean(),
    q1: () => x.groupby(["id1"]).col(["v1"]).sum(),
    q4: () => x.groupby(["id4"]).col(["v1", "v2", "v3"]).mean(),
  };
  return ({ name }) =>
    queries[name] &&
    (() => {
      const answer = queries[name]();
      return { chunks: () => [answer.values as unknown[][]] };
    });
};
