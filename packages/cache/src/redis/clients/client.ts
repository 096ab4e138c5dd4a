/** What the store needs of the user's client, whichever library it is from. */
export interface Client {
  /** What the user's client puts before every key. The names given to the methods include it. */
  readonly keyPrefix: string;
  /** Whether a script may be given only one key. */
  readonly isCluster: boolean;
  /** Reads from the master: a replica may still have what a message has just announced to be gone. */
  get(key: string): Promise<string | null>;
  /** A cluster has none, since the keys of one command would have to share a slot. */
  readonly getMany?: ((keys: readonly string[]) => Promise<(string | null)[]>) | undefined;
  /** Runs a script on the master that has the keys, of which there is at least one. */
  evaluate(script: string, keys: readonly string[], args: readonly string[]): Promise<unknown>;
  /** Only for a cluster: the address of the master to which the client sends a slot's commands. */
  readonly masterOfSlot?: ((slot: number) => string | undefined) | undefined;
  /** The one server, or a cluster's masters. */
  servers(): Promise<Server[]>;
}

export interface Server {
  /** Sends a command that names no key. */
  send(command: string, args: readonly string[]): Promise<unknown>;
  /** A connection of its own to this server, which is not open yet. */
  newSubscriber(): Promise<Subscriber>;
}

/** A connection that never reconnects by itself, so that no gap in it goes unnoticed. It keeps no process alive. */
export interface Subscriber {
  /** Connects, and resolves once the server has confirmed the subscription. `onLost` may be called several times. */
  listen(channel: string, onMessage: (text: string) => void, onLost: (cause: unknown) => void): Promise<void>;
  ping(): Promise<unknown>;
  /** Never throws, in whatever state the connection is. */
  close(): void;
}
