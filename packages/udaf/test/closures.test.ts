import { runInThisContext } from "node:vm";
import { transformSync } from "esbuild";
import { aggregator, udaf } from "foldframe";
import { testSession } from "../../../test/support/session";

const SOURCE = `function scaledSum(rate) {
  return {
    zero: () => 0,
    reduce: (total, value) => total + value * rate,
    merge: (left, right) => left + right,
    finish: (total) => total,
  };
}`;

test.each([1, 2, 7])(
  "a closure keeps its variable on %i threads, plain and minified",
  (threads) => {
    const session = testSession({ threads }, { parallelRows: 1, batchRows: 1 });
    for (const source of [SOURCE, transformSync(SOURCE, { minify: true }).code]) {
      const f = udaf(aggregator<number, number, number>(runInThisContext(`(${source})`)(3)));
      expect(
        session
          .fromColumns({ x: [2, 5] })
          .agg(f("x").alias("total"))
          .first(),
      ).toEqual({ total: 21 });
    }
  },
);
