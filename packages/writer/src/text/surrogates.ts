/** Whether cutting `text` at `index` could part the two halves of a character. */
export function cutsPair(text: string, index: number): boolean {
  return (text.charCodeAt(index - 1) & 0xfc00) === 0xd800;
}

/** How much of `text` can be encoded now: a last half of a character has to wait for the other half. */
export function completeLength(text: string): number {
  return cutsPair(text, text.length) ? text.length - 1 : text.length;
}
