import {
  ANY,
  checkArgument,
  checkFunction,
  checkOptions,
  codedError,
  describeValue,
  ITERABLE,
  invalidArgument,
} from "@holdfast/writer/internal";
import type { NodeId } from "./node-id.js";
import { INSERT_RULES, type InsertOptions } from "./options.js";
import { addOutline, type Outline } from "./outline.js";
import { forestOf, type Tree } from "./tree.js";

/** How {@link addRows} reads rows whose fields are not named `id` and `parentId`. */
export interface RowOptions<Row, Id> extends InsertOptions {
  /** A row's id. Ids compare as the keys of a `Map` do. */
  id(row: Row): Id;
  /** The id of a row's parent, or `null` or `undefined` for a row at the top. */
  parentId(row: Row): Id | null | undefined;
}

/** What {@link addRows} reads by default. */
export interface FlatRow {
  /** Ids compare as the keys of a `Map` do. */
  readonly id: unknown;
  /** The id of the parent. It is `null`, `undefined` or missing for a row at the top. */
  readonly parentId?: unknown;
}

const NONE = -1;
const MAX_IDS_SHOWN = 10;

/**
 * Adds flat rows, in any order, each as the value of a node, and returns the nodes by row id. Siblings keep the
 * order of their rows. O(rows).
 *
 * Throws `ERR_DUPLICATE_ID`, `ERR_MISSING_PARENT` or `ERR_CYCLE`, naming the ids, and then adds nothing.
 */
export function addRows<Row, Id>(
  tree: Tree<Row>,
  rows: Iterable<Row>,
  options: RowOptions<Row, Id>,
): Map<Id, NodeId>;
/** Adds rows that have the fields `id` and `parentId`. */
export function addRows<T, Row extends T & FlatRow>(
  tree: Tree<T>,
  rows: Iterable<Row>,
  options?: InsertOptions,
): Map<Row["id"], NodeId>;
export function addRows<Row>(
  tree: Tree<Row>,
  rows: Iterable<Row>,
  options: Partial<RowOptions<Row, unknown>> = {},
): Map<unknown, NodeId> {
  const forest = forestOf(tree);
  checkArgument("rows", rows, ITERABLE);
  checkOptions(options, { ...INSERT_RULES, id: ANY, parentId: ANY });
  const { id = field("id"), parentId = field("parentId") } = options;
  checkFunction("id", id);
  checkFunction("parentId", parentId);

  const values = Array.from(rows);
  const ids = values.map((row) => id(row));
  const parents = parentIndexes(
    ids,
    values.map((row) => parentId(row)),
  );
  const { values: order, parents: orderedParents } = parentsFirst(parents);
  if (order.length < values.length) throw cycleError(ids, parents, new Set(order));
  const outline = { values: order.map((index) => values[index] as Row), parents: orderedParents };
  const nodes = new Array<NodeId>(order.length);
  addOutline(forest, outline, options).forEach((node, position) => {
    nodes[order[position]!] = node;
  });
  return new Map(ids.map((key, index) => [key, nodes[index]!]));
}

function field(name: keyof FlatRow): (row: unknown) => unknown {
  return (row) => (row as FlatRow | null | undefined)?.[name];
}

function parentIndexes(ids: unknown[], parentIds: unknown[]): number[] {
  const indexes = new Map<unknown, number>();
  ids.forEach((id, index) => {
    if (id === undefined || id === null) throw invalidArgument(`The id of row ${index}`, "given", id);
    if (indexes.has(id)) {
      const message = `Rows ${indexes.get(id)} and ${index} both have the id ${describeValue(id)}.`;
      throw codedError("ERR_DUPLICATE_ID", `${message} Give each row its own.`);
    }
    indexes.set(id, index);
  });
  return parentIds.map((parentId, index) => {
    const parent = parentId === undefined || parentId === null ? NONE : indexes.get(parentId);
    if (parent !== undefined) return parent;
    const message = `The row with the id ${describeValue(ids[index])} has the parent ${describeValue(parentId)}`;
    throw codedError(
      "ERR_MISSING_PARENT",
      `${message}, but no row has that id. A row at the top has the parent null.`,
    );
  });
}

/** An outline of row indexes, level by level. It lacks the rows that are in or below a cycle. */
function parentsFirst(parents: number[]): Outline<number> {
  // Shifted by one, so that the rows at the top are the children of entry 0.
  const firstChild = new Int32Array(parents.length + 1).fill(NONE);
  const nextSibling = new Int32Array(parents.length);
  for (let index = parents.length - 1; index >= 0; index--) {
    nextSibling[index] = firstChild[parents[index]! + 1]!;
    firstChild[parents[index]! + 1] = index;
  }
  const outline: Outline<number> = { values: [], parents: [] };
  for (let position = NONE; position < outline.values.length; position++) {
    const parent = position === NONE ? NONE : outline.values[position]!;
    for (let child = firstChild[parent + 1]!; child !== NONE; child = nextSibling[child]!) {
      outline.values.push(child);
      outline.parents.push(position);
    }
  }
  return outline;
}

function cycleError(ids: unknown[], parents: number[], reached: Set<number>): Error {
  let start = parents.findIndex((_, index) => !reached.has(index));
  // That row may only hang below the cycle, so climb until a row repeats.
  for (const climbed = new Set<number>(); !climbed.has(start); start = parents[start]!) climbed.add(start);
  const cycle = [start];
  for (let index = parents[start]!; index !== start; index = parents[index]!) cycle.push(index);
  const shown = cycle.slice(0, MAX_IDS_SHOWN).map((index) => describeValue(ids[index]));
  if (cycle.length > shown.length) shown.push(`… ${cycle.length - shown.length} more`);
  return codedError(
    "ERR_CYCLE",
    `The parents of these rows form a cycle: ${shown.join(" → ")} → ${shown[0]}.`,
  );
}
