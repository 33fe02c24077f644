import fc from "fast-check";
import { Arena } from "../src/arena";
import { compress, expand } from "../src/codecs/codec";

const anyRun = fc
  .tuple(
    fc.uint8Array({ minLength: 1, maxLength: 300, size: "max" }),
    fc.nat(20),
    fc.constantFrom(1, 3, 90, 70_000),
  )
  .map(([bytes, most, size]) =>
    Buffer.alloc(Math.max(size, bytes.length), bytes.subarray(0, most || undefined)),
  );

test.each(["snappy", "lz4", "zstd"] as const)("%s gives back what it was given", (codec) => {
  const property = fc.property(fc.array(anyRun, { minLength: 1, maxLength: 5 }), (runs) => {
    const [arena, bytes] = [new Arena(), Buffer.concat([...runs, runs[0]])];
    const spanOf = (data: Uint8Array) => {
      const at = arena.put(data);
      return { at, end: at + data.length };
    };
    const packed = spanOf(compress(codec, arena, spanOf(bytes)));
    return arena.bytes(expand(codec, arena, packed, bytes.length).at, bytes.length).equals(bytes);
  });
  fc.assert(property);
});

test("an arena keeps what it holds when it has to move", () => {
  const arena = new Arena();
  const at = arena.put(Buffer.from("kept"));
  arena.take(2 ** 26);
  expect(arena.bytes(at, 4).toString()).toBe("kept");
});
