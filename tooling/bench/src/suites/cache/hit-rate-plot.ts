import { svgDocument } from "../../plot.js";

/** Hit rates in percent for one trace and capacity. */
export interface HitRates {
  name: string;
  adaptive: number;
  lru: number;
  caffeine: number;
  optimal: number;
}

const WIDTH = 760;
const LEFT = 130;
const TOP = 62;
const ROW = 30;
const BAR = 7;
/** The axis, in points above LRU. */
const [LOWEST, HIGHEST] = [-10, 55];

const SERIES = [
  { column: "adaptive", label: "Holdfast adaptive", fill: "#0b7285" },
  { column: "caffeine", label: "Caffeine", fill: "#e8890c" },
  { column: "optimal", label: "optimal (knows the future)", fill: "#ced4da" },
] as const;

const toX = (points: number): number =>
  Math.round(LEFT + ((points - LOWEST) / (HIGHEST - LOWEST)) * (WIDTH - LEFT - 20));

/** An SVG of each policy's gain over LRU. The last row is the mean. */
export function plotHitRates(rows: readonly HitRates[]): string {
  const bottom = TOP + rows.length * ROW;
  const shapes = [`<text x="12" y="22" font-weight="bold">Hit rate, in points above LRU</text>`];
  for (const [index, { label, fill }] of SERIES.entries()) {
    const x = toX(0) + index * 140;
    shapes.push(
      `<rect x="${x}" y="35" width="12" height="12" fill="${fill}"/>`,
      `<text x="${x + 17}" y="45">${label}</text>`,
    );
  }
  for (let points = LOWEST; points <= HIGHEST; points += 10) {
    shapes.push(
      `<path d="M${toX(points)} ${TOP - 4}V${bottom}" stroke="${points ? "#e9ecef" : "#495057"}"/>`,
      `<text x="${toX(points)}" y="${bottom + 16}" text-anchor="middle">${points || "LRU"}</text>`,
    );
  }
  for (const [row, rates] of rows.entries()) {
    const y = TOP + row * ROW;
    const weight = row === rows.length - 1 ? "bold" : "normal";
    shapes.push(
      `<text x="${LEFT - 10}" y="${y + 15}" text-anchor="end" font-weight="${weight}">${rates.name}</text>`,
    );
    for (const [index, { column, fill }] of SERIES.entries()) {
      const [zero, end] = [toX(0), toX(rates[column] - rates.lru)];
      const size = `width="${Math.max(1, Math.abs(end - zero))}" height="${BAR}"`;
      shapes.push(`<rect x="${Math.min(zero, end)}" y="${y + index * BAR}" ${size} fill="${fill}"/>`);
    }
  }
  return svgDocument(WIDTH, bottom + 28, shapes);
}
