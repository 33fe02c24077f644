import {
  CELLS,
  IndexReader,
  TABLE_BYTES,
  type Annex,
  type CellIndex,
  type IndexWriter,
} from "@foldframe/io";
import { MAX_DEPTH, MAX_NUMBER_LENGTH, MAX_RECORD_BYTES } from "../limits";
import type { Dialect } from "../read-options";
import type { RecordCursor } from "../records/record-cursor";
import { CLOSE_BRACE, OPEN_BRACE } from "../syntax/ascii";
import { ValueFiller } from "./fill-values";
import { KERNELS, type JsonKernels } from "./kernels";
import type { Shape } from "./shape";
import { placeShapes, tableBytes, type Placed } from "./shape-table";

/** The scanner that kernels are working for. */
let running: FastScanner;
const HOST = {
  accepts: (id: number, at: number, depth: number) => running.accepts(id, at, depth),
  memberNamed: (id: number, at: number) => running.memberNamed(id, at),
};

/**
 * Reads runs of good records with kernels, first finding their members and then reading those column
 * by column. It never judges a record to be bad: whatever it is unsure of, it leaves to the general path.
 */
export class FastScanner {
  private readonly names: readonly string[];
  private cursor!: RecordCursor;
  private annex: Annex | undefined;
  private kernels!: JsonKernels;
  private shapes: readonly Placed[] = [];
  private reader: IndexReader | undefined;
  /** Wanted values are checked as they are read, until one fails: from then on, also before. */
  private isWary = false;
  /** Whether the last run had a value that was not of its form. */
  private wasAsked = false;

  private constructor(
    private readonly root: Shape,
    private readonly stores: Shape | undefined,
  ) {
    this.names = root.members!.map((_, code) => root.keys!.text(code));
  }

  /**
   * `root` checks records. `stores` is its twin that has the columns. Gives nothing for too many
   * fields, or if kernels would not see a limit that the user lowered.
   */
  static create(root: Shape, stores: Shape | undefined, dialect: Dialect): FastScanner | undefined {
    const { maxDepth, maxNumberLength, maxStringLength } = dialect;
    const lowered =
      maxDepth < MAX_DEPTH ||
      maxNumberLength < MAX_NUMBER_LENGTH ||
      maxStringLength < MAX_RECORD_BYTES;
    const fits = root.members!.length <= CELLS / 2 && tableBytes(root) <= TABLE_BYTES / 2;
    return fits && !lowered ? new FastScanner(root, stores) : undefined;
  }

  /**
   * Passes the records from where `cursor.seek` stopped, and gives their count. They are added to
   * `index` if every value is of its form, and so will fit whatever type its column comes to have.
   */
  survey(cursor: RecordCursor, index: IndexWriter): number {
    this.wasAsked = false;
    const rows = this.split(cursor, Infinity);
    if (rows === 0) return 0;
    if (!this.wasAsked) index.add(cursor.text.window, this.kernels, rows, this.names);
    this.pass(rows);
    return rows;
  }

  /** Reads from where `cursor.seek` stopped into the rows from `row` up to `end`, and gives the first row that it did not fill. */
  run(cursor: RecordCursor, index: CellIndex, row: number, end: number): number {
    const members = this.stores!.members!;
    if (cursor !== this.cursor) {
      const wanted = members.flatMap(({ column }, i) =>
        column ? [[this.names[i], i + 1] as const] : [],
      );
      this.reader = new IndexReader(index, wanted, cursor.text.offset);
    }
    const rows = this.split(cursor, end - row);
    if (rows === 0) return row;
    const cells = { at: this.annex!.cells[0] + 4, stride: members.length + 1, rows, row };
    const filler = new ValueFiller(this.annex!, this.kernels, cursor.text.parser);
    if (filler.members(this.shapes.at(-1)!, cells, 1)) return (this.pass(rows), row + rows);
    for (let to = row + rows; to-- > row;) for (const { column } of members) column?.clear(to);
    [this.isWary, this.annex, this.reader] = [true, undefined, undefined];
    return row;
  }

  /** For kernels. */
  accepts(id: number, at: number, depth: number): number {
    const { parser } = this.cursor.text;
    this.wasAsked = true;
    const end = parser.parse(parser.space(at), depth);
    return end >= 0 && this.shapes[id].check.accept(parser.tape, 0) ? end : -1;
  }

  /** For kernels. */
  memberNamed(id: number, at: number): number {
    const [{ parser }, { check, members }] = [this.cursor.text, this.shapes[id]];
    return parser.parse(at, 0) < 0 ? 0 : (members[parser.tape.code(0, check.keys!, false)] ?? 0);
  }

  private split(cursor: RecordCursor, most: number): number {
    const { text } = cursor;
    const { window } = text;
    // A record that the window's end cuts would go to the general path, so stay clear of the end.
    const margin = window.capacity >> 4;
    if (window.end - text.at <= margin) text.slide();
    const annex = window.forKernels();
    if (annex === undefined) return 0;
    if (cursor !== this.cursor || annex !== this.annex) this.bind(cursor, annex);
    if (!window.valid || !cursor.expectsRecord || window.bytes[text.at] !== OPEN_BRACE) return 0;
    const end = Math.min(window.end - (window.atEnd ? 0 : margin), cursor.to - window.base);
    const [limit, width] = [Math.max(0, end), this.names.length];
    const rows = Math.min(most, Math.floor(CELLS / (width + 1)));
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    running = this;
    return (
      this.reader?.split(window, text.at, limit, rows, width + 1) ||
      this.kernels.split(
        text.at,
        this.reader?.resumesAt(window, limit) ?? limit,
        rows,
        this.shapes.at(-1)!.at,
        width,
        annex.cells[0],
        Number(cursor.inArray),
      )
    );
  }

  /** An index may say where the next record starts, and the cursor must see what lies between. */
  private pass(rows: number): void {
    const { words, cells, space } = this.annex!;
    const next = words[(cells[0] >> 2) + rows * (this.names.length + 1)];
    this.cursor.pass(space.bytes.lastIndexOf(CLOSE_BRACE, next - 1) + 1);
  }

  private bind(cursor: RecordCursor, annex: Annex): void {
    this.annex = annex;
    [this.cursor, this.kernels] = [cursor, annex.start(KERNELS, HOST)];
    this.kernels.setLayout(Number(cursor.file.multiLine));
    this.shapes = placeShapes(annex, this.kernels, this.root, this.stores, this.isWary);
  }
}
