import type { Settings } from "../../../base";
import {
  idsOf,
  isPadded,
  onceEach,
  SIDES,
  type Aggregate,
  type Attribute,
  type Bounds,
  type Expression,
  type FileSource,
  type Join,
  type Plan,
} from "../../../plan";
import {
  fileColumn,
  tableColumn,
  unknownColumn,
  valueEstimate,
  type ColumnEstimate,
  type Estimate,
} from "./column-estimate";
import { joinedKey, joinedRows, type KeyEstimate } from "./join-size";
import { filtered, UNKNOWN_SHARE } from "./selectivity";

/** What the files say of one of their columns, if anything. */
export type FileBounds = (source: FileSource, column: number) => Bounds | undefined;

/** Rows for each value of a key whose values have not been counted, and elements in a collection. */
const GUESSED_REPEATS = 4;

const knownBounds = new WeakMap<FileSource, (Bounds | undefined)[]>();

/** Estimates plans from what tables and files already know. It reads no row, and changes no answer. */
export class Estimator {
  readonly of = onceEach<Estimate>((plan) => {
    const { rows, column } = this.estimate(plan);
    const known = new Map<number, ColumnEstimate>();
    return {
      rows: Math.max(1, rows),
      column: (id) => known.get(id) ?? known.set(id, column(id)).get(id)!,
    };
  });

  constructor(
    readonly settings: Settings,
    private readonly fileBounds?: FileBounds,
  ) {}

  /** The values of an expression that reads some of `inputs`. */
  value(expression: Expression, ...inputs: Plan[]): ColumnEstimate {
    const rows = Math.max(1, ...inputs.map((input) => this.of(input).rows));
    return valueEstimate(expression, { rows, column: this.columnsOf(inputs) }, this.settings);
  }

  /** The share of the pairs of rows of `inputs` that pass `condition`. */
  share(condition: Expression | undefined, inputs: readonly Plan[]): number {
    if (condition === undefined) return 1;
    const rows = inputs.reduce(
      (product, input) => Math.min(2 ** 99, product * this.of(input).rows),
      1,
    );
    return filtered({ rows, column: this.columnsOf(inputs) }, condition, this.settings).rows / rows;
  }

  keys({ left, right, keys }: Pick<Join, "left" | "right" | "keys">): KeyEstimate[] {
    return keys.map((key) => [this.value(key.left, left), this.value(key.right, right)]);
  }

  private estimate(plan: Plan): Estimate {
    const by = (
      rows: number,
      column: (at: number, attribute: Attribute) => ColumnEstimate,
    ): Estimate => ({
      rows,
      column(id) {
        const at = plan.output.findIndex((attribute) => attribute.id === id);
        return column(at, plan.output[at]);
      },
    });
    switch (plan.kind) {
      case "table":
        return by(plan.table.length, (at, { type }) => tableColumn(plan.table, at, type));
      case "file":
        return by(plan.source.work, (at, { type }) =>
          fileColumn(plan.source.work, type, this.bounds(plan.source, plan.columns[at])),
        );
      case "range": {
        const ends = [plan.start, plan.start + plan.step * BigInt(plan.count - 1)].map(Number);
        const bounds = {
          least: Math.min(...ends),
          greatest: Math.max(...ends),
          nulls: "none",
        } as const;
        return by(plan.count, (_, { type }) => ({
          ...fileColumn(plan.count, type, bounds),
          guessed: false,
        }));
      }
      case "shared":
        return this.of(plan.plan);
      case "project":
        return by(this.of(plan.input).rows, (at) => this.value(plan.expressions[at], plan.input));
      case "filter":
        return filtered(this.of(plan.input), plan.condition, this.settings);
      case "sort":
      case "hint":
      case "limit":
      case "window":
      case "explode": {
        const given = this.of(plan.input).rows * (plan.kind === "explode" ? GUESSED_REPEATS : 1);
        const rows = Math.min(given, ("limit" in plan ? plan.limit : undefined) ?? Infinity);
        return { rows, column: (id) => within(this.columnsOf([plan.input], rows)(id), rows) };
      }
      case "union": {
        const rows = plan.inputs.reduce((sum, input) => sum + this.of(input).rows, 0);
        const largest = plan.inputs.reduce((a, b) => (this.of(b).rows > this.of(a).rows ? b : a));
        return by(rows, (at) => {
          const column = this.value(largest.output[at], largest);
          return {
            ...column,
            distinct: Math.max(column.distinct, Math.min(rows, plan.inputs.length)),
          };
        });
      }
      case "aggregate": {
        const rows = this.groups(plan);
        return by(rows, (at) =>
          at < plan.keys.length
            ? within(this.value(plan.keys[at], plan.input), rows)
            : unknownColumn(rows),
        );
      }
      case "join":
        return this.join(plan);
    }
  }

  private groups({ input, keys, groupingSets = [[...keys.keys()]] }: Aggregate): number {
    const { rows } = this.of(input);
    const columns = keys.map((key) => this.value(key, input));
    const groupsOf = (set: readonly number[]): number => {
      const most = set.reduce((product, key) => product * columns[key].distinct, 1);
      const isSure = set.length === 1 ? !columns[set[0]].guessed : most < rows;
      return Math.max(1, Math.min(most, isSure ? rows : rows / GUESSED_REPEATS));
    };
    return groupingSets.reduce((sum, set) => sum + groupsOf(set), 0);
  }

  private join(plan: Join): Estimate {
    const { type, left, right } = plan;
    const given = this.columnsOf([left, right]);
    const padded = idsOf(SIDES.flatMap((side) => (isPadded(type, side) ? plan[side].output : [])));
    const sides = (id: number): ColumnEstimate =>
      padded.has(id) ? { ...given(id), nulls: UNKNOWN_SHARE } : given(id);
    if (plan.unique && type === "left") return { rows: this.of(left).rows, column: sides };
    const keys = this.keys(plan);
    const rows = joinedRows(
      type,
      this.of(left).rows,
      this.of(right).rows,
      keys,
      this.share(plan.condition, [left, right]),
    );
    const column = (id: number): ColumnEstimate => {
      const at = plan.keys.findIndex((key) =>
        [key.left, key.right].some((e) => e.kind === "attribute" && e.id === id),
      );
      return at >= 0 && (type === "inner" || type === "semi") ? joinedKey(keys[at]) : sides(id);
    };
    return { rows, column };
  }

  /** Finds a column in one of `inputs`. Of any other, only the number of `rows` is known. */
  private columnsOf(inputs: readonly Plan[], rows = 1): Estimate["column"] {
    return (id) => {
      const owner = inputs.find((input) => input.output.some((column) => column.id === id));
      return owner ? this.of(owner).column(id) : unknownColumn(rows);
    };
  }

  private bounds(source: FileSource, column: number): Bounds | undefined {
    const known = knownBounds.get(source) ?? [];
    knownBounds.set(source, known);
    return (known[column] ??= this.fileBounds?.(source, column));
  }
}

function within(column: ColumnEstimate, rows: number): ColumnEstimate {
  return column.distinct <= rows ? column : { ...column, distinct: Math.max(1, rows) };
}
