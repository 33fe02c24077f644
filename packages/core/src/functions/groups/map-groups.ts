import { describeThrown, describeValue, FoldframeError } from "../../base";
import {
  ArrayType,
  Misfit,
  sliceVector,
  takeVector,
  vectorBuilder,
  type AnyEncoder,
  type Vector,
} from "../../data";
import { gatherAggregate, type Gathered } from "../aggregate/state/gathered";
import type { AggregateFunction } from "../definition";
import { columnInputs, rowInputs } from "../udf-inputs";
import type { UserCode } from "../udf-loop";
import { resultEncoder } from "../udf-results";
import type { Recipe, UserFunction } from "../user-function";
import { rowAggregate } from "./row-aggregate";

export interface GroupFunctionOptions {
  /** The verb, for errors. */
  readonly name: string;
  readonly keyEncoder: AnyEncoder;
  readonly rowEncoder: AnyEncoder;
  /** Of one result. */
  readonly output: AnyEncoder;
  /** The function gives any number of results, and the aggregate an array of them. */
  readonly flattens: boolean;
  /** The function only iterates its rows, so those of a large group can be made as it goes. */
  readonly streams: boolean;
}

/** Objects are made for about this many rows at a time, so that they die young. */
const CHUNK_ROWS = 1024;

/** An aggregate of the key and the row's fields, which calls a user's function once a group. It revives the flavor `groups`. */
export function groupFunction(
  recipe: Recipe<GroupFunctionOptions>,
): UserFunction<AggregateFunction> {
  const { name, keyEncoder, rowEncoder, output, flattens, streams } = recipe.options;
  const code = recipe.code as UserCode;
  return rowAggregate(recipe, groupFunction, ({ args }) => {
    const keys = columnInputs(name, { args: args.slice(0, 1) }, [keyEncoder]);
    const source = rowInputs(name, { args: args.slice(1) }, rowEncoder);
    const type = flattens ? ArrayType(output.dataType, output.nullable) : output.dataType;
    const encode = resultEncoder(output, flattens);

    const finish = ({ offsets, columns: [key, ...fields] }: Gathered): Vector => {
      const count = offsets.length - 1;
      const [keyOf] = keys.read([takeVector(key, offsets.subarray(0, count))], count, null);
      const rowsIn = (start: number, end: number): unknown[] =>
        asArray(
          source.read(
            fields.map((field) => sliceVector(field, start, end)),
            end - start,
            null,
          )[0],
        );
      const results = vectorBuilder(type, count);
      for (let first = 0, next = 0; first < count; first = next) {
        const start = offsets[next++];
        while (next < count && offsets[next + 1] - start <= CHUNK_ROWS) next++;
        const end = offsets[next];
        const made = streams && end - start > CHUNK_ROWS ? undefined : rowsIn(start, end);
        for (let group = first; group < next; group++) {
          const rows =
            made === undefined
              ? streamed(rowsIn, start, end)
              : next - first === 1
                ? made
                : made.slice(offsets[group] - start, offsets[group + 1] - start);
          try {
            results.append(encode(code(keyOf[group], rows)));
          } catch (cause) {
            const why =
              cause instanceof Misfit ? `${cause.about("its result")}.` : describeThrown(cause);
            throw new FoldframeError(
              "FAILED_EXECUTE_UDF",
              `${name} failed for the key ${describeValue(keyOf[group])}: ${why}`,
              { cause },
            );
          }
        }
      }
      return results.finish();
    };
    const binding = {
      inputs: [...keys.types, ...source.types],
      type,
      nullable: output.nullable && !flattens,
    };
    return gatherAggregate(binding, { orderFree: false, keepsNulls: true, finish });
  });
}

function asArray(rows: ArrayLike<unknown>): unknown[] {
  return Array.isArray(rows) ? rows : Array.from(rows);
}

function streamed(
  rowsIn: (start: number, end: number) => unknown[],
  start: number,
  end: number,
): Iterable<unknown> {
  return { [Symbol.iterator]: () => new RowIterator(rowsIn, start, end) };
}

// A generator would cost several times as much for each row.
class RowIterator implements Iterator<unknown> {
  private rows: unknown[] = [];
  private at = 0;

  constructor(
    private readonly rowsIn: (start: number, end: number) => unknown[],
    private start: number,
    private readonly end: number,
  ) {}

  next(): IteratorResult<unknown> {
    if (this.at === this.rows.length && this.start < this.end) this.refill();
    const done = this.at === this.rows.length;
    return { done, value: done ? undefined : this.rows[this.at++] } as IteratorResult<unknown>;
  }

  private refill(): void {
    this.rows = this.rowsIn(this.start, (this.start = Math.min(this.end, this.start + CHUNK_ROWS)));
    this.at = 0;
  }
}
