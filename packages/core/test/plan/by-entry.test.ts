import { settingsOf } from "../../../../test/support/format-harness";
import { IntegerType, StringType } from "../../src/data/types/constructors";
import { textDictionary } from "../../src/data/vector/dictionary";
import { valuesOf } from "../../src/data/vector/read";
import { selectAll } from "../../src/data/vector/selection";
import { stringVector } from "../../src/data/vector/vector";
import { entryEvaluator } from "../../src/plan/evaluate/by-entry";
import { compileExpression } from "../../src/plan/evaluate/compile-expression";
import { newAttribute } from "../../src/plan/expression";

const input = newAttribute("s", StringType, true);
const expression = {
  kind: "cast",
  input,
  type: IntegerType,
  orNull: false,
  nullable: true,
} as const;

test.each([3, 50])(
  "an answer is computed once for each entry in use of a dictionary of %i",
  (size) => {
    const dictionary = textDictionary(
      Array.from({ length: size }, (_, i) => (i === 0 ? "no number" : `${i}`)),
      true,
    );
    const strings = stringVector(
      Int32Array.of(1, 2, 0, 1, 2, 2),
      dictionary,
      Uint8Array.of(1, 1, 0, 1, 1, 1),
    );
    const settings = settingsOf();
    const byRow = jest.fn(compileExpression(expression, [input], { settings, plain: true }));
    const evaluate = entryEvaluator(expression, [(batch) => batch.columns[0]], byRow, { settings });
    for (let batch = 0; batch < 3; batch++) {
      expect(valuesOf(evaluate(selectAll({ length: 6, columns: [strings] })), IntegerType)).toEqual(
        [1, 2, null, 1, 2, 2],
      );
    }
    expect(byRow.mock.calls.map(([{ length }]) => length)).toEqual([3]);
  },
);
