import { type LoadedKey, StoreLoad } from "./store-load.js";
import type { KeyWatch } from "./watches.js";

/** A load through a store that cannot compare and set. It knows only of the writes of this process. */
export class PlainLoad<V> extends StoreLoad<V> {
  protected async resolve(watches: readonly KeyWatch<V>[]): Promise<void> {
    /** A store that could not be read may hold a newer value, and would make the caller wait again. */
    const unread = new Set<KeyWatch<V>>();
    if (this.load.isRefresh) {
      // A refresh has no need to read the store.
      this.review(watches[0]!, "failed");
    } else {
      await this.inSteps(watches, async (part) => {
        for (const [index, answer] of (await this.read(part)).entries()) {
          if (this.review(part[index]!, answer) && answer === "failed") unread.add(part[index]!);
        }
      });
    }
    if (this.load.hasEnded) return;

    const loaded = await this.callLoader(watches.filter(({ claim }) => claim.state !== "settled"));
    await this.inSteps(loaded, async (part) => {
      const saves = part.map(async (result) => {
        if (!unread.has(result.watch)) await this.#write(result);
        this.keepLoaded(result);
        this.settle(result);
      });
      await Promise.all(saves);
    });
  }

  async #write({ watch, entry }: LoadedKey<V>): Promise<void> {
    const { local, writes, reporter, isClosed } = this.tiers;
    if (!watch.isSure || isClosed || (entry === undefined && !watch.hasOldValue)) return;
    // What a read under way finds is older than this write.
    local.reads.delete(watch.key);
    const writing =
      entry === undefined ? writes.delete(watch.key) : writes.write(writes.prepare(watch.key, entry));
    const reported = writing.catch(reporter.failure);
    // Writes wait for a clear, which may take long, and the caller need not.
    if (!writes.isClearing) await reported;
  }
}
