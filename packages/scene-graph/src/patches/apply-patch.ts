import { checkOptions, codedError, FUNCTION } from "@holdfast/writer/internal";
import { setCause } from "../editing/cause.js";
import type { Journal } from "../editing/journal.js";
import type { Forest } from "../tree/forest.js";
import type { NodeId } from "../tree/node-id.js";
import { NO_ROW, type Row } from "../tree/row.js";
import type { RestoreOptions } from "../tree/snapshot.js";
import { journalOf, type Tree } from "../tree/tree.js";
import { checkFit } from "./fit.js";
import { type NodePatch, readPatch, type TreePatch } from "./format.js";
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

  journal.asOneStep(() => {
    // Its steps may hold deleted nodes whose slots the patch needs.
    journal.history?.clear();
    deleteNodes(journal, checked, survivors);
    const unplaced = new Set(checked.nodes.filter(({ place }) => place).map(({ node }) => node));
    checked.nodes.forEach((entry, index) => {
      applyEntry(journal, entry, values[index], unplaced);
    });
    journal.commitUnrecorded();
    markApplied(forest, checked);
    setCause(journal.changes, "patch");
  });
}

/** Leaves the slots of the deleted nodes vacant, since new nodes may need them. */
function deleteNodes(journal: Journal, { deleted, spent }: TreePatch, survivors: readonly NodeId[]): void {
  const { forest } = journal;
  const { arena } = forest;
  for (const node of survivors) journal.move(forest.find(node), NO_ROW, NO_ROW);
  for (const node of deleted) if (forest.has(node)) journal.delete(forest.find(node));
  journal.commitUnrecorded();
  for (const node of spent) {
    const slot = arena.slotNamedBy(node);
    if (node <= arena.lastHandleAt(slot)) continue;
    arena.insertAt(node, undefined);
    arena.takeAt(slot);
    for (const reader of journal.readers) reader.spent(node);
  }
}

function applyEntry(journal: Journal, entry: NodePatch, value: unknown, unplaced: Set<NodeId>): void {
  const { forest } = journal;
  const { node, added, place } = entry;
  if (added) forest.arena.insertAt(node, value);
  const row = forest.find(node);
  if (place) {
    const parent = forest.find(place[0]);
    if (!added && forest.contains(row, parent)) moveOutOfTheWay(journal, parent, unplaced);
    const before = place[1] === null ? forest.links.first(parent) : forest.links.next(forest.find(place[1]));
    if (added) {
      forest.link(row, parent, before);
      journal.recordAddition(node, parent, before);
    } else journal.move(row, parent, before);
    unplaced.delete(node);
  }
  if (entry.value && !added) journal.set(row, value);
  if (entry.transform) setTrait(forest, row, "transform", entry.transform);
  if (entry.visible !== undefined) setTrait(forest, row, "visible", [Number(entry.visible)]);
}

/**
 * The new parent still lies below the node that is to go under it. The result has no cycle, so some node between the
 * two has yet to be moved, and can wait among the roots.
 */
function moveOutOfTheWay(journal: Journal, parent: Row, unplaced: ReadonlySet<NodeId>): void {
  const { forest } = journal;
  let row = parent;
  while (!unplaced.has(forest.nodeAt(row)!)) row = forest.links.parent(row);
  journal.move(row, NO_ROW, NO_ROW);
}

/** A `Tree` has no traits, and takes the rest of a scene's patch. */
function setTrait(forest: Forest, row: Row, name: string, state: readonly number[]): void {
  const trait = forest.traits[name];
  if (trait) forest.setTrait(trait, row, state);
}
