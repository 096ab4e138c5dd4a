import type { Shared } from "@holdfast/refs";
import type { TimeBenchmark, Trial } from "../../suite.js";

const TURNS = 40_000;
const IDLE_MS = 30_000;

interface Connection {
  uses: number;
}

/** How a library lends its one connection and takes it back. */
interface Lender<Loan> {
  acquire(): Promise<Loan>;
  connectionOf(loan: Loan): Connection;
  release(loan: Loan): unknown;
}

function warm<Loan>(makeLender: (create: () => Promise<Connection>) => Lender<Loan>): Trial {
  const connections: Connection[] = [];
  const lender = makeLender(async () => {
    const connection = { uses: 0 };
    connections.push(connection);
    return connection;
  });
  return {
    async run() {
      for (let turn = 0; turn < TURNS; turn++) {
        const loan = await lender.acquire();
        lender.connectionOf(loan).uses++;
        lender.release(loan);
      }
    },
    result: () => connections,
  };
}

async function holdfast(): Promise<Trial> {
  const { SharedMap } = await import("@holdfast/refs");
  return warm<Shared<Connection>>((create) => {
    const pool = new SharedMap<string, Connection>({ create, max: 1, idleMs: IDLE_MS });
    return {
      acquire: () => pool.acquire("db-1"),
      connectionOf: (holder) => holder.value,
      release: (holder) => holder.release(),
    };
  });
}

async function genericPool(): Promise<Trial> {
  const { createPool } = (await import("generic-pool")).default;
  return warm<Connection>((create) => {
    const pool = createPool({ create, destroy: async () => {} }, { max: 1 });
    return {
      acquire: () => pool.acquire(),
      connectionOf: (connection) => connection,
      release: (connection) => pool.release(connection),
    };
  });
}

async function tarn(): Promise<Trial> {
  const { Pool } = await import("tarn");
  return warm<Connection>((create) => {
    const pool = new Pool<Connection>({
      create,
      destroy: () => {},
      min: 0,
      max: 1,
      idleTimeoutMillis: IDLE_MS,
    });
    return {
      acquire: () => pool.acquire().promise,
      connectionOf: (connection) => connection,
      release: (connection) => pool.release(connection),
    };
  });
}

export const poolBenchmarks: TimeBenchmark[] = [
  {
    kind: "time",
    name: "Pool, warm acquire and release",
    method:
      "Awaits a connection that is open and idle, uses it and releases it. The SharedMap has a cap and an " +
      "`idleMs`, so each turn also stops and starts a timer. The peers have no keys, and lend a connection to " +
      "one caller at a time. generic-pool runs without eviction or validation, and its `release` is not awaited.",
    operations: TURNS,
    contenders: { "holdfast SharedMap": holdfast, "generic-pool": genericPool, tarn },
    targets: [{ of: "holdfast SharedMap", against: ["generic-pool", "tarn"], speedup: 2 }],
  },
];
