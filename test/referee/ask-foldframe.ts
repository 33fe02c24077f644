import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type * as Foldframe from "foldframe";
import type { Answer, RoundAnswers } from "./answer";
import type { Round } from "./generator";

/** The code of an answer that ended in anything but a `FoldframeError`. */
export const CRASH = "CRASH";

const built = createRequire(__filename)("../../dist/index.cjs") as typeof Foldframe;

/** The answers of the built package, through its public API. */
export function askFoldframe(round: Round): RoundAnswers {
  const session = built.createSession({ timeZone: round.timeZone });
  const folder = mkdtempSync(join(tmpdir(), "referee-"));
  try {
    for (const statement of round.setup) session.sql(statement);
    const file = join(folder, "records.json");
    writeFileSync(file, round.json);
    const answers = round.queries.map(({ sql, show }) => answer(() => session.sql(sql), show));
    return [...answers, answer(() => session.read.json(file), false)];
  } finally {
    session.stop();
    rmSync(folder, { recursive: true });
  }
}

export function answer(makeFrame: () => Foldframe.DataFrame, show: boolean): Answer {
  try {
    const frame = makeFrame();
    const names = frame.columns.map((_, i) => `c${i}`);
    const casts = names.map((name) => `CAST(${name} AS STRING) AS ${name}`);
    const cells = frame.toDF(...names).selectExpr(...casts);
    return {
      names: frame.columns,
      types: frame.schema.fields.map((field) => field.dataType.simpleString()),
      rows: cells.collect().map((row) => Object.values(row) as (string | null)[]),
      shown: show
        ? [frame.showString(), frame.showString(5, 0), frame.showString(2, 20, true)]
        : [],
    };
  } catch (error) {
    if (error instanceof built.FoldframeError) return { error: error.code, message: error.message };
    return { error: CRASH, message: (error as Error).stack ?? String(error) };
  }
}
