import { memoize } from "@holdfast/cache";
import { MultiIndex } from "@holdfast/multi-index";
import type { NodeId } from "@holdfast/scene-graph";
import type { Model } from "./model.js";

/** The name from each word on: `b_LeftHand` is found by "b_l", "left" and "hand". */
function tailsOf(name: string): string[] {
  const wordStarts = name.matchAll(/^.|(?<![\p{L}\p{N}.])[\p{L}\p{N}]|(?<=\p{Ll})\p{Lu}/gu);
  return Array.from(wordStarts, ({ index }) => name.slice(index).toLowerCase());
}

/**
 * Finds the nodes whose name has a word that starts with the query, in any case. No edit renames a node or makes a new
 * id, so the index and the remembered results stay good. They include nodes that are deleted.
 */
export function nameSearch({ scene, nameOf }: Model): (query: string) => ReadonlySet<NodeId> {
  const names = MultiIndex.of<{ node: NodeId }>()
    .ordered("tail", ({ node }) => tailsOf(nameOf(node)), { multi: true })
    .build();
  names.insertAll(Array.from(scene.keys(), (node) => ({ node })));
  const find = (query: string): Set<NodeId> =>
    new Set(query ? Array.from(names.by.tail.prefix(query.toLowerCase()), ({ node }) => node) : []);
  return memoize(find, { max: 100 });
}
