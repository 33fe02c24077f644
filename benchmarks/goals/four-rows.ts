import { createSession, udaf } from "foldframe";
import { Average } from "../aggregates/legacy";

const session = createSession();
const lines = Object.entries({ Michael: 3000, Andy: 4500, Justin: 3500, Berta: 4000 }).map(
  ([name, salary]) => JSON.stringify({ name, salary }),
);
session.read.json(Buffer.from(lines.join("\n"))).createOrReplaceTempView("employees");
session.udf.register("myAverage", udaf(new Average()));
session.sql("SELECT myAverage(salary) AS average_salary FROM employees").show();
