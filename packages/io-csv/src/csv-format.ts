import type { Format } from "@foldframe/core/plan";
import { describeBadRecords, narrowText } from "@foldframe/io";
import type { CsvDetails } from "./details";
import { surveyTask } from "./infer/survey-task";
import { csvContent, openCsv } from "./open";
import { scanCsv } from "./scan/scan";
import { csvWriter } from "./write/csv-writer";

/** Text with a delimiter between its cells. Whatever the options leave open, the file decides. */
export const csvFormat: Format<CsvDetails> = {
  name: "csv",
  aliases: ["com.databricks.spark.csv"],
  extensions: [".csv", ".tsv"],
  contentOf: csvContent,
  tasks: [surveyTask],
  open: openCsv,
  scan: scanCsv,
  narrow: narrowText,
  describeBadRecords,
  writer: csvWriter,
};
