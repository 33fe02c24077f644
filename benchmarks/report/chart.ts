import type { FamilyRatios } from "./ratios";

const [LEFT, WIDTH, ROW, TOP] = [110, 480, 24, 44];

/** An SVG bar for each family's mean ratio, with a line from its best case to its worst. */
export function ratioChart(families: readonly FamilyRatios[]): string {
  const limit = Math.ceil(Math.max(2, ...families.map(({ worst }) => worst)));
  const x = (ratio: number): string => (LEFT + (ratio / limit) * WIDTH).toFixed(1);
  const bottom = TOP + families.length * ROW;
  const grid = Array.from({ length: limit + 1 }, (_, ratio) => [
    `<line x1="${x(ratio)}" x2="${x(ratio)}" y1="${TOP - 4}" y2="${bottom}" stroke="${ratio === 1 ? "#222" : "#ddd"}"/>`,
    `<text x="${x(ratio)}" y="${bottom + 16}" text-anchor="middle">${ratio === 1 ? "1 (DuckDB)" : ratio}</text>`,
  ]);
  const bars = families.map(({ family, mean, best, worst }, i) => {
    const y = TOP + i * ROW + ROW / 2;
    const length = ((mean / limit) * WIDTH).toFixed(1);
    return [
      `<text x="${LEFT - 8}" y="${y + 4}" text-anchor="end">${family}</text>`,
      `<rect x="${LEFT}" y="${y - 8}" width="${length}" height="16" fill="${mean <= 1 ? "#5b9bd5" : "#e8a35c"}"/>`,
      `<line x1="${x(best)}" x2="${x(worst)}" y1="${y}" y2="${y}" stroke="#222" stroke-width="1.5"/>`,
      `<text x="${LEFT + WIDTH + 44}" y="${y + 4}" text-anchor="end">${mean.toFixed(2)}</text>`,
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${LEFT + WIDTH + 60} ${bottom + 28}" font-family="sans-serif" font-size="13" fill="#222">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    `<text x="12" y="22" font-weight="bold">Time over DuckDB's: geometric mean, and best to worst case. Lower is faster.</text>`,
    ...grid.flat(),
    ...bars.flat(),
    "</svg>\n",
  ].join("\n");
}
