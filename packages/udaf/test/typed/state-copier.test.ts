import { stateCopier } from "../../src/typed/states/state-copier";
import { Zeros } from "../../src/typed/states/zeros";

function afterManyCopies(state: unknown): (state: unknown) => unknown {
  const code: any = { zero: () => 0 };
  const copy = stateCopier(code, new Zeros(code));
  for (let i = 0; i < 200; i++) copy(state);
  return copy;
}

describe("copies of a state", () => {
  it("share no memory, even when a field of plain states later holds an object", () => {
    const copy = afterManyCopies({ n: 1, best: null });
    const state = { n: 2, best: [3] };
    const copied = copy(state) as typeof state;
    state.best.push(4);
    expect(copied).toEqual({ n: 2, best: [3] });
  });

  it("keep fields that are not enumerable", () => {
    const state = Object.defineProperty({ n: 1 }, "hidden", { value: 2 });
    expect(afterManyCopies(state)(state)).toHaveProperty("hidden", 2);
  });
});
