import { compareValues } from "../values/compare";
import { hashValue } from "../values/hash";
import type { Value } from "../values/value";
import { HashIndex } from "./hash-index";

/** Numbers distinct values of any type from 0. It is the slow, general way to a key's word. */
export class ValueInterner {
  private readonly hashes = new HashIndex(1);
  private readonly byHash: number[][] = [];
  private readonly values: Value[] = [];
  private readonly word = new Int32Array(1);
  private readonly found = new Int32Array(1);

  get bytes(): number {
    return this.values.length * 128;
  }

  intern(value: Value): number {
    const { values, word, found } = this;
    word[0] = hashValue(value);
    this.hashes.assign(word, found, word);
    const codes = (this.byHash[found[0]] ??= []);
    for (const code of codes) if (compareValues(values[code], value) === 0) return code;
    codes.push(values.length);
    return values.push(value) - 1;
  }
}
