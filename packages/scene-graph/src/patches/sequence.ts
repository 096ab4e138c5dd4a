// Which patch a copy can take next, found without comparing whole trees.
//
// Each patch names the checksum of the one before it. A tree remembers the checksum of the last patch that it gave
// or took, and its own version at that moment, and a snapshot carries that checksum. So a copy that has taken patches
// 1 to 3, or was restored from a snapshot made after patch 3, takes only patch 4, and only if its version is the same.
//
// A recorder that has no patch to follow makes up a checksum, which later snapshots carry. A snapshot that is older
// than the recorder has none, so the first patch also describes a sample of the nodes that it starts from.
import { codedError } from "@holdfast/writer/internal";
import type { Forest } from "../tree/forest.js";
import type { Row } from "../tree/row.js";
import type { TreePatch } from "./format.js";
import { hashJSON, throughJSON } from "./hash.js";

/** The most slots in a sample. Stored patches depend on it. */
const SAMPLE_SIZE = 256;

/** What a recorder's next patch follows. */
export type ChainEnd = Pick<TreePatch, "follows" | "start">;

/** Where a new recorder starts: at the last patch that the tree gave or took, if it has not changed since. */
export function beginChain(forest: Forest): ChainEnd {
  const { checkpoint } = forest;
  const known = checkpoint?.patches;
  const checksum = checkpoint?.version === forest.version ? known?.checksums[0] : undefined;
  if (checksum !== undefined && known!.sequence > 0) return { follows: [known!.sequence, checksum] };
  const start = sampleOf(forest);
  const follows: TreePatch["follows"] =
    checksum === undefined ? [known ? known.sequence + 1 : 0, randomId()] : [0, checksum];
  markChainEnd(forest, follows);
  return { follows, start };
}

/** Notes that the tree, as it is now, is at the end of a recorder's patches. It may be at the end of others' too. */
export function markChainEnd(forest: Forest, [sequence, checksum]: TreePatch["follows"]): void {
  const { checkpoint, version } = forest;
  const known = checkpoint?.patches;
  const others = (checkpoint?.version === version && known?.checksums) || [];
  const patches = {
    document: known?.document ?? randomId(),
    sequence: Math.max(sequence, known?.sequence ?? 0),
    checksums: others.includes(checksum) ? others : [...others, checksum],
  };
  forest.checkpoint = { version, patches };
}

export function markApplied(forest: Forest, { document, sequence, checksum }: TreePatch): void {
  forest.checkpoint = { version: forest.version, patches: { document, sequence, checksums: [checksum] } };
}

/** Throws unless `patch` is the next one for this forest. Values that are revived cannot be compared. */
export function checkSequence(forest: Forest, patch: TreePatch, comparesValues: boolean): void {
  const { checkpoint } = forest;
  const [previous, previousChecksum] = patch.follows;
  const isNext = checkpoint?.patches?.checksums.includes(previousChecksum);
  const known = checkpoint?.patches?.document === patch.document ? checkpoint.patches : undefined;
  if (known && !isNext && patch.sequence <= known.sequence) {
    const isRival =
      patch.sequence === known.sequence &&
      known.checksums.length > 0 &&
      !known.checksums.includes(patch.checksum);
    if (isRival)
      throw diverged(patch, "the copy has taken another patch of that number. Patches have one writer");
    throw refusal("ERR_PATCH_REPEATED", patch, `the copy has it already, and is at patch ${known.sequence}`);
  }
  if (checkpoint && checkpoint.version !== forest.version) {
    throw diverged(patch, "the copy has been edited since its snapshot or its last patch");
  }
  if (isNext) return;

  if (known && previous <= known.sequence) {
    if (known.checksums.length > 0) throw diverged(patch, "it follows another patch than the copy's last");
    throw diverged(
      patch,
      "the copy's snapshot has changes that had not been taken. Call take() just before toJSON()",
    );
  }
  if (patch.start && !known?.checksums.length) {
    const [shape, values, transforms] = sampleOf(forest);
    if (shape !== patch.start[0]) throw diverged(patch, "it starts from other nodes than the copy has");
    if (comparesValues && values !== patch.start[1]) throw diverged(patch, "it starts from other values");
    if (transforms !== null && (patch.start[2] ?? transforms) !== transforms) {
      throw diverged(patch, "it starts from other transforms or visibility");
    }
    return;
  }
  if (!known && checkpoint?.patches?.sequence) throw diverged(patch, "it belongs to another document");
  throw refusal(
    "ERR_PATCH_OUT_OF_ORDER",
    patch,
    `it follows patch ${previous}, which the copy has not taken`,
  );
}

export function diverged(patch: TreePatch, reason: string): Error {
  return refusal("ERR_PATCH_DIVERGED", patch, reason);
}

function refusal(code: `ERR_PATCH_${string}`, patch: TreePatch, reason: string): Error {
  return codedError(code, `Cannot apply patch ${patch.sequence}: ${reason}.`);
}

function sampleOf(forest: Forest): NonNullable<TreePatch["start"]> {
  const { arena, links } = forest;
  const { transform, visible } = forest.traits;
  const shape: unknown[] = [arena.size, arena.slotCount];
  const values: number[] = [];
  const traits: number[][] = [];
  for (let slot = 0; slot < arena.slotCount; slot += Math.ceil(arena.slotCount / SAMPLE_SIZE)) {
    const row = (slot + 1) as Row;
    const node = forest.nodeAt(row);
    if (node === undefined) continue;
    shape.push(node, forest.nodeAt(links.parent(row)), forest.nodeAt(links.next(row)));
    values.push(hashOfValue(forest.valueAt(row)));
    if (transform && visible) traits.push(transform.read(row), visible.read(row));
  }
  return [hashJSON(shape), hashJSON(values), transform ? hashJSON(traits) : null];
}

function hashOfValue(value: unknown): number {
  try {
    return hashJSON(throughJSON(value));
  } catch {
    // A value that is no JSON is refused only once a patch has to carry it.
    return 0;
  }
}

function randomId(): number {
  return Math.floor(Math.random() * 2 ** 32);
}
