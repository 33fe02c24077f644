import { grouped, type Case } from "./case";

const QUERIES = grouped("id1", "typed_average_of_present(v3) AS v", "avg(v3) AS v");

export const FILE_CASES: Case[] = [
  { name: "json-regular", family: "files", data: "regular.jsonl", target: 1, ...QUERIES },
  { name: "json-irregular", family: "files", data: "irregular.jsonl", target: 2, ...QUERIES },
  { name: "csv", family: "files", data: "main.csv", target: 1.5, ...QUERIES },
];
