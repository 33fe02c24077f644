// The file holds bytes that the first release wrote. Never write it again: users have such files.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { udaf } from "foldframe";
import { testSession } from "../../../../test/support/session";
import { legacyList, legacyMean, mean } from "../../../udaf/test/laws/correct";

interface Saved {
  /** The call that saved the state. */
  readonly call: string;
  readonly type: string;
  readonly state: string;
  /** The result of merging the state with itself, cast to a string. */
  readonly twice: string;
}

const lines = readFileSync(join(__dirname, "saved-states-v1.jsonl"), "utf8").trim().split("\n");
const session = testSession();
session.udf.register("typed_mean", udaf(mean));
session.udf.register("legacy_mean", legacyMean);
session.udf.register("legacy_list", legacyList);

test.each(lines.map((line) => JSON.parse(line) as Saved))(
  "version 1 of $call is read",
  ({ call, type, state, twice }) => {
    const name = call.slice(0, call.indexOf("_state("));
    const like = /^(typed|legacy)_/.test(name) ? "" : `, CAST(NULL AS ${type})`;
    const query = `SELECT CAST(${name}_merge(s${like}) AS STRING) AS y FROM VALUES (:state), (:state) t(s)`;
    expect(session.sql(query, { state }).first().y).toBe(twice);
  },
);
