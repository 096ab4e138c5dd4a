import { EventEmitter } from "node:events";
import { Keyv } from "keyv";
import { TieredCache } from "../../src/tiered/index.js";

export const boom = new Error("boom");

/** An in-memory Keyv adapter. `intercept(name, apply)` decides when and whether a call takes effect. */
export class Adapter extends EventEmitter {
  data = new Map();
  calls = [];
  opts = { url: "" };
  intercept = (_name, apply) => apply();

  get = (key) => this.#call("get", () => this.data.get(key));
  set = (key, value, ttl) => this.#call("set", () => void this.data.set(key, value), ttl);
  delete = (key) => this.#call("delete", () => this.data.delete(key));
  clear = () => this.#call("clear", () => this.data.clear());

  /** Holds back the next call of this name. `land()` applies and answers it; a read is applied at once. */
  stall(stalled) {
    const previous = this.intercept;
    const handle = {};
    this.intercept = (name, apply) => {
      if (name !== stalled) return previous(name, apply);
      this.intercept = previous;
      const read = name === "get" && apply();
      return new Promise((resolve, reject) => {
        handle.land = () => resolve(name === "get" ? read : apply());
        handle.fail = reject;
      });
    };
    return handle;
  }

  count(name) {
    return this.calls.filter((call) => call.name === name).length;
  }

  async #call(name, apply, ttl) {
    this.calls.push({ name, ttl });
    return this.intercept(name, apply);
  }
}

/** A cache over a real Keyv. `direct` reaches the same data with no delays, as another process would. */
export function setUp(options = {}, keyvOptions = {}) {
  const adapter = new Adapter();
  const store = new Keyv(adapter, keyvOptions);
  const errors = [];
  const cache = new TieredCache({ store, timeout: 100, onError: (error) => errors.push(error), ...options });
  return { cache, adapter, store, errors, direct: new Keyv(adapter.data) };
}
