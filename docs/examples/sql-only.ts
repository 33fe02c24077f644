// SQL alone: the aggregate comes from a TypeScript module, and the rows from a file.
import { fileURLToPath } from "node:url";
import { createSession } from "foldframe";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));
const session = createSession();

session.sql("CREATE FUNCTION myAverage AS 'MyAverage' USING JAR 'modules/my-average.ts'");
session.sql("SHOW USER FUNCTIONS").show();

session.sql(`
  CREATE TEMPORARY VIEW employees
  USING org.apache.spark.sql.json
  OPTIONS (path "employees.json")
`);
session.sql("SELECT * FROM employees").show();
session.sql("SELECT myAverage(salary) as average_salary FROM employees").show();
