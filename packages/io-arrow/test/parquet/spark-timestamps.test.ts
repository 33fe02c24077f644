import * as arrow from "apache-arrow";
import * as parquet from "parquet-wasm/node";

import { Element, File, Pair } from "../../src/parquet/format";
import { i32, structs, structsOf, text } from "../../src/parquet/thrift";
import { cellsOf, errorOf, testSession } from "../support";
import { withFooter } from "./footers";

const session = testSession();

/** An INT96 is stored as twelve fixed bytes are, so only the schema has to be changed. */
function int96File(values: [day: number, nanos: bigint][], sparkVersion: string): Buffer {
  const cells = values.map(([day, nanos]) => {
    const cell = Buffer.alloc(12);
    cell.writeInt32LE(day, cell.writeBigInt64LE(nanos));
    return cell;
  });
  const t = arrow.vectorFromArray([...cells, null], new arrow.FixedSizeBinary(12));
  const stream = arrow.tableToIPC(new arrow.Table({ t }));
  const file = Buffer.from(parquet.writeParquet(parquet.Table.fromIPCStream(stream)));
  return withFooter(file, (footer) => {
    const [root, column] = structsOf(footer[File.schema]);
    footer[File.schema] = structs([
      root,
      { ...column, [Element.type]: i32(3), [Element.size]: undefined },
    ]);
    footer[File.metadata] = structs([
      { [Pair.key]: text("org.apache.spark.version"), [Pair.value]: text(sparkVersion) },
    ]);
  });
}

const FIRST_DAY: [number, bigint] = [1_721_426, 0n];

test("an INT96 is exact, also in years that nanoseconds cannot reach", () => {
  const file = int96File([FIRST_DAY, [5_373_484, 86_399_999_999_000n]], "4.0.1");
  expect(cellsOf(session.read.parquet(file))).toEqual({
    t: ["timestamp", "0001-01-01 00:00:00", "9999-12-31 23:59:59.999999", null],
  });
});

test("only the ancient timestamps of Spark 2 are refused", () => {
  const read = (value: [number, bigint]) =>
    cellsOf(session.read.parquet(int96File([value], "2.4.8")));
  expect(read([2_440_588, 0n]).t[1]).toBe("1970-01-01 00:00:00");
  expect(errorOf(() => read(FIRST_DAY)).code).toMatch(/READ_ANCIENT_DATETIME/);
});

test("a far timestamp whose Julian count wrapped around in Spark is read as Spark reads it", () => {
  const wrapped = BigInt.asIntN(64, 9_089_380_393_200_000_000n + 2_440_588n * 86_400_000_000n);
  const file = int96File(
    [[Number(wrapped / 86_400_000_000n), (wrapped % 86_400_000_000n) * 1000n]],
    "3.4.3",
  );
  expect(cellsOf(session.read.parquet(file)).t[1]).toBe("+290000-12-30 23:00:00");
});
