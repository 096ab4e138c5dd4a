import { Arena, type ArenaSnapshot } from "@holdfast/arena";
import { checkOptions, FUNCTION, integerFrom, invalidSnapshot } from "@holdfast/writer/internal";
import type { Forest, NodeArena } from "./forest.js";
import type { NodeId } from "./node-id.js";
import { NO_ROW } from "./row.js";

/** A tree as plain data. */
export interface TreeSnapshot<T> {
  /** The version of this format. */
  version: 1;
  /** The values by id, and the ids that later nodes will get. */
  arena: Omit<ArenaSnapshot<unknown>, "entries"> & Record<"entries", [node: NodeId, value?: T][]>;
  /** Every node once: parents before their children, and siblings in order. */
  nodes: NodeId[];
  /** The parent of each of `nodes`, or `null` for a root. */
  parents: (NodeId | null)[];
  /** Which patches may follow. Present only for a tree that has had a `PatchRecorder` or has taken a patch. */
  patches?: {
    /** The `document` of its patches. */
    document: number;
    /** The `sequence` of its latest patch. */
    sequence: number;
    /** The checksum of the last patch of each recorder that had no changes left to take. */
    checksums: number[];
  };
}

/** Options of `Tree.fromJSON` and `SceneGraph.fromJSON`. */
export interface RestoreOptions<T> {
  /** Turns each stored value back into a `T`, or throws to refuse it. Without it, values are taken as they are. */
  revive?: ((stored: unknown, node: NodeId) => T) | undefined;
  /**
   * Refuses, with `ERR_LIMIT` and before anything is allocated, a snapshot of a tree that has had room for more nodes
   * than this. A short snapshot can ask for gigabytes, so set it for files that you do not trust. Default: no limit.
   */
  maxSlots?: number | undefined;
  /** As for a new tree: called for each value that a node lets go of. */
  dispose?(value: T, node: NodeId): void;
  /** As for a new tree: receives what a listener throws. */
  onError?: ((error: unknown) => void) | undefined;
}

export function writeSnapshot<T>(forest: Forest): TreeSnapshot<T> {
  const { links } = forest;
  const nodes: NodeId[] = [];
  const parents: (NodeId | null)[] = [];
  for (let row = links.first(NO_ROW); row !== 0; row = links.following(row, NO_ROW)) {
    nodes.push(forest.nodeAt(row)!);
    parents.push(forest.nodeAt(links.parent(row)) ?? null);
  }
  const arena = forest.arena.toJSON() as unknown as TreeSnapshot<T>["arena"];
  const snapshot: TreeSnapshot<T> = { version: 1, arena, nodes, parents };
  const { version, patches } = forest.checkpoint ?? {};
  if (patches)
    snapshot.patches = { ...patches, checksums: version === forest.version ? [...patches.checksums] : [] };
  return snapshot;
}

/** A field of a snapshot that must be an array, of `length` items if that is given. */
export function listField(snapshot: unknown, name: string, length?: number): unknown[] {
  const list = (snapshot as Record<string, unknown>)[name];
  if (!Array.isArray(list) || list.length !== (length ?? list.length)) {
    throw invalidSnapshot(name, length === undefined ? "an array" : `an array of ${length} items`, list);
  }
  return list;
}

/** Checks what it can of a snapshot before its arena is read, and returns the entries of that arena. */
export function checkSnapshot(snapshot: unknown): unknown[] {
  const { version, arena, patches } = Object(snapshot) as Record<string, unknown>;
  if (version !== 1) throw invalidSnapshot("it", "an object of version 1, as toJSON returns", snapshot);
  if (!arena) throw invalidSnapshot("arena", "an object", arena);
  if (patches !== undefined && !isPatchMark(patches)) {
    throw invalidSnapshot("patches", "an object with a document, a sequence and checksums", patches);
  }
  const entries = listField(arena, "entries");
  const nodes = listField(snapshot, "nodes", entries.length);
  const parents = listField(snapshot, "parents", entries.length);
  // A few bytes can stand for millions of vacant slots. Such an arena is not read until the nodes have passed.
  if ((arena as { runs?: unknown }).runs !== undefined) {
    const numbers = new Map(entries.map((entry, index) => [(entry as unknown[] | null)?.[0], index + 1]));
    checkOrder(nodes, parents, (node) => numbers.get(node) ?? 0, entries.length + 1);
  }
  return entries;
}

/** `numberOf` gives each id in the arena a number from 1 to below `limit`, and anything else 0. */
function checkOrder(
  nodes: unknown[],
  parents: unknown[],
  numberOf: (node: unknown) => number,
  limit: number,
): void {
  const isListed = new Uint8Array(limit);
  for (let index = 0; index < nodes.length; index++) {
    const number = numberOf(nodes[index]);
    if (number === 0 || isListed[number]) {
      throw invalidSnapshot(`nodes[${index}]`, "an id in the arena, listed once", nodes[index]);
    }
    // A parent must come before its child, which rules out cycles.
    if (parents[index] !== null && !isListed[numberOf(parents[index])]) {
      throw invalidSnapshot(`parents[${index}]`, "null or a node listed earlier", parents[index]);
    }
    isListed[number] = 1;
  }
}

function isPatchMark(mark: unknown): boolean {
  const { document, sequence, checksums } = Object(mark) as Record<string, unknown>;
  return Array.isArray(checksums) && [document, sequence, ...checksums].every(Number.isSafeInteger);
}

/**
 * Fills an empty forest from a snapshot that has passed `checkSnapshot`. The forest must be dropped if this throws.
 * Before any row is linked, `reserve` is given one more than the highest.
 */
export function readSnapshot<T>(
  forest: Forest,
  snapshot: unknown,
  options: RestoreOptions<T> | undefined,
  reserve?: (capacity: number) => void,
): void {
  checkOptions(options, { revive: FUNCTION, maxSlots: integerFrom(0) });
  const { arena, nodes, parents, patches } = snapshot as TreeSnapshot<unknown>;
  const revive = options?.revive as ((stored: unknown, node: number) => T) | undefined;
  forest.arena = Arena.fromJSON<unknown>(arena, {
    revive,
    maxSlots: options?.maxSlots,
  }) as unknown as NodeArena;

  let capacity = 1;
  for (const node of nodes) capacity = Math.max(capacity, forest.find(node) + 1);
  checkOrder(nodes, parents, (node) => forest.find(node as NodeId), capacity);
  reserve?.(capacity);
  for (let index = 0; index < nodes.length; index++) {
    forest.link(forest.find(nodes[index]), forest.find(parents[index]), NO_ROW);
  }
  forest.checkpoint = {
    version: forest.version,
    patches: patches && { ...patches, checksums: [...patches.checksums] },
  };
}
