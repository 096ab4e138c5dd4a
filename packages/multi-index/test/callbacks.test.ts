import { describe, expect, test, vi } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { MultiIndex } from "../src/index.js";

const items = MultiIndex.of().unique("id").ordered("sorted", "id").sequenced("list");
const fail = () => {
  throw new Error("failed");
};

/** A custom index that is a Set of its entries. `onCall` runs first in each method. */
function entrySet(onCall = (_method) => {}) {
  return () => {
    const view = new Set();
    return {
      view,
      key: (record) => onCall("key") ?? record.id,
      add: (entry) => onCall("add") ?? view.add(entry),
      remove: (entry) => onCall("remove") ?? view.delete(entry),
      isValid: (entries) => entries.length === view.size && entries.every((entry) => view.has(entry)),
    };
  };
}

describe("transaction", () => {
  test("returns its result, and an inner failure undoes only the inner part", () => {
    const table = items.build();
    const result = table.transaction(() => {
      table.insert({ id: 1 });
      expect(() => table.transaction(() => table.insert({ id: 2 }) && fail())).toThrow("failed");
      return table.insert({ id: 3 }).id;
    });
    expect([result, [...table.by.id.keys()]]).toEqual([3, [1, 3]]);
  });

  test("refuses an async function before it runs, and undoes one that returns a promise", () => {
    const table = items.build();
    const body = vi.fn(() => table.insert({ id: 1 }));
    expect(() => table.transaction(async () => body())).toThrow(withCode("ERR_ASYNC_TRANSACTION"));
    expect(body).not.toHaveBeenCalled();
    expect(() => table.transaction(() => Promise.resolve(body()))).toThrow(withCode("ERR_ASYNC_TRANSACTION"));
    expect(table.size).toBe(0);
  });
});

describe("listeners", () => {
  test("hear each commit once, and nothing that was undone", () => {
    const table = items.build();
    const heard = [];
    const unsubscribe = table.subscribe((changes) => heard.push(changes));
    const [a, b, newA] = [{ id: 1 }, { id: 2 }, { id: 3 }];
    table.insertAll([a, b]);
    table.transaction(() => {
      table.update(a, () => newA);
      expect(() => table.transaction(() => table.clear() ?? fail())).toThrow("failed");
      table.by.list.moveToFront(b);
      table.delete(b);
      expect(heard).toHaveLength(1);
    });
    table.transaction(() => {});
    unsubscribe();
    table.clear();
    expect(heard).toEqual([
      [
        { type: "insert", record: a },
        { type: "insert", record: b },
      ],
      [
        { type: "update", record: newA, previous: a },
        { type: "move", record: b, index: "list" },
        { type: "delete", record: b },
      ],
    ]);
  });

  test("may change the collection, and all hear the same order", () => {
    const table = items.build();
    const heard = [];
    table.subscribe(([{ record }]) => record.id < 3 && table.insert({ id: record.id + 1 }));
    table.subscribe(([{ record }]) => heard.push(record.id));
    table.insert({ id: 1 });
    expect(heard).toEqual([1, 2, 3]);
  });

  test("one that is unsubscribed during a delivery is not called", () => {
    const table = items.build();
    const listener = vi.fn();
    table.subscribe(() => unsubscribe());
    const unsubscribe = table.subscribe(listener);
    table.subscribe(listener);
    table.insert({ id: 1 });
    expect(listener).toHaveBeenCalledOnce();
  });

  test("one that throws stops neither the change nor the others", () => {
    const [onError, listener] = [vi.fn(), vi.fn()];
    const table = items.build({ onError });
    table.subscribe(fail);
    table.subscribe(listener);
    table.insert({ id: 1 });
    expect([table.size, listener.mock.calls.length, onError.mock.calls]).toEqual([
      1,
      1,
      [[new Error("failed")]],
    ]);
  });

  test.each([undefined, fail])("an error that nothing handles is thrown from a microtask", (onError) => {
    const table = items.build({ onError });
    table.subscribe(fail);
    const queue = vi.spyOn(globalThis, "queueMicrotask").mockImplementation(() => {});
    table.insert({ id: 1 });
    const [[task]] = queue.mock.calls;
    queue.mockRestore();
    expect(task).toThrow("failed");
  });
});

describe("calling back in", () => {
  const hooks = {
    "key function": (hook) => items.hashed("x", () => hook()),
    predicate: (hook) => items.sequenced("x", { where: () => hook() ?? true }),
    comparator: (hook) => items.ordered("x", "id", { compare: (a, b) => hook() ?? a - b }),
    "custom index": (hook) => items.custom("x", entrySet(hook)),
  };

  describe.each(Object.entries(hooks))("from a %s", (_, declare) => {
    function setUp() {
      const state = { hook: () => {} };
      const table = declare(() => void state.hook()).build();
      table.insertAll([{ id: 1 }, { id: 2 }]);
      return { table, state };
    }

    test("a read sees the state before the change", () => {
      const { table, state } = setUp();
      const seen = new Set();
      state.hook = () => seen.add(JSON.stringify([table, table.by.id, table.by.sorted, table.by.list]));
      table.by.id.update(1, () => ({ id: 3 }));
      expect([...seen]).toEqual([JSON.stringify(Array(4).fill([{ id: 1 }, { id: 2 }]))]);
    });

    test("a change is refused", () => {
      const { table, state } = setUp();
      const changes = [
        () => table.insert({ id: 9 }),
        () => table.by.id.delete(2),
        () => table.clear(),
        () => table.by.list.moveToBack(table.by.id.get(1)),
      ];
      for (state.hook of changes) expect(() => table.insert({ id: 3 })).toThrow(withCode("ERR_REENTRANT"));
      state.hook = () => {};
      expect([...table.by.list]).toEqual([{ id: 1 }, { id: 2 }]);
      table.validate();
    });
  });

  test("during a bulk load, a key function sees an empty collection that it cannot change", () => {
    const seen = [];
    const table = items
      .hashed("x", () => {
        seen.push([table.size, [...table], [...table.by.id], [...table.by.sorted], table.has(seen)].flat());
        expect(() => table.insert({ id: 9 })).toThrow(withCode("ERR_REENTRANT"));
      })
      .build();
    const record = { id: 1 };
    table.insertAll([record]);
    expect([seen, table.has(record)]).toEqual([[[0, false]], true]);
  });

  test("a comparator cannot change the collection during a search", () => {
    let hook = () => {};
    const table = items.ordered("x", "id", { compare: (a, b) => hook() ?? a - b }).build();
    table.insert({ id: 1 });
    hook = () => table.clear();
    expect(() => table.by.x.has(2)).toThrow(withCode("ERR_REENTRANT"));
  });

  test("an updater may change other records, even enough to renumber its own", () => {
    const table = items.build();
    table.insertAll(Array.from({ length: 200 }, (_, id) => ({ id })));
    table.by.id.update(199, () => ({ id: table.deleteAll(table.by.sorted.range({ lt: 198 })) + 100 }));
    expect([...table.by.list]).toEqual([{ id: 198 }, { id: 298 }]);
    expect(() => table.by.id.update(198, (record) => table.delete(record) && record)).toThrow(
      withCode("ERR_NOT_FOUND"),
    );
    table.validate();
  });
});

describe("a custom index", () => {
  test("that throws at any one step leaves every index as it was", () => {
    let countdown = Infinity;
    const sometimes = entrySet(() => (countdown-- === 0 ? fail() : undefined));
    const table = items.custom("x", sometimes).custom("y", sometimes).build();
    table.insertAll([{ id: 1 }, { id: 2 }]);
    const state = () => [table.toJSON(), table.by.sorted.toJSON(), new Set(table.by.x), new Set(table.by.y)];
    const before = state();
    const changes = [
      [6, () => table.by.id.update(1, () => ({ id: 5 }))],
      [8, () => table.insertAll([{ id: 3 }, { id: 4 }])],
      [4, () => table.clear()],
    ];
    for (const [steps, change] of changes) {
      for (let step = 0; step < steps; step++) {
        countdown = step;
        expect(change).toThrow("failed");
        expect(state()).toEqual(before);
        table.validate();
      }
    }
  });

  test("that refuses to undo is reported, and the other indexes are restored", () => {
    const onError = vi.fn();
    const table = items
      .custom(
        "x",
        entrySet((method) => (method === "remove" ? fail() : undefined)),
      )
      .build({ onError });
    expect(() => table.insertAll([{ id: 1 }, { id: 1 }])).toThrow(withCode("ERR_DUPLICATE_KEY"));
    expect([table.size, table.by.sorted.size, onError.mock.calls.length]).toEqual([0, 0, 1]);
    expect(() => table.validate()).toThrow(withCode("ERR_CORRUPT", '"x"'));
  });

  test("can be partial, and a record keeps its serial across updates", () => {
    const table = items.custom("x", entrySet(), { where: (record) => record.id > 0 }).build();
    table.insertAll([{ id: 0 }, { id: 1 }]);
    const [{ serial }] = table.by.x;
    table.by.id.update(1, () => ({ id: 2 }));
    expect([...table.by.x]).toEqual([{ record: { id: 2 }, key: 2, serial }]);
  });
});
