import type { Pause } from "../../base";

/** The longest wait. A driver looks at its abort signal and reports progress this often. */
const WAIT_MILLIS = 50;

type WaitAsync = (
  array: Int32Array,
  index: number,
  value: number,
  timeout: number,
) => { value: Promise<unknown> | string };

/** A pause that lasts until `bell` no longer reads `rung`. */
export function bellPause(bell: Int32Array, rung: number): Pause {
  return {
    block: () => void Atomics.wait(bell, 0, rung, WAIT_MILLIS),
    wait() {
      const { waitAsync } = Atomics as unknown as { waitAsync: WaitAsync };
      const { value } = waitAsync(bell, 0, rung, WAIT_MILLIS);
      if (typeof value === "string") return undefined;
      // Unlike `waitAsync`, a timer keeps the process alive.
      return new Promise((resolve) => {
        const timer = setTimeout(resolve, WAIT_MILLIS);
        void value.then(() => (clearTimeout(timer), resolve()));
      });
    },
  };
}
