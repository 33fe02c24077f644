import { dispatchCode, matchCode, MAX_LITERAL_BYTES } from "./match-code";
import type { Sample } from "./sample";
import { CLOSING_QUOTE_CODE, scalarCode } from "./scalar-code";
import type { Shape } from "./shape";

// V8 does not optimise a very long function. Members past these bounds take the general parser.
const MAX_MEMBERS = 80;
const MAX_SHAPES = 1000;
const MAX_DEPTH = 16;

const LOCALS = "let c = 0, f = 0, k = 0, m = 0, q = 0, s = 0, w = 0, x = 0, column;";

interface Member {
  readonly name: string;
  readonly shape: Shape;
  readonly sample?: Sample;
  readonly gap?: string;
}

/**
 * The source of a scanner for records of one shape: a function for each object and array in it.
 * Keys may come in any order, but each member first tries the bytes that followed it in the sample,
 * so that a regular file runs straight through. Only numbers enter the source.
 *
 * In the code, `b` and `v` are the window's bytes and view, `p` the position, `r` the row and `host` the
 * `FastScanner`. A function gives the position after its value, or -1 to decline the record.
 */
export class ScannerCode {
  /** By the numbers that the code knows them by. */
  readonly shapes: Shape[] = [];
  readonly depths: number[] = [];
  readonly source: string;
  private readonly functions = [CLOSING_QUOTE_CODE];

  constructor(
    root: Shape,
    sample: Sample | undefined,
    private readonly multiLine: boolean,
  ) {
    this.object(this.number(root, 0), sample);
    this.source = `${this.functions.join("\n")}
      return function scan(host, p, limit, r, rows, needsComma) {
        for (let c = 0; ; ) {
          if ((p = read0(host, p, r)) < 0) return r;
          host.end = p;
          if (++r === rows) return r;
          if (v.getUint8(p) === 44) p++;
          else if (needsComma) return r;
          while ((c = v.getUint8(p)) === 10 || c === 32 || c === 13 || c === 9) p++;
          if (c !== 123 || p >= limit) return r;
        }
      };`;
  }

  private number(shape: Shape, depth: number): number {
    this.depths.push(depth);
    return this.shapes.push(shape) - 1;
  }

  private skipSpace(at: string): string {
    const breaks = this.multiLine ? " || c === 10 || c === 13" : "";
    return `while ((c = v.getUint8(${at})) <= 32 && (c === 32 || c === 9${breaks})) ${at}++;`;
  }

  private object(id: number, sample: Sample | undefined): void {
    const room = Math.max(0, Math.min(MAX_MEMBERS, MAX_SHAPES - this.shapes.length));
    const members = membersOf(this.shapes[id], sample).slice(0, room);
    const jump = ({ gap }: Member, start: string, code: string): string => {
      if (gap === undefined || !this.isUsable(gap, start)) return "";
      return `if (${matchCode(Buffer.from(gap, "latin1"), "p")}) { p = p + ${gap.length} | 0; ${code} }`;
    };
    const cases = members
      .map(({ name }, i) => ({ bytes: Buffer.from(`${JSON.stringify(name)}:`), i }))
      .filter(({ bytes }) => bytes.length <= MAX_LITERAL_BYTES)
      .map(({ bytes, i }) => ({
        bytes,
        code: `p = q + ${bytes.length} | 0; if (v.getUint8(p) === 32) p++; break m${i};`,
      }));
    // Leaving the block `m3` lands on the value of member 3.
    const values = members.map((member, i) => {
      const onward = i + 1 < members.length ? jump(members[i + 1], ",", `break m${i + 1};`) : "";
      return `}\n${this.value(member.shape, member.sample, this.depths[id] + 1)}\n${onward} break next;`;
    });
    this.functions.push(`function read${id}(host, p, r) {
      ${LOCALS}
      for (;;) {
        next: { unusual: { ${members.map((_, i) => `m${members.length - 1 - i}: {`).join(" ")}
          ${members.length > 0 ? jump(members[0], "{", "break m0;") : ""}
          q = p + 1; ${this.skipSpace("q")}
          ${dispatchCode(cases, "q")}
          if (c === 125 && v.getUint8(p) === 123) return q + 1;
          if ((p = host.member(${id}, q, r)) < 0) return -1;
          break next;
          ${values.join("\n")}
        } if ((p = host.value(k, p, r)) < 0) return -1; }
        ${this.skipSpace("p")}
        if (c === 125) return p + 1;
        if (c !== 44) return -1;
      }
    }`);
  }

  private array(id: number, sample: Sample | undefined): void {
    const { element, column } = this.shapes[id];
    this.functions.push(`function read${id}(host, p, row) {
      ${LOCALS}
      p++; ${this.skipSpace("p")}
      if (c === 93) return p + 1;
      for (let r = 0; ; ) {
        ${column ? `r = host.columns[${id}].push(row);` : ""}
        next: { unusual: {
          ${this.value(element!, sample?.element, this.depths[id] + 1)}
          break next;
        } if ((p = host.value(k, p, r)) < 0) return -1; }
        ${this.skipSpace("p")}
        if (c === 93) return p + 1;
        if (c !== 44) return -1;
        p++; ${this.skipSpace("p")}
      }
    }`);
  }

  private value(shape: Shape, sample: Sample | undefined, depth: number): string {
    const id = this.number(shape, depth);
    const { form, column } = shape;
    let read = scalarCode(shape, column !== undefined);
    if ((form === "object" || form === "array") && depth < MAX_DEPTH) {
      this[form](id, sample);
      read = `if (v.getUint8(p) !== ${form === "object" ? 123 : 91}) break unusual;
        if ((p = read${id}(host, p, r)) < 0) return -1;`;
    }
    if (column === undefined) return `k = ${id}; ${read}`;
    // A row that is written already means a key given twice.
    return `k = ${id}; column = host.columns[${id}];
      if (column.valid[r] !== 0) break unusual;
      ${read}
      column.valid[r] = 1;`;
  }

  /** Only the first gap of an object opens with a brace; and the sample may be another file's. */
  private isUsable(gap: string, start: string): boolean {
    const fitsHere = gap.startsWith("{") === (start === "{") && gap.length <= MAX_LITERAL_BYTES;
    return fitsHere && !gap.includes("\0") && (this.multiLine || !/[\r\n]/.test(gap));
  }
}

/** In the sample's order and then by name, so that equal shapes give equal source. */
function membersOf(
  { keys, members = [], ignoresOthers }: Shape,
  sample: Sample | undefined,
): Member[] {
  const unplaced = new Map(members.map((shape, code) => [keys!.text(code), shape]));
  const placed = new Map<string, Member>();
  for (const { name, gap, value } of sample?.members ?? []) {
    const ignored = ignoresOthers ? { form: value.form, accept: () => true } : undefined;
    const shape = unplaced.get(name) ?? ignored;
    if (shape !== undefined && !placed.has(name))
      placed.set(name, { name, shape, sample: value, gap });
    unplaced.delete(name);
  }
  const rest = [...unplaced.keys()].sort().map((name) => ({ name, shape: unplaced.get(name)! }));
  return [...placed.values(), ...rest];
}
