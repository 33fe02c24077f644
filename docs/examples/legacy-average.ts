// A legacy aggregate, registered and called from SQL.
import { createSession, udaf } from "foldframe";
import { MyAverage } from "./modules/my-average.js";

const session = createSession();
session.udf.register("myAverage", udaf(new MyAverage()));

const employees = session.read.json(new URL("employees.json", import.meta.url));
employees.createOrReplaceTempView("employees");
employees.show();

session.sql("SELECT myAverage(salary) as average_salary FROM employees").show();
