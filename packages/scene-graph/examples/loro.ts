// Several people edit one tree. Loro's movable tree merges their changes, and each has a Tree that mirrors it, with
// ids and an undo history of its own.
import type { NodeId, Tree, TreeChange, TreeHistory } from "@holdfast/scene-graph";
import type { LoroDoc, LoroEvent, TreeDiffItem, TreeID } from "loro-crdt";

/** Binds an empty tree to an empty document, in both directions. Import the others' updates into `doc` as usual. */
export function bindToLoro(tree: Tree<string>, history: TreeHistory, doc: LoroDoc): void {
  const shared = doc.getTree("nodes");
  const sharedIds = new Map<NodeId | undefined, TreeID>();
  const localIds = new Map<TreeID | undefined, NodeId>();
  let isReceiving = false;

  const sharedNode = (node: NodeId) => shared.getNodeByID(sharedIds.get(node)!)!;
  const sharedValue = (id: TreeID) => shared.getNodeByID(id)!.data.get("value") as string;

  function link(node: NodeId, id: TreeID): void {
    sharedIds.set(node, id);
    localIds.set(id, node);
  }

  function unlink(node: NodeId): void {
    localIds.delete(sharedIds.get(node));
    sharedIds.delete(node);
  }

  function send(change: TreeChange<string>): void {
    // A node that undo brings back is a new one to Loro.
    if (change.type === "add") link(change.node, shared.createNode(sharedIds.get(change.parent)).id);
    const node = sharedNode(change.node);
    if (change.type === "add" || change.type === "set") node.data.set("value", change.value);
    if ((change.type === "add" || change.type === "move") && change.before) {
      node.moveBefore(sharedNode(change.before));
    } else if (change.type === "move") {
      shared.move(node.id, sharedIds.get(change.parent));
    } else if (change.type === "delete") {
      shared.delete(node.id);
      change.nodes.forEach(unlink);
    }
  }

  function receiveShape(item: TreeDiffItem): void {
    const node = localIds.get(item.target)!;
    if (item.action === "delete") {
      for (const each of tree.walk(node)) unlink(each);
      tree.delete(node);
      return;
    }
    const parent = localIds.get(item.parent);
    // Loro counts the siblings without the node that moves.
    const passesItself =
      item.action === "move" && item.oldParent === item.parent && item.oldIndex <= item.index;
    const before = tree.childAt(parent, item.index + Number(passesItself));
    if (item.action === "move") tree.move(node, parent, { before });
    else link(tree.add(sharedValue(item.target), parent, { before }), item.target);
  }

  function receive({ diff, path }: LoroEvent): void {
    if (diff.type === "tree") diff.diff.forEach(receiveShape);
    const id = path.at(-1) as TreeID;
    if (diff.type === "map" && localIds.has(id)) tree.set(localIds.get(id)!, sharedValue(id));
  }

  tree.subscribe((changes) => {
    if (isReceiving) return;
    changes.forEach(send);
    doc.commit();
  });

  shared.subscribe(({ by, events }) => {
    if (by === "local") return;
    isReceiving = true;
    try {
      // Ignored, so that undo reverts only this person's own steps.
      history.ignore(() => tree.transaction(() => events.forEach(receive)));
    } finally {
      isReceiving = false;
    }
  });
}
