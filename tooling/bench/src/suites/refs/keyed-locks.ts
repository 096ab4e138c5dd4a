import type { Target, TimeBenchmark, Trial } from "../../suite.js";

const TURNS = 100_000;

/** Runs `work` with the key locked exclusively. */
type WithLock = (key: string, work: () => Promise<void>) => Promise<void>;

/** Who asks for which key. */
interface Traffic {
  callers: number;
  keys: number;
  keyIndex(caller: number, turn: number): number;
}

async function holdfast(): Promise<WithLock> {
  const locks = new (await import("@holdfast/refs")).LockMap<string>();
  return (key, work) => locks.withWrite(key, work);
}

async function asyncLock(): Promise<WithLock> {
  const locks = new (await import("async-lock")).default({ maxPending: Infinity });
  return (key, work) => locks.acquire(key, work);
}

function locking(withLock: WithLock, traffic: Traffic): Trial {
  const accounts = Array.from({ length: traffic.keys }, (_, index) => {
    const account = { key: `account:${index}`, balance: 0, deposit };
    async function deposit(): Promise<void> {
      account.balance++;
    }
    return account;
  });
  async function takeTurns(caller: number): Promise<void> {
    for (let turn = 0; turn < TURNS / traffic.callers; turn++) {
      const { key, deposit } = accounts[traffic.keyIndex(caller, turn) % traffic.keys]!;
      await withLock(key, deposit);
    }
  }
  return {
    run: () => Promise.all(Array.from({ length: traffic.callers }, (_, caller) => takeTurns(caller))),
    result: () => accounts.map(({ balance }) => balance),
  };
}

const TWICE_ASYNC_LOCK: Target = { of: "holdfast LockMap", against: ["async-lock"], speedup: 2 };

function keyedLockBenchmark(name: string, method: string, traffic: Traffic): TimeBenchmark {
  return {
    kind: "time",
    name,
    method: `${method} \`LockMap.withWrite\` runs an async callback, beside async-lock's \`acquire\` with no limits.`,
    operations: TURNS,
    contenders: {
      "holdfast LockMap": async () => locking(await holdfast(), traffic),
      "async-lock": async () => locking(await asyncLock(), traffic),
    },
    // With many callers the time is that of Maps and promises, which no lock can avoid.
    targets: traffic.callers === 1 ? [TWICE_ASYNC_LOCK] : [],
  };
}

export const keyedLockBenchmarks: TimeBenchmark[] = [
  keyedLockBenchmark("Lock by key, one caller", "One caller goes round 1,000 keys.", {
    callers: 1,
    keys: 1000,
    keyIndex: (_caller, turn) => turn,
  }),
  keyedLockBenchmark("Lock by key, 100 callers on free keys", "Each caller goes round ten keys of its own.", {
    callers: 100,
    keys: 1000,
    keyIndex: (caller, turn) => caller * 10 + (turn % 10),
  }),
  keyedLockBenchmark(
    "Lock by key, 100 callers on ten keys",
    "Nearly every call has to queue. LockMap resumes each callback in its caller's async context, which costs " +
      "a promise that async-lock does without.",
    { callers: 100, keys: 10, keyIndex: (caller, turn) => caller + turn * 7 },
  ),
];
