import type { Format } from "@foldframe/core/plan";
import { describeBadRecords } from "@foldframe/io";
import type { CsvDetails } from "./details";
import { surveyTask } from "./infer/survey-task";
import { openCsv } from "./open";
import { scanCsv } from "./scan/scan";
import { csvWriter } from "./write/csv-writer";

/** Text with a delimiter between its cells. Whatever the options leave open, the file decides. */
export const csvFormat: Format<CsvDetails> = {
  name: "csv",
  aliases: ["com.databricks.spark.csv"],
  extensions: [".csv", ".tsv"],
  tasks: [surveyTask],
  open: openCsv,
  scan: scanCsv,
  describeBadRecords,
  writer: csvWriter,
};
