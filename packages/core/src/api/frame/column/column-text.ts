import { describeThrown } from "../../../base";
import { Encoders, type DataType } from "../../../data";
import { termText } from "../../../planner";
import type { TermBuilder } from "./term-builder";

/** What a column prints as. It has no frame and so no parser: SQL text is shown as it was given. */
export function columnText(build: TermBuilder): string {
  const written = new Map<DataType, string>();
  try {
    const term = build({
      parseTerm: (text) => ({ kind: "column", path: [text] }),
      parseType: (text) => {
        const standIn: DataType = { kind: "struct", fields: [] };
        written.set(standIn, text);
        return standIn;
      },
      wholeRow: () => ({ encoder: Encoders.string, args: [{ kind: "star", path: [] }] }),
    });
    return `Column<${termText(term, (type) => written.get(type))}>`;
  } catch (error) {
    return `Column<${describeThrown(error)}>`;
  }
}
