// Twenty workers send 400 requests for six tenants over at most three connections. The server drops
// connections at random. Every request is answered, the cap is never passed, and none stays open.
import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { createInterface } from "node:readline";
import { SharedMap } from "@holdfast/refs";

const MAX_CONNECTIONS = 3;
const DROP_CHANCE = 0.05;

const server = createServer((peer) => {
  createInterface({ input: peer })
    .on("line", (line) =>
      Math.random() < DROP_CHANCE ? peer.destroy() : peer.write(`${line.toUpperCase()}\n`),
    )
    .on("error", () => peer.destroy());
});
await once(server.listen(0, "127.0.0.1"), "listening");
const { port } = server.address() as AddressInfo;

class Dropped extends Error {}

/** Carries any number of requests at once. Replies come in the order of the requests. */
class Connection {
  readonly #closed: Promise<void>;
  readonly #socket: Socket;
  readonly #pending: { resolve(reply: string): void; reject(error: Dropped): void }[] = [];

  constructor(socket: Socket) {
    this.#socket = socket;
    createInterface({ input: socket })
      .on("line", (line) => this.#pending.shift()?.resolve(line))
      .on("error", () => socket.destroy());
    // A write may still fail after the reader has stopped. "close" follows every error.
    socket.on("error", () => {});
    this.#closed = new Promise((resolve) => {
      socket.on("close", () => {
        for (const { reject } of this.#pending.splice(0)) reject(new Dropped());
        resolve();
      });
    });
  }

  async send(request: string): Promise<string> {
    if (!this.#socket.writable) throw new Dropped();
    this.#socket.write(`${request}\n`);
    return new Promise((resolve, reject) => this.#pending.push({ resolve, reject }));
  }

  close(): Promise<void> {
    this.#socket.destroy();
    return this.#closed;
  }
}

const sockets: Socket[] = [];
const openSockets = (): number => sockets.filter((socket) => !socket.closed).length;
let mostOpen = 0;

const pool = new SharedMap({
  max: MAX_CONNECTIONS,
  idleMs: 30_000,
  async create(_tenant: string, { signal }): Promise<Connection> {
    const socket = connect({ port, host: "127.0.0.1", signal, noDelay: true });
    sockets.push(socket);
    mostOpen = Math.max(mostOpen, openSockets());
    await once(socket, "connect");
    return new Connection(socket);
  },
  dispose: (connection) => connection.close(),
});

let retries = 0;

async function request(tenant: string, text: string): Promise<string> {
  for (;;) {
    // The holder is released before the next attempt, since a dead connection counts towards the cap.
    await using holder = await pool.acquire(tenant, { signal: AbortSignal.timeout(60_000) });
    try {
      return await holder.value.send(text);
    } catch (error) {
      if (!(error instanceof Dropped)) throw error;
      // Every user of the connection gets here. Naming the value spares the replacement that one has opened.
      pool.invalidate(tenant, holder.value);
      retries++;
    }
  }
}

let answered = 0;

async function worker(id: number): Promise<void> {
  for (let turn = 0; turn < 20; turn++) {
    const reply = await request(`tenant-${(id + turn) % 6}`, `job ${id}.${turn}`);
    if (reply === `JOB ${id}.${turn}`) answered++;
  }
}

await Promise.all(Array.from({ length: 20 }, (_, id) => worker(id)));
await pool.close({ signal: AbortSignal.timeout(60_000) });
await once(server.close(), "close");

console.log(`answered: ${answered}`);
console.log(`some were retried after a drop: ${retries > 0}`);
console.log(`most open at once: ${mostOpen}`);
console.log(`still open: ${openSockets()}`);
