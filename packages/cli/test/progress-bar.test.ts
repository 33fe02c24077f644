import { ProgressBar } from "../src/output/progress-bar";
import { ERASE_LINE } from "../src/protocol";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function drawn(width: number | undefined, millis: number): string[] {
  const writes: string[] = [];
  const bar = new ProgressBar(width, (text) => writes.push(text));
  jest.advanceTimersByTime(millis);
  bar.update("Running", () => ({ fraction: 0.5 }));
  bar.update("Running", () => ({ fraction: 0.6 }));
  bar.erase();
  return writes;
}

test("long work is drawn once a frame, and erased", () => {
  expect(drawn(32, 1500)).toEqual([`${ERASE_LINE}Running  █████░░░░░ 50%  1.5 s`, ERASE_LINE]);
});

test("a narrow terminal never gets a line that wraps", () => {
  expect(drawn(10, 1500)[0]).toHaveLength(ERASE_LINE.length + 9);
});

test("short work, and work without a terminal, draw nothing", () => {
  expect([...drawn(80, 100), ...drawn(undefined, 1500)]).toEqual([]);
});
