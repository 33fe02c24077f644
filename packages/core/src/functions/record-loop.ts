import { compile, LoopCache, type AnyEncoder } from "../data";

/** Makes a record of each row that is `wanted`, from the decoded values of each field. */
export type RecordLoop = (
  columns: readonly ArrayLike<unknown>[],
  length: number,
  wanted: Uint8Array | null,
) => unknown[];

const loops = new LoopCache<AnyEncoder>();

/**
 * The loop for the records of `encoder`, in which each store sees one name and so is fast. No
 * name may be `__proto__`. Its plain twin is `decodeWith`.
 */
export function recordLoop(encoder: AnyEncoder, names: readonly string[]): RecordLoop {
  return loops.get(encoder, "", () => compileLoop(encoder, names));
}

function compileLoop(encoder: AnyEncoder, names: readonly string[]): RecordLoop {
  const Class = encoder.shape.kind === "record" ? encoder.shape.Class : undefined;
  const body = `return (columns, length, wanted) => {
    ${names.map((_, i) => `const n${i} = names[${i}], c${i} = columns[${i}];`).join("")}
    const records = new Array(length);
    for (let row = 0; row < length; row++) {
      if (wanted !== null && wanted[row] === 0) continue;
      const record = (records[row] = ${Class ? "new Class()" : "{}"});
      ${names.map((_, i) => `record[n${i}] = c${i}[row];`).join("")}
    }
    return records;
  }`;
  return compile<RecordLoop>(body, { names, Class });
}
