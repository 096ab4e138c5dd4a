/** One group of bars on a scale of its own. */
export interface Panel {
  title: string;
  bars: { name: string; value: number; label: string }[];
}

const BAR_SPAN = 400;
/** Room for the figure after the longest bar. */
const FIGURE_WIDTH = 90;
/** A generous mean, for the 12-pixel font. */
const CHARACTER_WIDTH = 7;
const ROW = 19;

const escapeXml = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** An SVG of horizontal bars, with Holdfast's in colour. */
export function barPlot(caption: string, panels: readonly Panel[]): string {
  const shapes = [`<text x="12" y="22" fill="#57606a">${escapeXml(caption)}</text>`];
  const longestName = Math.max(...panels.flatMap(({ bars }) => bars.map(({ name }) => name.length)));
  const barLeft = 20 + longestName * CHARACTER_WIDTH;
  let y = 28;
  for (const { title, bars } of panels) {
    y += ROW + 6;
    shapes.push(`<text x="12" y="${y}" font-weight="bold">${escapeXml(title)}</text>`);
    const longest = Math.max(...bars.map((bar) => bar.value));
    for (const { name, value, label } of bars) {
      y += ROW;
      const length = Math.max(1, Math.round((value / longest) * BAR_SPAN));
      const fill = /holdfast|TieredCache/i.test(name) ? "#0b7285" : "#adb5bd";
      shapes.push(
        `<text x="${barLeft - 8}" y="${y}" text-anchor="end">${escapeXml(name)}</text>`,
        `<rect x="${barLeft}" y="${y - 11}" width="${length}" height="14" fill="${fill}"/>`,
        `<text x="${barLeft + length + 6}" y="${y}">${escapeXml(label)}</text>`,
      );
    }
  }
  return svgDocument(barLeft + BAR_SPAN + FIGURE_WIDTH, y + 16, shapes);
}

/** A whole SVG file, with the shapes on a white ground. */
export function svgDocument(width: number, height: number, shapes: readonly string[]): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    ...shapes,
    "</svg>\n",
  ].join("\n");
}
