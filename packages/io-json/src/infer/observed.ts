import { ByteInterner } from "@foldframe/core/data";

/** The kinds of value that inference tells apart, as bits. Nulls and empty strings are of none. */
export const Seen = {
  BOOLEAN: 1,
  LONG: 2,
  DECIMAL: 4,
  DOUBLE: 8,
  TIMESTAMP: 16,
  STRING: 32,
  OBJECT: 64,
  ARRAY: 128,
  /** With `LONG` or `DECIMAL`: an integer that a double would round. */
  WIDE: 256,
} as const;

export const ANY_NUMBER = Seen.LONG | Seen.DECIMAL | Seen.DOUBLE | Seen.WIDE;

/** `Observed` as plain data. */
export interface Summary {
  readonly seen: number;
  readonly whole: number;
  readonly scale: number;
  readonly names: readonly string[];
  readonly members: readonly Summary[];
  readonly element: Summary | undefined;
}

/** Shared by all the nodes of one tree. */
export interface Tally {
  fields: number;
  /** Rises whenever the tree learns something. */
  version: number;
}

/**
 * All that has been seen at one place in the records. It only grows, and the order of growing does
 * not matter, so the trees of a file's parts add up to the tree of the whole.
 */
export class Observed {
  seen = 0;
  /** The most digits before and after the point of a decimal. */
  whole = 0;
  scale = 0;
  /** Gives a key its position in `members`. */
  keys: ByteInterner | undefined;
  readonly members: Observed[] = [];
  element: Observed | undefined;

  constructor(readonly tally: Tally = { fields: 0, version: 0 }) {}

  /** Whether the type is string already, whatever else may be seen. */
  get isSettled(): boolean {
    const families = this.seen & ANY_NUMBER ? (this.seen & ~ANY_NUMBER) | Seen.LONG : this.seen;
    return families === Seen.STRING || (families & (families - 1)) !== 0;
  }

  covers(seen: number, whole = 0, scale = 0): boolean {
    return (this.seen & seen) === seen && whole <= this.whole && scale <= this.scale;
  }

  note(seen: number, whole = 0, scale = 0): void {
    if (this.covers(seen, whole, scale)) return;
    this.seen |= seen;
    this.whole = Math.max(this.whole, whole);
    this.scale = Math.max(this.scale, scale);
    this.tally.version++;
    if (seen & Seen.OBJECT) this.keys ??= new ByteInterner();
    if (seen & Seen.ARRAY) this.element ??= new Observed(this.tally);
  }

  /** The member whose key has this code in `keys`. */
  member(code: number): Observed {
    if (code === this.members.length) {
      this.members.push(new Observed(this.tally));
      this.tally.fields++;
      this.tally.version++;
    }
    return this.members[code];
  }

  add({ seen, whole, scale, names, members, element }: Summary): void {
    this.note(seen, whole, scale);
    for (let i = 0; i < names.length; i++) {
      this.member(this.keys!.codeOfText(names[i], true)).add(members[i]);
    }
    if (element !== undefined) this.element!.add(element);
  }

  summary(): Summary {
    const { seen, whole, scale, members, keys, element } = this;
    return {
      seen,
      whole,
      scale,
      names: members.map((_, code) => keys!.text(code)),
      members: members.map((member) => member.summary()),
      element: element?.summary(),
    };
  }
}
