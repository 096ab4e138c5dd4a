import { displayWidth, truncate } from "@holdfast/writer";

/** A name is cut to no fewer columns than this. After that, the position has to give way. */
const MIN_NAME_WIDTH = 10;
/** The parts of a line of the tree. The position is the last thing in brackets. */
const LINE = /^(?<branches>(?:[│├└ ][─ ]{2} )*)(?<name>.*)(?<position> \(.*)$/;

/**
 * The lines of a drawn tree, none wider than `columns`. If any is too wide, all are indented by half as much.
 * Then names are cut, and only then positions.
 */
export function fitTree(lines: string[], columns: number): string[] {
  if (lines.every((line) => displayWidth(line) <= columns)) return lines;
  return lines.map((line) => {
    const { branches, name, position } = LINE.exec(line)!.groups as Record<
      "branches" | "name" | "position",
      string
    >;
    const margin = narrowMargin(branches, columns);
    const room = columns - displayWidth(margin) - displayWidth(position);
    return truncate(margin + truncate(name, Math.max(room, MIN_NAME_WIDTH)) + position, columns);
  });
}

/** Two columns a level, or the depth as a number where that would take over half the line. */
function narrowMargin(branches: string, columns: number): string {
  const levels = branches.match(/.{4}/g) ?? [];
  const drawn = levels.map((level) => `${level[0]} `).join("");
  const counted = `[depth ${levels.length}] `;
  return drawn.length > Math.max(columns / 2, counted.length) ? counted : drawn;
}

/** Breaks the long lines of plain ASCII text at spaces. What is carried over keeps the line's indentation. */
export function wrap(text: string, columns: number): string {
  return text.replace(/^( *)(.+)$/gm, (_line, indent: string, words: string) => {
    const room = Math.max(1, columns - indent.length);
    const pieces = words.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S+`, "g")) ?? [];
    return pieces.map((piece) => indent + piece).join("\n");
  });
}
