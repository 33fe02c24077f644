/** A Markdown table that is also readable as it is. All columns but the first are right-aligned. */
export function markdownTable(
  header: readonly string[],
  rows: readonly (readonly string[])[],
): string {
  const widths = header.map((_, i) =>
    Math.max(3, ...[header, ...rows].map((row) => row[i].length)),
  );
  const line = (row: readonly string[]): string =>
    `| ${row.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join(" | ")} |`;
  const rule = widths.map((width, i) =>
    i === 0 ? "-".repeat(width) : `${"-".repeat(width - 1)}:`,
  );
  return `${[header, rule, ...rows].map(line).join("\n")}\n`;
}

export function millis(time: number | undefined): string {
  return time === undefined ? "" : time.toFixed(time < 10 ? 1 : 0);
}

/** A target, marked if `value` is above it. */
export function atMost(value: number, target: number | undefined): string {
  return target === undefined ? "" : value <= target ? String(target) : `${target}, missed`;
}

/** A target, marked if `value` is below it. */
export function atLeast(value: number, target: number): string {
  return value >= target ? String(target) : `${target}, missed`;
}
