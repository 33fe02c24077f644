import { col, type Column, type DataFrame } from "foldframe";
import { errorOf } from "../../../../test/support/session";
import { rowsOf, session } from "./answers";

function repeat<Item>(times: number, first: Item, next: (item: Item, i: number) => Item): Item {
  let item = first;
  for (let i = 1; i <= times; i++) item = next(item, i);
  return item;
}

const id = col("id") as Column<any, any>;
const three: DataFrame<any> = session.range(3);

test("a chain of thousands of ORs runs", () => {
  const any = repeat<any>(2000, id.equalTo(0), (test, i) => test.or(id.equalTo(2 * i)));
  expect(rowsOf(three.filter(any))).toEqual([[0], [2]]);
});

test("a chain of more unions than a plan may be deep runs", () => {
  expect(repeat(1500, three, (all) => all.union(three)).count()).toBe(4503);
});

test("hundreds of steps that each use the last one twice run", () => {
  const frame = repeat(300, three, (last) => last.withColumn("id", id.plus(1).minus(id).plus(id)));
  expect(rowsOf(frame).flat()).toEqual([300, 301, 302]);
});

test("a thousand filters run", () => {
  expect(repeat(1000, three, (last, i) => last.filter(id.plus(i).gt(1))).count()).toBe(2);
});

test.each<[string, () => unknown]>([
  ["too many steps", () => repeat(5000, three, (last) => last.limit(5))],
  ["a frame doubled again and again", () => repeat(60, three, (last) => last.union(last))],
  ["a deep expression", () => three.select(repeat<any>(50_000, id, (sum) => sum.plus(1)))],
  [
    "a condition doubled again and again",
    () => three.filter(repeat<any>(60, col("id").isNull(), (test) => test.or(test))),
  ],
  [
    "aliases that double",
    () =>
      session.sql(
        `SELECT id AS a0 ${repeat(60, "", (s, i) => `${s}, a${i - 1} + a${i - 1} AS a${i}`)} FROM range(1)`,
      ),
  ],
])("%s is refused", (_, build) => {
  expect(errorOf(build).code).toBe("QUERY_TOO_COMPLEX");
});
