/**
 * Circular doubly linked lists inside an Int32Array. A node is the index of two links: to its older neighbour,
 * then to its newer one. A list is named by its head, a node that lies between its newest and its oldest.
 */

/** Slots below this one hold no entry, so that their nodes can be the heads of lists. */
export const FIRST_SLOT = 3;

/** The node before this one. Given a list, its newest node; the list itself if it is empty. */
export const older = (links: Int32Array, node: number): number => links[node]!;

/** The list's oldest node; the list itself if it is empty. */
export const oldest = (links: Int32Array, list: number): number => links[list | 1]!;

/** Makes a node that is in no list the newest of `list`. */
export const push = (links: Int32Array, list: number, node: number): void => {
  const newest = links[list]!;
  links[node] = newest;
  links[node | 1] = list;
  links[newest | 1] = links[list] = node;
};

export const unlink = (links: Int32Array, node: number): void => {
  const before = links[node]!;
  const after = links[node | 1]!;
  links[before | 1] = after;
  links[after] = before;
};
