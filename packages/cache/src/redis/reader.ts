import type { Client } from "./clients/client.js";

/** Keeps one command from holding Redis up for long. */
const MAX_BATCH = 500;

type Texts = readonly (string | null)[];

interface Batch {
  readonly names: string[];
  readonly texts: Promise<Texts>;
  settle(texts: Promise<Texts>): void;
}

/** Reads names. Those that are asked for in one microtask share a command, which costs far more than a name. */
export class BatchReader {
  readonly #client: Client;
  #unsent: Batch | undefined;

  constructor(client: Client) {
    this.#client = client;
  }

  /** The text at a name, or "" if there is none. */
  async read(name: string): Promise<string> {
    if (!this.#client.getMany) return (await this.#readAlone(name)) ?? "";
    this.#unsent ??= this.#newBatch();
    const { names, texts } = this.#unsent;
    const index = names.push(name) - 1;
    if (names.length === MAX_BATCH) this.flush();
    return (await texts)[index] ?? "";
  }

  /** Sends the reads so far. Call it before any other command, which would otherwise overtake them. */
  readonly flush = (): void => {
    const batch = this.#unsent;
    this.#unsent = undefined;
    batch?.settle(this.#send(batch.names));
  };

  #newBatch(): Batch {
    let settle!: Batch["settle"];
    const texts = new Promise<Texts>((resolve) => {
      settle = resolve;
    });
    Promise.resolve().then(this.flush);
    return { names: [], texts, settle };
  }

  async #send(names: readonly string[]): Promise<Texts> {
    return names.length === 1 ? [await this.#readAlone(names[0]!)] : await this.#client.getMany!(names);
  }

  /** As in the scripts, a key of another type reads as the error that says so. In a batch, Redis calls it missing. */
  #readAlone(name: string): Promise<string | null> {
    return this.#client.get(name).catch((error: Partial<Error> | undefined) => {
      if (error?.message?.includes("WRONGTYPE")) return error.message;
      throw error;
    });
  }
}
