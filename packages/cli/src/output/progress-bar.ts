import type { Progress } from "@foldframe/core/plan";
import { ERASE_LINE } from "../protocol";

/** Work that ends sooner than this, or prints more often, shows no bar. */
const QUIET_MILLIS = 400;
const FRAME_MILLIS = 100;
const MOST_CELLS = 30;

/** One line that is drawn over itself. With no `width` there is no terminal, and it draws nothing. */
export class ProgressBar {
  private readonly started = performance.now();
  private nextFrame = this.started + QUIET_MILLIS;
  private visible = false;

  constructor(
    private readonly width: number | undefined,
    private readonly write: (text: string) => void,
  ) {}

  /** Cheap enough to call for every batch. */
  update(label: string, progress?: () => Progress): void {
    const now = performance.now();
    if (this.width === undefined || now < this.nextFrame) return;
    this.nextFrame = now + FRAME_MILLIS;
    const seconds = `${((now - this.started) / 1000).toFixed(1)} s`;
    const cells = Math.min(MOST_CELLS, this.width - label.length - seconds.length - 10);
    const parts = progress ? [label, gauge(progress().fraction, cells), seconds] : [label, seconds];
    // A line that wraps could not be erased.
    this.write(ERASE_LINE + parts.join("  ").slice(0, this.width - 1));
    this.visible = true;
  }

  /** Makes room for other text. */
  erase(): void {
    if (this.visible) this.write(ERASE_LINE);
    this.visible = false;
    this.nextFrame = performance.now() + QUIET_MILLIS;
  }
}

function gauge(fraction: number, cells: number): string {
  const bar = "█".repeat(Math.max(0, fraction * cells)).padEnd(cells, "░");
  // Reading the input is not all of the work, so it is never 100% while the bar still shows.
  return `${bar} ${String(Math.min(99, Math.floor(fraction * 100))).padStart(2)}%`;
}
