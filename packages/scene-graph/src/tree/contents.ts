import type { Forest } from "./forest.js";
import { NO_ROW } from "./row.js";

/** What a deep comparison of two trees goes by: each node in pre-order, with its id, parent, value and traits. */
export function readContents(forest: Forest): unknown[] {
  const { links } = forest;
  const traits = Object.entries(forest.traits);
  const contents: unknown[] = [];
  for (let row = links.first(NO_ROW); row !== 0; row = links.following(row, NO_ROW)) {
    const parent = forest.nodeAt(links.parent(row));
    const entry: Record<string, unknown> = { node: forest.nodeAt(row), parent, value: forest.valueAt(row) };
    // Adding 0 turns -0 into 0, as JSON does, so that a scene equals its restored snapshot.
    for (const [name, trait] of traits) entry[name] = trait.read(row).map((part) => part + 0);
    contents.push(entry);
  }
  return contents;
}
