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
 * Returns a function that finds the nodes whose name has a word that starts with the query, in any case. Its results
 * follow the scene, and are the same set for as long as no node is added or deleted. No edit renames a node.
 */
export function nameSearch({ scene, nameOf }: Model): (query: string) => ReadonlySet<NodeId> {
  const names = MultiIndex.of<{ node: NodeId; name: string }>()
    .unique("node", ({ node }) => node)
    .ordered("tail", ({ name }) => tailsOf(name), { multi: true })
    .build();
  names.insertAll(Array.from(scene.keys(), (node) => ({ node, name: nameOf(node) })));
  const find = memoize(
    (query: string): Set<NodeId> =>
      new Set(query ? Array.from(names.by.tail.prefix(query.toLowerCase()), ({ node }) => node) : []),
    { max: 100 },
  );
  scene.subscribe((changes) => {
    for (const change of changes) {
      if (change.type === "add") names.insert({ node: change.node, name: change.value.name });
      else if (change.type === "delete") for (const node of change.nodes) names.by.node.delete(node);
    }
  });
  names.subscribe(() => find.clear());
  return find;
}
