import { describeValue, warn } from "@foldframe/core/base";
import { describePlace, type TextFile } from "@foldframe/io";
import type { Verdict } from "./infer/column-types";
import type { Tally } from "./infer/tally";

/** Tells the user of a guess that could be wrong, or of something left out. */
export type Warn = (code: string, message: string) => void;

const MAX_MESSAGES = 5;

/** Gathers the warnings of one read, so that there is one of each code, and none if it fails. */
export class Warnings {
  private readonly byCode = new Map<string, (() => string)[]>();

  readonly warn: Warn = (code, message) => this.add(code, () => message);

  /** Finding the line of a cell means reading the file, so only those that are shown are found. */
  addDoubt(name: string, { type, doubt }: Verdict, tally: Tally, files: readonly TextFile[]): void {
    if (doubt === undefined) return;
    const { text, file, offset } = tally.examples.find(({ kinds }) => kinds & doubt.kinds)!;
    this.add("CSV_AMBIGUOUS_COLUMN", () => {
      const cell = `${describeValue(text)} at ${describePlace(files[file], offset)}`;
      const outcome = type.kind === "string" ? ", so the column stays text" : "";
      return `In the column ${describeValue(name)}, ${cell} ${doubt.cause}${outcome}. ${doubt.remedy}`;
    });
  }

  emit(): void {
    for (const [code, messages] of this.byCode) {
      const shown = messages.slice(0, MAX_MESSAGES).map((message) => message());
      const hidden = messages.length - shown.length;
      if (hidden > 0) shown.push(`There are ${hidden} more like these.`);
      warn(code, shown.join("\n"));
    }
  }

  private add(code: string, message: () => string): void {
    if (!this.byCode.has(code)) this.byCode.set(code, []);
    this.byCode.get(code)!.push(message);
  }
}
