export { sqlParser } from "./sql-parser";
export { splitScript, textInPlace, type ScriptStatement } from "./text/split-script";
