// Each line in spark-answers/ is what PySpark 4.0.1 answered, in the zone America/Los_Angeles.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { errorOf, testSession } from "../../../../test/support/session";

interface Answer {
  sql: string;
  type?: string;
  /** The value, cast to a string. */
  text?: string | null;
  name?: string;
  error?: string;
}

const folder = join(__dirname, "spark-answers");
const session = testSession({ timeZone: "America/Los_Angeles" });

function answerLike({ sql, name, error }: Answer): Answer {
  const text = () => session.sql(`SELECT CAST((${sql}) AS STRING) AS text`).collect()[0].text;
  if (error !== undefined) return { sql, error: errorOf(text).code };
  const [field] = session.sql(`SELECT ${sql}`).schema.fields;
  return { sql, type: String(field.dataType), text: text() as string, name: name && field.name };
}

test.each(readdirSync(folder))("scalar functions answer as Spark does: %s", (file) => {
  const lines = readFileSync(join(folder, file), "utf8").trim().split("\n");
  const answers = lines.map((line) => JSON.parse(line) as Answer);
  expect(answers.map(answerLike)).toEqual(answers);
});
