import { fromParquet, type Case } from "./case";
import { BUCKET_CASES, EVENT_CASES, EVENT_FILE_CASES } from "./events";
import { FILE_CASES } from "./files";
import { OPERATOR_CASES } from "./operators";
import { QUESTION_CASES } from "./questions";
import { TPCH_CASES } from "./tpch";
import { USER_AGGREGATES } from "./user-aggregates";
import { WAREHOUSE_CASES } from "./warehouse";

export const CASES: readonly Case[] = [
  ...EVENT_CASES,
  ...BUCKET_CASES,
  ...TPCH_CASES,
  ...WAREHOUSE_CASES,
  ...USER_AGGREGATES,
  ...QUESTION_CASES,
  ...OPERATOR_CASES,
  ...EVENT_FILE_CASES,
  ...TPCH_CASES.map(fromParquet),
  ...FILE_CASES,
];
