export function deepFreeze(value) {
  if (typeof value !== "object" || value === null) return value;
  for (const field of Object.values(value)) deepFreeze(field);
  return Object.freeze(value);
}

/** The zipper after `change` has been applied at every node from `start` on. */
export function everywhere(start, change) {
  let at = start;
  for (let next = start; next; next = at.next()) at = change(next);
  return at;
}

export const nestedArrays = {
  children: (node) => (Array.isArray(node) ? node : undefined),
  withChildren: (node, children) => (Array.isArray(node) ? children : node),
};
