import { LargeMap } from "../values/large-map";
import { textDictionary, type TextDictionary } from "./dictionary";

/** Numbers distinct JavaScript strings from 0, as a loader meets them. `Recoder` is for vectors. */
export class StringInterner {
  private readonly strings: string[] = [];
  private readonly codes = new LargeMap<string, number>();

  intern(text: string): number {
    return this.codes.get(text) ?? this.add(text);
  }

  private add(text: string): number {
    this.codes.set(text, this.strings.length);
    return this.strings.push(text) - 1;
  }

  dictionary(): TextDictionary {
    return textDictionary(this.strings, true);
  }
}
