/** What an item needs to be in a list. The links are the item's own, so it can be in one list at a time. */
export interface Linked<Item> {
  previous: Item | undefined;
  next: Item | undefined;
}

/** Items in order of arrival. Any of them can leave in O(1). */
export class LinkedList<Item extends Linked<Item>> {
  size = 0;
  first: Item | undefined;
  #last: Item | undefined;

  push(item: Item): void {
    item.previous = this.#last;
    if (this.#last === undefined) this.first = item;
    else this.#last.next = item;
    this.#last = item;
    this.size++;
  }

  /** The item must be in this list. */
  remove(item: Item): void {
    const { previous, next } = item;
    if (previous === undefined) this.first = next;
    else previous.next = next;
    if (next === undefined) this.#last = previous;
    else next.previous = previous;
    item.previous = undefined;
    item.next = undefined;
    this.size--;
  }
}
