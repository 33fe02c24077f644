import {
  canCompile,
  compile,
  Encoders,
  fromJsConverter,
  Misfit,
  plainEncoder,
  toJsConverter,
  type AnyEncoder,
} from "@foldframe/core/data";
import { explainMisfit } from "../failures";
import { oneRow } from "../legacy/compiled-cursor";
import type { LegacyCode } from "../legacy/loops";
import { RowLayout, type RowStore } from "../legacy/row-store";
import { plainStruct } from "../legacy/slot-type";
import type { TypedCode } from "../typed/code";
import { slotsOf } from "./legacy-slots";

/** The input of a legacy aggregate as one value: its only argument, or a tuple. Nulls pass. */
export function legacyInput({ inputSchema }: LegacyCode): AnyEncoder {
  const fields = inputSchema.fields.map(({ dataType }) => plainEncoder(dataType, true));
  return fields.length === 1 ? fields[0] : Encoders.tuple(...fields);
}

/** A legacy aggregate in the typed API. What its slots hold stays live, and is never copied. */
export function legacyCode(code: LegacyCode): TypedCode {
  const layout = new RowLayout(code.bufferSchema.fields, "buffer slot");
  const slots = slotsOf(layout);
  const [buffer, other] = [oneRow(layout, true), oneRow(layout, false)];
  const input = oneRow(new RowLayout(code.inputSchema.fields, "input"), false);
  const takesDouble = legacyInput(code).dataType.kind === "double";
  const [fromJs, toJs] = [fromJsConverter(code.dataType), toJsConverter(code.dataType)];
  return {
    zero() {
      layout.types.forEach((_, i) => buffer.store.write(i, null));
      code.initialize(buffer);
      return slots.save(buffer.store, []);
    },
    reduce: canCompile()
      ? compile(
          `return (state, row) => {
            ${slots.loadSource}
            if (${takesDouble} && typeof row === "number" && row === row) input.numbers[0] = row;
            else fill(input.store, row);
            code.update(buffer, input);
            ${slots.saveSource}
            return state;
          };`,
          { code, slots, buffer, input, fill },
        )
      : (state, row) => {
          slots.load(buffer.store, state as unknown[]);
          fill(input.store, row);
          code.update(buffer, input);
          return slots.save(buffer.store, state as unknown[]);
        },
    merge(into, from) {
      slots.load(buffer.store, into as unknown[]);
      slots.load(other.store, from as unknown[]);
      code.merge(buffer, other);
      return slots.save(buffer.store, into as unknown[]);
    },
    finish(state) {
      slots.load(other.store, state as unknown[]);
      try {
        return toJs(fromJs(plainStruct(code.evaluate(other))));
      } catch (thrown) {
        throw explainMisfit(thrown, "INVALID_RESULT", "the result", "It must match dataType.");
      }
    },
    bufferEncoder: slots.encoder,
    outputEncoder: plainEncoder(code.dataType, true),
  };
}

function fill(store: RowStore, row: unknown): void {
  const { adopters } = store.layout;
  try {
    if (adopters.length === 1) return store.write(0, adopters[0](row, undefined));
    if (!Array.isArray(row) || row.length !== adopters.length) {
      throw Misfit.of(row, `an array of ${adopters.length} values`);
    }
    for (let i = 0; i < adopters.length; i++) store.write(i, adopters[i](row[i], undefined));
  } catch (thrown) {
    throw explainMisfit(thrown, "DATATYPE_MISMATCH", "the input", "It must match inputSchema.");
  }
}
