// Aggregates of one column and of two, without a class.
import { aggregator, col, createSession, udaf } from "foldframe";

const harmonicMean = udaf(
  aggregator({
    name: "harmonicMean",
    zero: () => ({ n: 0, inverses: 0 }),
    reduce: (b, x: number) => ({ n: b.n + 1, inverses: b.inverses + 1 / x }),
    merge: (a, b) => ({ n: a.n + b.n, inverses: a.inverses + b.inverses }),
    finish: (b) => b.n / b.inverses,
  }),
);

const sumOfProducts = udaf(
  aggregator({
    name: "sumOfProducts",
    zero: () => 0,
    reduce: (total, [price, quantity]: [number, number]) => total + price * quantity,
    merge: (a, b) => a + b,
    finish: (total) => total,
  }),
);

createSession()
  .createDataFrame([
    { price: 1, quantity: 10 },
    { price: 2, quantity: 5 },
    { price: 4, quantity: 3 },
  ])
  .agg(harmonicMean(col("price")), sumOfProducts(col("price"), col("quantity")))
  .show();
