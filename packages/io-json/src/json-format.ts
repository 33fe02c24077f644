import type { Format } from "@foldframe/core/plan";
import { describeBadRecords, narrowText } from "@foldframe/io";
import { surveyTask } from "./infer/survey-task";
import { jsonContent, openJson, type JsonDetails } from "./open";
import { scanJson } from "./scan/scan";
import { jsonWriter } from "./write/json-writer";

/** JSON Lines, arrays of objects, and objects one after another. It writes JSON Lines. */
export const jsonFormat: Format<JsonDetails> = {
  name: "json",
  aliases: ["org.apache.spark.sql.json", "jsonl", "ndjson"],
  extensions: [".json", ".jsonl", ".ndjson", ".geojson"],
  contentOf: jsonContent,
  tasks: [surveyTask],
  open: openJson,
  scan: scanJson,
  narrow: narrowText,
  describeBadRecords,
  writer: jsonWriter,
};
