/** The most keys, and the most tags, to remember. Memory must stay bounded however long an outage lasts. */
const MAX_NAMES = 10_000;

/**
 * What this process failed to change during an outage, and removes from the store once that is over.
 *
 * A refused `set` is made up for by a removal too. The store's value is known to be out of date, but another
 * process may have a newer one than ours by then.
 */
export class Backlog {
  readonly keys = new Set<string>();
  readonly tags = new Set<string>();
  needsClear = false;

  addKey(key: string): void {
    if (this.keys.size < MAX_NAMES) this.keys.add(key);
  }

  addTag(tag: string): void {
    if (this.tags.size < MAX_NAMES) this.tags.add(tag);
  }

  addClear(): void {
    this.needsClear = true;
  }
}
