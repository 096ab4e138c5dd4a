import { Arena, type ArenaSnapshot } from "@holdfast/arena";
import { invalidSnapshot } from "@holdfast/writer/internal";
import { requireOptions } from "./arguments.js";
import type { Forest } from "./forest.js";
import type { NodeId } from "./node-id.js";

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
}

/** Options of `Tree.fromJSON` and `SceneGraph.fromJSON`. */
export interface RestoreOptions<T> {
  /** Turns each stored value back into a `T`, or throws to refuse it. Without it, values are taken as they are. */
  revive?: ((stored: unknown, node: NodeId) => T) | undefined;
}

export function writeSnapshot<T>(forest: Forest): TreeSnapshot<T> {
  const { links } = forest;
  const nodes: NodeId[] = [];
  const parents: (NodeId | null)[] = [];
  for (let row = links.first(0); row !== 0; row = links.following(row, 0)) {
    nodes.push(forest.nodeAt(row)!);
    parents.push(forest.nodeAt(links.parent(row)) ?? null);
  }
  return { version: 1, arena: forest.arena.toJSON() as unknown as TreeSnapshot<T>["arena"], nodes, parents };
}

/** A field of a snapshot that must be an array, of `length` items if that is given. */
export function listField(snapshot: unknown, name: string, length?: number): unknown[] {
  const list = (snapshot as Record<string, unknown>)[name];
  if (!Array.isArray(list) || list.length !== (length ?? list.length)) {
    throw invalidSnapshot(name, length === undefined ? "an array" : `an array of ${length} items`, list);
  }
  return list;
}

/** Fills an empty forest, which must be dropped if this throws. */
export function readSnapshot<T>(forest: Forest, snapshot: unknown, options?: RestoreOptions<T>): void {
  requireOptions(options);
  const { version, arena } = Object(snapshot) as Record<string, unknown>;
  if (version !== 1) throw invalidSnapshot("it", "an object of version 1, as toJSON returns", snapshot);
  if (!arena) throw invalidSnapshot("arena", "an object", arena);
  const revive = options?.revive as ((stored: unknown, node: number) => T) | undefined;
  forest.arena = Arena.fromJSON<unknown>(arena, { revive });

  const { size, slotCount } = forest.arena;
  const nodes = listField(snapshot, "nodes", size);
  const parents = listField(snapshot, "parents", size);
  forest.scene?.reserve(slotCount + 1);
  // A parent must be linked before its child, which rules out cycles.
  const linked = new Uint8Array(slotCount + 1);
  for (let index = 0; index < size; index++) {
    const row = forest.find(nodes[index] as NodeId);
    const parent = forest.find(parents[index] as NodeId);
    if (row === 0 || linked[row]) {
      throw invalidSnapshot(`nodes[${index}]`, "an id in the arena, listed once", nodes[index]);
    }
    if (parents[index] !== null && !linked[parent]) {
      throw invalidSnapshot(`parents[${index}]`, "null or a node listed earlier", parents[index]);
    }
    linked[row] = 1;
    forest.link(row, parent, 0);
  }
}
