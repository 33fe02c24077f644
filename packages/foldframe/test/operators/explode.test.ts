import fc from "fast-check";
import { SETUPS } from "./keyed-rows";

describe.each(SETUPS)("explode %s", (_, { session, numRuns, rowsOf }) => {
  const lists = fc.array(fc.option(fc.array(fc.option(fc.string({ maxLength: 1 })))));

  it("gives each element in order, and with outer a row of nulls for none", () => {
    fc.assert(
      fc.property(lists, fc.boolean(), (all, outer) => {
        const rows = all.map((list, id) => [id, list, list && new Map(list.entries())]);
        const schema = "id INT, list ARRAY<STRING>, entries MAP<INT, STRING>";
        session.createDataFrame(rows, schema).createOrReplaceTempView("t");
        const expected = all.flatMap((list, id): unknown[][] =>
          list?.length ? list.map((item, at) => [id, at, item]) : outer ? [[id, null, null]] : [],
        );
        const suffix = outer ? "_outer" : "";
        expect(rowsOf(`SELECT id, posexplode${suffix}(list) FROM t`)).toEqual(expected);
        expect(rowsOf(`SELECT id, explode${suffix}(entries) FROM t`)).toEqual(expected);
      }),
      { numRuns },
    );
  });
});
