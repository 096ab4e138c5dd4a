// Local repairs of a hierarchy. A rotation swaps a child of a branch with a grandchild on the other side, which
// leaves the branch's own box as it is.
import { type BvhCell, type BvhCells, NO_CELL } from "./cells.js";

/**
 * Up to this height a branch takes whatever shape suits its boxes. A taller one is kept balanced, so that boxes
 * that are all alike, or nested in each other, cannot make the tree a chain.
 */
export const FREE_HEIGHT = 48;

/** Improves a branch that has just been fitted. Returns whether it changed. */
export function rotate(cells: BvhCells, branch: BvhCell): boolean {
  return cells.height(branch) < FREE_HEIGHT ? tighten(cells, branch) : balance(cells, branch);
}

/** Makes the rotation that saves the most cost, if any saves some. */
function tighten(cells: BvhCells, branch: BvhCell): boolean {
  let best = NO_CELL;
  let bestSaving = 0;
  for (let side = 0; side < 2; side++) {
    const child = side === 0 ? cells.left(branch) : cells.right(branch);
    if (cells.height(child) === 0) continue;
    const uncle = side === 0 ? cells.right(branch) : cells.left(branch);
    const cost = cells.ownCost(child);
    const costWithLeft = cells.cost(uncle, cells.left(child));
    const costWithRight = cells.cost(uncle, cells.right(child));
    const saving = cost - Math.min(costWithLeft, costWithRight);
    if (saving > bestSaving) {
      bestSaving = saving;
      best = costWithLeft < costWithRight ? cells.right(child) : cells.left(child);
    }
  }
  if (best === 0) return false;
  lift(cells, best);
  cells.fit(branch);
  return true;
}

/** Lifts the tallest grandchild if one side is taller than the other by two or more. */
function balance(cells: BvhCells, branch: BvhCell): boolean {
  const tall = tallerChild(cells, branch);
  if (cells.height(tall) - cells.height(cells.sibling(tall)) < 2) return false;
  lift(cells, tallerChild(cells, tall));
  // The short side has sunk a level, and may have to sink further. This recurses no deeper than the tree is tall.
  if (cells.height(tall) >= FREE_HEIGHT) balance(cells, tall);
  cells.fit(branch);
  return true;
}

function tallerChild(cells: BvhCells, branch: BvhCell): BvhCell {
  const left = cells.left(branch);
  const right = cells.right(branch);
  return cells.height(left) > cells.height(right) ? left : right;
}

/** Swaps a cell with its parent's sibling. */
function lift(cells: BvhCells, cell: BvhCell): void {
  const parent = cells.parent(cell);
  const uncle = cells.sibling(parent);
  cells.replace(cells.parent(parent), uncle, cell);
  cells.replace(parent, cell, uncle);
  cells.fit(parent);
}
