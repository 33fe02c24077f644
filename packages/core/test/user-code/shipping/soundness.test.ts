import { inspect } from "node:util";
import fc from "fast-check";
import { reasonFor, run, shipped } from "./trip";

const FIELDS = `
  list: [[2, 1], [4, 3]], rows: [{ a: [2, 1] }], a: { a: [[1]], n: 1 }, flat: [2, 1],
  map: new Map([[0, [2, 1]], [[1], 5]]), set: new Set([[1]]), typed: Int32Array.of(2, 1),
  first(v) { return v[0]; }`;

/** Ways to get from the value `$` to another. */
const STEPS = `
  $[0] # $[x] # $.a # ($?.a) # $.length # $.at(0) # $.get(0) # $.slice() # $.subarray(0) # $.concat()
  $.find((v) => v) # $.filter((v) => v) # $.map((v) => v) # $.map((v) => v.length) # $.flat()
  $.map((v, i, all) => all) # $.reduce((t) => t) # $.reduce((t, v) => v, 0) # $.toSorted()
  $.keys() # $.values() # $.entries() # $.next().value # $.valueOf() # [...$] # ({ ...$ }) # [$]
  Object.values($) # Object.entries($) # Object.keys($) # Array.from($) # new Map($) # new Set($)
  (0, $) # (x || $) # (x ? 0 : $) # (t = $) # (t = $, t) # (t ??= $) # ([t] = $, t) # ([, t] = $, t)
  ([...t] = $, t) # ({ a: t } = $, t) # ({ ...t } = $, t) # ({ t = $ } = {}, t) # ((v) => v)($)
  this.first($) # ($.forEach((v) => { t = v; }), t) # ($.forEach((v, k) => { t = k; }), t)`;

const ENDINGS = `
  return $ # return String($) # return $.length # return $[0] + 1 # $.pop() # $.reverse() # $.clear()
  $[0] = 9 # $.a = 9 # $[0]++ # delete $[0] # for (const v of $) v.pop() # for (const v of $) return v`;

const oneOf = (text: string) => fc.constantFrom(...text.trim().split(/\s*[#\n]\s*/));

/** Changes all that can be reached from a result, as later code may. */
function spoil(value: any, depth = 0): void {
  if (typeof value !== "object" || value === null || depth > 5) return;
  const parts = Symbol.iterator in value ? [...value] : Object.values(value);
  parts.forEach((part) => spoil(part, depth + 1));
  value.spoilt = true;
}

function outcome(aggregate: any): string {
  try {
    const result = aggregate.merge(0);
    const text = inspect(result, { depth: 9 });
    spoil(result);
    return text;
  } catch {
    return "throws";
  }
}

test("code that travels changes no field, lets none out, and gives the same result", () => {
  const start = oneOf("list # rows # a # flat # map # set # typed");
  let travelled = 0;
  fc.assert(
    fc.property(
      start,
      fc.array(oneOf(STEPS), { maxLength: 3 }),
      oneOf(ENDINGS),
      (field, steps, end) => {
        const body = [...steps, end].reduce(
          (inner, step) => step.replace("$", inner),
          `this.${field}`,
        );
        const original = run(`"use strict"; return { ${FIELDS}, merge(x) { let t; ${body} } }`);
        if (reasonFor(original) !== "it travels") return;
        travelled++;
        const [copy, before] = [shipped(original), inspect(original, { depth: 9 })];
        expect(outcome(copy)).toBe(outcome(original));
        expect(inspect(original, { depth: 9 })).toBe(before);
      },
    ),
    { numRuns: 500 },
  );
  expect(travelled).toBeGreaterThan(50);
});
