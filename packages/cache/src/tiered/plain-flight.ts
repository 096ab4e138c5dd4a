import { NO_TAGS, type TrustedValue } from "./entry.js";
import { Flight } from "./flight.js";

/** A flight to a store that cannot compare and set. It knows only of the writes of this process. */
export class PlainFlight<V> extends Flight<V> {
  protected async resolve(keys: readonly string[]): Promise<void> {
    const answers = await Promise.all(this.tiers.read(keys));
    const absent = new Map<string, "missing" | "failed">();
    for (const [index, answer] of answers.entries()) {
      if (typeof answer === "object") this.found.set(keys[index]!, answer.value);
      else absent.set(keys[index]!, answer);
    }
    if (absent.size === 0) return;

    const entries = await this.load([...absent.keys()]);
    const saves = [...entries].map(async ([key, entry]) => {
      // A store that could not be read may hold a newer value, and would make the caller wait again.
      if (absent.get(key) === "missing") await this.#writeIfSure(key, entry);
      this.keepIfTrusted(key, entry);
    });
    await Promise.all(saves);
  }

  protected tagsOf(): readonly string[] {
    return NO_TAGS;
  }

  async #writeIfSure(key: string, entry: TrustedValue<V>): Promise<void> {
    if (!this.watch(key).isSure) return;
    const { local, writes, reporter } = this.tiers;
    // What a read under way finds is older than this write.
    local.reads.delete(key);
    await writes.write(writes.prepare(key, entry)).catch(reporter.failure);
  }
}
