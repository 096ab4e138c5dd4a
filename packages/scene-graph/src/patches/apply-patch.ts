import { checkOptions, codedError, FUNCTION } from "@holdfast/writer/internal";
import { setCause } from "../editing/cause.js";
import type { Journal } from "../editing/journal.js";
import type { Forest } from "../tree/forest.js";
import type { NodeId } from "../tree/node-id.js";
import { NO_ROW } from "../tree/row.js";
import type { RestoreOptions } from "../tree/snapshot.js";
import { journalOf, type Tree } from "../tree/tree.js";
import { checkFit } from "./fit.js";
import { type NodePatch, readPatch } from "./format.js";
import { checkSequence, diverged, markApplied } from "./sequence.js";

/**
 * Makes the changes of a `PatchRecorder`'s patch on a copy of its tree, with the same ids, all or nothing. `patch`
 * may be parsed JSON, and is validated. `revive` is as for `fromJSON`. The copy's listeners hear of it as one call,
 * and its history, if it has one, is cleared. It costs what the patch changes.
 *
 * @throws With nothing changed: `ERR_INVALID_PATCH` if the patch is damaged, `ERR_PATCH_REPEATED` if the copy has it
 * already, `ERR_PATCH_OUT_OF_ORDER` if an earlier one is missing, `ERR_PATCH_DIVERGED` if the copy is not the tree that
 * it starts from, `ERR_REENTRANT` in a transaction, `ERR_INVALID_ARGUMENT`, `ERR_INVALID_OPTION`, and what `revive`
 * throws. After the change: what `dispose` throws.
 */
export function applyPatch<T>(
  copy: Tree<T>,
  patch: unknown,
  options?: Pick<RestoreOptions<NoInfer<T>>, "revive">,
): void {
  const journal = journalOf(copy);
  const { forest } = journal;
  checkOptions(options, { revive: FUNCTION });
  if (journal.isInStep) throw codedError("ERR_REENTRANT", "Cannot apply a patch inside a transaction.");
  const revive = options?.revive;
  const checked = readPatch(patch);
  const { version, checkpoint } = forest;
  checkSequence(forest, checked, revive === undefined);
  const survivors = checkFit(forest, checked);
  const values = checked.nodes.map(({ node, value }) =>
    value && revive ? revive(value[0], node) : value?.[0],
  );
  if (forest.version !== version || forest.checkpoint !== checkpoint) {
    throw diverged(checked, "revive has changed the copy");
  }

  // As for any other change, the journal is left out while nothing needs a log.
  const recording = forest.recorder && journal;
  forest.editor.asOneStep(() => {
    // Its steps may hold deleted nodes whose slots the patch needs.
    journal.history?.clear();
    for (const node of survivors) forest.editor.move(forest.find(node), NO_ROW, NO_ROW);
    for (const node of checked.deleted) if (forest.has(node)) forest.editor.delete(forest.find(node));
    // This makes the slots of the deleted nodes vacant.
    recording?.commitUnrecorded();
    spendIds(journal, checked.spent);
    applyNodes(forest, checked.nodes, values, recording);
    recording?.commitUnrecorded();
    markApplied(forest, checked);
    setCause(journal.changes, "patch");
  });
}

function spendIds({ forest: { arena }, readers }: Journal, spent: readonly NodeId[]): void {
  for (const node of spent) {
    const slot = arena.slotNamedBy(node);
    if (node <= arena.lastHandleAt(slot)) continue;
    arena.insertAt(node, undefined);
    arena.takeAt(slot);
    for (const reader of readers) reader.spent(node);
  }
}

function applyNodes(
  forest: Forest,
  nodes: NodePatch[],
  values: unknown[],
  journal: Journal | undefined,
): void {
  const { arena, editor, links, traits } = forest;
  let placeIndexes: Map<NodeId | undefined, number> | undefined;
  for (let index = 0; index < nodes.length; index++) {
    const { node, added, place, value, transform, visible } = nodes[index]!;
    if (added) arena.insertAt(node, values[index]);
    const row = forest.find(node);
    if (place) {
      const parent = forest.find(place[0]);
      if (!added && forest.contains(row, parent)) {
        // The result has no cycle, so some node between the two has yet to be moved. It can wait among the roots.
        placeIndexes ??= new Map(nodes.map((entry, at) => [entry.node, entry.place ? at : -1]));
        let waiting = parent;
        while ((placeIndexes.get(forest.nodeAt(waiting)) ?? -1) < index) waiting = links.parent(waiting);
        editor.move(waiting, NO_ROW, NO_ROW);
      }
      const before = place[1] === null ? links.first(parent) : links.next(forest.find(place[1]));
      if (added) {
        forest.link(row, parent, before);
        journal?.recordAddition(node, parent, before);
      } else editor.move(row, parent, before);
    }
    if (value && !added) editor.set(row, values[index]);
    // A `Tree` has no traits, and takes the rest of a scene's patch.
    if (transform && traits.transform) {
      forest.setTrait(transform.length === 3 ? traits.transform.position! : traits.transform, row, transform);
    }
    if (visible !== undefined && traits.visible) forest.setTrait(traits.visible, row, [Number(visible)]);
  }
}
