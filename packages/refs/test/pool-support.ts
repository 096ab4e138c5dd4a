import { spawnSync } from "node:child_process";
import { SharedMap } from "../src/index.js";

/** A map whose values are "a1", "a2", …, and a log of what happened to them. */
export function logged({ opening, closing, ...options } = {}) {
  const log = [];
  let made = 0;
  const map = new SharedMap({
    async create(key, context) {
      const value = `${key}${++made}`;
      log.push(`open ${value}`);
      await opening?.(context);
      return value;
    },
    async dispose(value) {
      await closing?.(value);
      log.push(`closed ${value}`);
    },
    ...options,
  });
  return { map, log };
}

export function runProgram(body) {
  const program = `import { SharedMap } from "@holdfast/refs"; ${body}`;
  return spawnSync(process.execPath, ["--input-type=module", "-e", program], {
    encoding: "utf8",
    timeout: 60_000,
  });
}

/** Leaves the keys' values idle, in this order. */
export async function warm(map, keys) {
  for (const key of keys) await (await map.acquire(key)).release();
}
