export { csvFormat } from "./csv-format";
export type { ColumnStyle, CsvDetails, CsvFile } from "./details";
export type { Dialect } from "./dialect";
