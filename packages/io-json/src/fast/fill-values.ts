import { CELLS, fillColumn, LEVELS, type Annex, type Cells, type ListBuffer } from "@foldframe/io";
import type { Parser } from "../syntax/parser";
import type { JsonKernels } from "./kernels";
import type { Placed } from "./shape-table";

const LETTER_N = 0x6e;

/** Stores values whose syntax is known to be good, column by column. Each method tells whether all fitted. */
export class ValueFiller {
  constructor(
    private readonly annex: Annex,
    private readonly kernels: JsonKernels,
    private readonly parser: Parser,
  ) {}

  /** `cells` has a row for each object, whose members come first there. They lie inside `depth` values. */
  members({ children }: Placed, cells: Cells, depth: number): boolean {
    return children.every(
      (member, i) =>
        !member.store || this.values(member, { ...cells, at: cells.at + 4 * i }, depth),
    );
  }

  private values(shape: Placed, cells: Cells, depth: number): boolean {
    const { form, column } = shape.store!;
    if (cells.rows === 0) return true;
    if (form.kind === "object" || form.kind === "array")
      return this.containers(shape, cells, depth);
    const target = { form, formAt: shape.at, buffer: column! };
    return fillColumn(this.annex, this.kernels, target, cells, (row, at) =>
      this.general(shape, at, row, depth),
    );
  }

  /** Notes the values inside at the next level, and stores those whenever that is full. */
  private containers(
    shape: Placed,
    { at, stride, rows, row: first }: Cells,
    depth: number,
  ): boolean {
    const {
      kernels,
      annex: {
        words,
        space: { bytes },
        cells,
      },
    } = this;
    const { element, column } = shape.store!;
    const [inner, width] = [cells[depth], element ? 1 : shape.children.length];
    const room = depth < LEVELS ? Math.floor(CELLS / Math.max(1, width)) : 0;
    let [row, held] = [0, 0];
    const flush = (): boolean => {
      const pending = { at: inner, stride: width, rows: held, row };
      held = 0;
      return element
        ? this.values(shape.children[0], pending, depth + 1)
        : this.members(shape, pending, depth + 1);
    };
    /** Gives how many rows the value adds inside, or −1. */
    const split = (start: number, isNull: boolean): number => {
      const to = inner + 4 * width * held;
      if (held === room) return -1;
      if (element) return isNull ? 0 : kernels.splitArray(start, shape.at, depth, to, room - held);
      if (!isNull) return kernels.splitObject(start, shape.at, depth, to, width) === 0 ? -1 : 1;
      words.fill(-1, to >> 2, (to >> 2) + width);
      return 1;
    };
    for (let i = 0; i < rows; i++) {
      const start = words[(at >> 2) + i * stride];
      const isNull = start < 0 || bytes[start] === LETTER_N;
      let count = split(start, isNull);
      if (count < 0) {
        if (!flush()) return false;
        count = split(start, isNull);
      }
      if (count >= 0) {
        const next = element ? (column as ListBuffer).push(first + i, count) : first + i;
        if (held === 0) row = next;
        held += count;
        column!.valid[first + i] = isNull ? 0 : 1;
      } else if (!isNull && !this.general(shape, start, first + i, depth)) return false;
    }
    return flush();
  }

  private general({ store }: Placed, at: number, row: number, depth: number): boolean {
    const { parser } = this;
    return parser.parse(parser.space(at), depth) >= 0 && store!.accept(parser.tape, row);
  }
}
