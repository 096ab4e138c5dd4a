// Compiled by usage-types.test.ts, never run.
import {
  LockMap,
  type ReadGuard,
  RefCell,
  RwLock,
  type Shared,
  SharedMap,
  type SharedMapOptions,
  share,
  type Weak,
} from "@holdfast/refs";

share("a") satisfies Shared<unknown>;
share("a").downgrade() satisfies Weak<unknown>;
// @ts-expect-error: a weak holder keeps its type
share("a").downgrade() satisfies Weak<number>;

const cell = new RefCell(1);
cell satisfies RefCell<unknown>;
cell.borrowMut().value = 2;
cell.read(async (value) => value) satisfies Promise<number>;
// @ts-expect-error: a reader cannot assign
cell.borrow().value = 2;

new RwLock().write();
new RwLock(1).write() satisfies Promise<ReadGuard<number>>;
const counter = new RwLock(0);
(await counter.write()).value = 5;
new RwLock("a") satisfies RwLock<unknown>;
// @ts-expect-error: a lock of a number needs one
new RwLock<number>();

const lengths = new SharedMap({ create: async (key: string) => key.length, dispose: (n) => n.toFixed() });
lengths.acquire("a") satisfies Promise<Shared<number>>;
lengths satisfies SharedMap<unknown, unknown>;

lengths.use("a", async (n) => n.toFixed()) satisfies Promise<string>;
lengths.tryAcquire("a") satisfies Shared<number> | undefined;
// @ts-expect-error: the value to compare has the map's type
lengths.invalidate("a", "b");
new SharedMap({
  create: async (url: string) => ({ bytes: url.length }),
  idleMs: (url, texture) => url.length + texture.bytes,
  maxIdle: 1e6,
  weigh: (texture) => texture.bytes,
}).acquire("a") satisfies Promise<Shared<{ bytes: number }>>;
declare const options: SharedMapOptions<string, number>;
options.idleMs satisfies number | undefined;
new SharedMap(options) satisfies SharedMap<string, number>;

const locks = new LockMap<string>();
locks.withWrite("a", async () => 1) satisfies Promise<number>;
locks.withWriteAll(new Set(["a"]), () => 1) satisfies Promise<number>;
// @ts-expect-error: keys keep their type
locks.read(1);

await using _map = lengths;
using _guard = cell.borrow();
