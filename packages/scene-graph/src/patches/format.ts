// A patch as plain data, and the checks that need nothing but the patch.
import { codedError, describeValue } from "@holdfast/writer/internal";
import { isSavedTransform } from "../scene/transforms.js";
import type { NodeId } from "../tree/node-id.js";
import { hashJSON } from "./hash.js";

/** The net change to a tree, as JSON. It has a checksum, so store and send it as it is. */
export interface TreePatch {
  /** The version of this format. */
  version: 1;
  /** A random number that the patches of one document share. */
  document: number;
  /** Greater than that of each earlier patch of the document. */
  sequence: number;
  /** The `sequence` and `checksum` of the patch that this one follows. */
  follows: [sequence: number, checksum: number];
  /** Only where it follows no patch: hashes of a sample of the nodes that it starts from. */
  start?: [shape: number, values: number, transforms: number | null];
  /** What is new about each node. A node comes after its parent and its previous sibling, if those have a `place`. */
  nodes: {
    /** The node. */
    node: NodeId;
    /** It is new or is back, and has a `place` and a `value`. */
    added?: true;
    /** Its parent and its previous sibling, or `null` for none. */
    place?: [parent: NodeId | null, previous: NodeId | null];
    /** Its value. `undefined` is left out, because JSON would turn it into `null`. */
    value?: [value?: unknown];
    /** Its local transform as in a snapshot, or three numbers if only its position is new. */
    transform?: number[];
    /** Its own visibility. */
    visible?: boolean;
  }[];
  /** The nodes that are gone, with what is left of their subtrees. */
  deleted: NodeId[];
  /** Ids that came and went in between, and must not be issued again. */
  spent: NodeId[];
  /** A hash of the other fields. */
  checksum: number;
}

export type NodePatch = TreePatch["nodes"][number];

/** A quaternion that was read from a scene is of unit length to within much less than this. */
const UNIT_TOLERANCE = 1e-9;

export function checksumOf(patch: Omit<TreePatch, "checksum">): number {
  const { document, sequence, follows, start, nodes, deleted, spent } = patch;
  let hash = hashJSON([document, sequence, follows, start, deleted, spent]);
  // Field by field, which is several times as fast as hashing the names of the fields too.
  for (const { node, added, place, value, transform, visible } of nodes) {
    hash = hashJSON(node, hash);
    if (added) hash = hashJSON(1, hash);
    if (place) hash = hashJSON(place, hashJSON(2, hash));
    if (value) hash = hashJSON(value, hashJSON(3, hash));
    if (transform) hash = hashJSON(transform, hashJSON(4, hash));
    if (visible !== undefined) hash = hashJSON(visible, hash);
  }
  return hash;
}

export function damagedPatch(field: string, expected: string, actual: unknown): Error {
  const message = `Cannot read the patch: ${field} must be ${expected}, but got ${describeValue(actual)}.`;
  return codedError("ERR_INVALID_PATCH", message, TypeError);
}

export function readPatch(input: unknown): TreePatch {
  if (typeof input !== "object" || input === null) {
    throw damagedPatch("it", "an object, as take or JSON.parse returns", input);
  }
  const patch = input as TreePatch;
  if (patch.version !== 1) throw damagedPatch("version", "1", patch.version);
  for (const field of ["document", "sequence", "checksum"] as const) {
    if (!Number.isSafeInteger(patch[field])) throw damagedPatch(field, "an integer", patch[field]);
  }
  const { follows, start } = patch;
  if (!isList(follows, 2) || !follows.every(Number.isSafeInteger)) {
    throw damagedPatch("follows", "two integers", follows);
  }
  if (start !== undefined && !isList(start, 3)) throw damagedPatch("start", "three hashes", start);
  for (const field of ["nodes", "deleted", "spent"] as const) {
    if (!Array.isArray(patch[field])) throw damagedPatch(field, "an array", patch[field]);
  }
  for (let index = 0; index < patch.nodes.length; index++) checkNode(patch.nodes[index], index);
  if (!hasItsChecksum(patch)) {
    const message =
      "Cannot read the patch: its checksum does not match. It was damaged or edited after it was taken.";
    throw codedError("ERR_INVALID_PATCH", message, TypeError);
  }
  return patch;
}

function hasItsChecksum(patch: TreePatch): boolean {
  try {
    return checksumOf(patch) === patch.checksum;
  } catch {
    // It contains itself, or is nested more deeply than any value that was taken.
    return false;
  }
}

function checkNode(entry: NodePatch | undefined, index: number): void {
  if (!Number.isSafeInteger(entry?.node))
    throw damagedPatch(`nodes[${index}]`, "an object with a node id", entry);
  const { added, place, value, transform, visible } = entry!;
  if (added !== undefined && added !== true) throw damagedPatch(`nodes[${index}].added`, "true", added);
  if ((added || place !== undefined) && !isList(place, 2)) {
    throw damagedPatch(`nodes[${index}].place`, "a parent and a sibling", place);
  }
  if ((added || value !== undefined) && !(isList(value, 0) || isList(value, 1))) {
    throw damagedPatch(`nodes[${index}].value`, "an array of at most one value", value);
  }
  if (transform !== undefined && !isTransform(transform)) {
    throw damagedPatch(
      `nodes[${index}].transform`,
      "3, 10 or 12 finite numbers, with a unit quaternion",
      transform,
    );
  }
  if (visible !== undefined && typeof visible !== "boolean") {
    throw damagedPatch(`nodes[${index}].visible`, "true or false", visible);
  }
}

function isTransform(transform: number[]): boolean {
  if (isList(transform, 3)) return [...transform].every(Number.isFinite);
  if (!isSavedTransform(transform)) return false;
  if (transform.length === 12) return true;
  return (
    Math.abs(transform[3]! ** 2 + transform[4]! ** 2 + transform[5]! ** 2 + transform[6]! ** 2 - 1) <
    UNIT_TOLERANCE
  );
}

function isList(list: unknown, length: number): boolean {
  return Array.isArray(list) && list.length === length;
}
