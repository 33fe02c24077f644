import type { Case } from "./case";
import { FILE_CASES } from "./files";
import { OPERATOR_CASES } from "./operators";
import { QUESTION_CASES } from "./questions";
import { USER_AGGREGATES } from "./user-aggregates";

export const CASES: readonly Case[] = [
  ...USER_AGGREGATES,
  ...QUESTION_CASES,
  ...OPERATOR_CASES,
  ...FILE_CASES,
];
