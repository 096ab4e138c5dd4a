import type { TimeBenchmark, Trial } from "../../suite.js";

const TURNS = 100_000;
const WAITERS = 50_000;

/** How a library takes its exclusive lock and gives it back. */
interface Lock<Ticket> {
  take(): Promise<Ticket>;
  giveBack(ticket: Ticket): void;
}

async function holdfast(signal?: AbortSignal): Promise<Lock<{ release(): void }>> {
  const lock = new (await import("@holdfast/refs")).RwLock();
  const options = signal && { signal };
  return { take: () => lock.write(options), giveBack: (guard) => guard.release() };
}

async function asyncMutex(): Promise<Lock<() => void>> {
  const mutex = new (await import("async-mutex")).Mutex();
  return { take: () => mutex.acquire(), giveBack: (release) => release() };
}

function uncontended<Ticket>(lock: Lock<Ticket>): Trial {
  let turns = 0;
  return {
    async run() {
      for (turns = 0; turns < TURNS; turns++) lock.giveBack(await lock.take());
    },
    result: () => turns,
  };
}

function queued<Ticket>(lock: Lock<Ticket>, waiters: number): Trial {
  let servedInOrder = 0;
  return {
    async run() {
      servedInOrder = 0;
      const first = await lock.take();
      const turns = Array.from({ length: waiters }, async (_, place) => {
        const ticket = await lock.take();
        if (place === servedInOrder) servedInOrder++;
        lock.giveBack(ticket);
      });
      lock.giveBack(first);
      await Promise.all(turns);
    },
    result: () => ({ allServedInOrder: servedInOrder === waiters }),
  };
}

export const lockBenchmarks: TimeBenchmark[] = [
  {
    kind: "time",
    name: "Lock, uncontended",
    method: "Awaits the exclusive lock and releases it: `RwLock.write` beside async-mutex's `Mutex.acquire`.",
    operations: TURNS,
    contenders: {
      "holdfast RwLock": async () => uncontended(await holdfast()),
      "async-mutex": async () => uncontended(await asyncMutex()),
    },
    targets: [{ of: "holdfast RwLock", against: ["async-mutex"], speedup: 2 }],
  },
  {
    kind: "time",
    name: "Lock, 50,000 waiters",
    method:
      "All queue for the exclusive lock while it is held, then take their turns. One cold run a process.",
    warmups: 0,
    samples: 1,
    contenders: {
      "holdfast RwLock": async () => queued(await holdfast(), WAITERS),
      "async-mutex": async () => queued(await asyncMutex(), WAITERS),
    },
    targets: [{ of: "holdfast RwLock", against: ["async-mutex"], speedup: 2 }],
  },
  {
    kind: "time",
    name: "Lock, growth of the queue",
    method:
      "The time for each waiter as the queue grows fourfold. Linear work keeps it level, and quadratic work " +
      "would multiply it by four. In the last row all waiters share one AbortSignal.",
    operations: {
      "holdfast, 50,000": WAITERS,
      "holdfast, 200,000": 4 * WAITERS,
      "holdfast, 200,000 with a signal": 4 * WAITERS,
    },
    warmups: 1,
    samples: 1,
    contenders: {
      "holdfast, 50,000": async () => queued(await holdfast(), WAITERS),
      "holdfast, 200,000": async () => queued(await holdfast(), 4 * WAITERS),
      "holdfast, 200,000 with a signal": async () =>
        queued(await holdfast(new AbortController().signal), 4 * WAITERS),
    },
    targets: [{ of: "holdfast, 200,000", against: ["holdfast, 50,000"], within: 2 }],
  },
];
