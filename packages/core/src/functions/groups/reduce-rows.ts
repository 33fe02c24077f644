import { ArrayType, decodeWith, Misfit, type AnyEncoder, type Value } from "../../data";
import { liveAggregate } from "../aggregate/state/live";
import type { AggregateFunction } from "../definition";
import { userCodeFailure } from "../slot-error";
import { rowInputs } from "../udf-inputs";
import type { UserCode } from "../udf-loop";
import { resultEncoder } from "../udf-results";
import type { Recipe, UserFunction } from "../user-function";
import { rowAggregate } from "./row-aggregate";

export interface ReduceOptions {
  readonly name: string;
  readonly rowEncoder: AnyEncoder;
}

/** Combines rows two at a time, into an array of the one that is left, or of none. It revives the flavor `reduce`. */
export function rowReducer(recipe: Recipe<ReduceOptions>): UserFunction<AggregateFunction> {
  const { name, rowEncoder } = recipe.options;
  const code = recipe.code as UserCode;
  return rowAggregate(recipe, rowReducer, (signature) => {
    const source = rowInputs(name, signature, rowEncoder);
    const type = ArrayType(rowEncoder.dataType, rowEncoder.nullable);
    const [encodeRow, decodeRow] = [
      resultEncoder(rowEncoder, false),
      decodeWith(rowEncoder, "row"),
    ];
    const encode = (state: unknown[]): Value => state.map((row) => encodeRow(row));
    const decode = (value: Value): unknown[] => (value as Value[]).map(decodeRow);
    const blame = (slot: number, thrown: unknown): Error =>
      userCodeFailure(
        name,
        "its function",
        slot,
        thrown instanceof Misfit ? new TypeError(`${thrown.about("its result")}.`) : thrown,
      );
    const add = (state: unknown[], row: unknown): void =>
      void (state[0] = state.length === 0 ? row : code(state[0], row));
    return liveAggregate<unknown[]>(
      { inputs: source.types, type, nullable: false },
      {
        storage: { type, encode, decode },
        orderFree: false,
        zero: () => [],
        update(states, slots, args) {
          const [rows] = source.read(args, slots.length, null);
          let i = 0;
          try {
            for (; i < slots.length; i++) add(states[slots[i]], rows[i]);
          } catch (thrown) {
            throw blame(slots[i], thrown);
          }
        },
        merge: (into, from) => (from.forEach((row) => add(into, row)), into),
        copy: (state) => decode(encode(state)),
        finish: encode,
        blame: (_, slot, thrown) => blame(slot, thrown),
      },
    );
  });
}
