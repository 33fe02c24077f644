import type { ColumnTerm, StarTerm } from "../../../planner";

const STEP = /(?:`((?:[^`]|``)*)`|([^.`]+))(\.(?!$)|$)/y;

/** Reads `a.b`, `` `a.b` ``, `*` or `t.*`. Text that is no path is taken as one whole name. */
export function nameTerm(text: string): ColumnTerm | StarTerm {
  if (text === "*") return { kind: "star", path: [] };
  if (text.endsWith(".*")) return { kind: "star", path: pathOf(text.slice(0, -2)) };
  return { kind: "column", path: pathOf(text), text };
}

/** The steps of a dotted name, with backticks removed. */
export function pathOf(text: string): string[] {
  const path: string[] = [];
  STEP.lastIndex = 0;
  do {
    const step = STEP.exec(text);
    if (step === null) return [text];
    path.push(step[2] ?? step[1].replaceAll("``", "`"));
  } while (STEP.lastIndex < text.length);
  return path;
}
