// A typed aggregator over longs, registered with its input encoder and called from SQL.
import { aggregator, createSession, Encoders, udaf } from "foldframe";

const average = aggregator({
  zero: () => ({ sum: 0, count: 0 }),
  reduce: (b, x: number) => ({ sum: b.sum + x, count: b.count + 1 }),
  merge: (a, b) => ({ sum: a.sum + b.sum, count: a.count + b.count }),
  finish: (b) => b.sum / b.count,
  bufferEncoder: Encoders.product({ sum: Encoders.long, count: Encoders.long }),
  outputEncoder: Encoders.double,
});

const session = createSession();
session.udf.register("myAverage", udaf(average, Encoders.long));
session.read.json(new URL("employees.json", import.meta.url)).createOrReplaceTempView("employees");

session.sql("SELECT myAverage(salary) as average_salary FROM employees").show();
