/** One group of bars on a scale of its own. */
export interface Panel {
  title: string;
  bars: { name: string; value: number; label: string }[];
}

const WIDTH = 760;
const BAR_LEFT = 270;
const BAR_SPAN = 400;
const ROW = 19;

const escapeXml = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** An SVG of horizontal bars, with Holdfast's in colour. */
export function barPlot(caption: string, panels: readonly Panel[]): string {
  const shapes = [`<text x="12" y="22" fill="#57606a">${escapeXml(caption)}</text>`];
  let y = 28;
  for (const { title, bars } of panels) {
    y += ROW + 6;
    shapes.push(`<text x="12" y="${y}" font-weight="bold">${escapeXml(title)}</text>`);
    const longest = Math.max(...bars.map((bar) => bar.value));
    for (const { name, value, label } of bars) {
      y += ROW;
      const length = Math.max(1, Math.round((value / longest) * BAR_SPAN));
      const fill = /holdfast/i.test(name) ? "#0b7285" : "#adb5bd";
      shapes.push(
        `<text x="${BAR_LEFT - 8}" y="${y}" text-anchor="end">${escapeXml(name)}</text>`,
        `<rect x="${BAR_LEFT}" y="${y - 11}" width="${length}" height="14" fill="${fill}"/>`,
        `<text x="${BAR_LEFT + length + 6}" y="${y}">${escapeXml(label)}</text>`,
      );
    }
  }
  return svgDocument(WIDTH, y + 16, shapes);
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
