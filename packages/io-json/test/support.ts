import { harnessOf } from "../../../test/support/format-harness";
import { jsonFormat } from "../src";

export * from "../../../test/support/format-harness";
export const { open, scan, read, write } = harnessOf(jsonFormat);
