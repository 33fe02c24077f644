import { harnessOf } from "../../foldframe/test/format-harness";
import { jsonFormat } from "../src";

export * from "../../foldframe/test/format-harness";
export const { open, scan, read, write } = harnessOf(jsonFormat);
