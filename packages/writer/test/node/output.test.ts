import fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { collectGarbage, withCode } from "../../../../tooling/config/testing.js";
import { openOutput, withOutput } from "../../src/node/index.js";
import { isLinux, temporaryFolder } from "../support/process.js";
import { textOf } from "../support/text.js";

let path;
const read = () => fs.readFileSync(path, "utf8");
const systemError = (code) => Object.assign(new Error(code), { code });
const { writeSync } = fs;

beforeEach(() => {
  path = join(temporaryFolder(), "out file.txt");
});
afterEach(() => vi.restoreAllMocks());

test("any mix of text, bytes and flushes arrives in order, however little the system takes at a time", () => {
  const step = fc.oneof(
    textOf(["a", "é", "测", "😀", "\ud83d", "\ude00"], 6),
    fc.uint8Array(),
    fc.constant(null),
  );
  const limits = fc.infiniteStream(fc.constantFrom(1, 1, 2, 99, "EINTR", "EAGAIN"));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 20 }), fc.nat(24), limits, (steps, bufferSize, limit) => {
      vi.spyOn(fs, "writeSync").mockImplementation((fd, bytes, offset, length) => {
        const { value } = limit.next();
        if (typeof value === "string") throw systemError(value);
        return writeSync(fd, bytes, offset, Math.min(length, value));
      });
      const out = openOutput(path, { bufferSize });
      const runs = [""];
      for (const data of steps) {
        if (data === null) {
          out.flush();
        } else if (typeof data === "string") {
          out.write(data);
          runs[runs.length - 1] += data;
        } else {
          const reused = data.slice();
          out.write(reused);
          reused.fill(0);
          if (data.length) runs.push(data, "");
        }
      }
      out.close();
      expect(fs.readFileSync(path)).toEqual(Buffer.concat(runs.map((run) => Buffer.from(run))));
    }),
    { numRuns: 300 },
  );
});

test("a pair split over two writes survives the buffer filling in between", () => {
  const out = openOutput(path);
  out.write(`${"a".repeat(70_000)}\ud83d`);
  expect(read()).toHaveLength(70_000);
  out.write("\ude00");
  out.close();
  expect(read().slice(69_999)).toBe("a😀");
});

test.each(["é", "aé", "测", "a😀"])("one huge write of %s arrives whole", (unit) => {
  const text = unit.repeat(400_000);
  withOutput(path, (out) => out.write(text));
  expect(read() === text).toBe(true);
});

test.each(["abcd", Buffer.from("abcd")])("%o is held until the buffer fills", (data) => {
  using out = openOutput(path, { bufferSize: 10 });
  out.write(data);
  out.write(data);
  expect(read()).toBe("");
  out.write(data);
  expect(read()).toMatch(/^abcdabcd/);
  out.flush();
  expect(read()).toBe("abcdabcdabcd");
});

test("empties or appends, by path or URL", () => {
  fs.writeFileSync(path, "old text");
  withOutput(path, (out) => out.write("a"));
  withOutput(pathToFileURL(path), (out) => out.write("b"), { append: true });
  withOutput(pathToFileURL(path).href, (out) => out.write("c"), { append: true });
  expect(read()).toBe("abc");
});

test("a borrowed descriptor stays open", () => {
  const fd = fs.openSync(path, "w");
  withOutput(fd, (out) => out.write("a"), { atomic: true });
  openOutput(fd).abort();
  fs.writeSync(fd, "b");
  fs.closeSync(fd);
  expect(read()).toBe("ab");
});

test("a closed output refuses text, and closes only once", () => {
  const close = vi.spyOn(fs, "closeSync");
  const out = openOutput(path);
  out.write("a");
  for (const method of ["close", "close", "flush", "abort"]) out[method]();
  expect(close).toHaveBeenCalledOnce();
  expect(() => out.write("")).toThrow(withCode("ERR_CLOSED", path));
  expect(inspect(out)).toMatch(/^Output {.*out file\.txt.*closed: true/s);
  expect([out.closed, out.isTTY, read()]).toEqual([true, false, "a"]);
});

test("a plain file keeps what a failed producer wrote, unless it is aborted", () => {
  function produce(out) {
    out.write("half");
    throw new Error("failed");
  }
  expect(() => withOutput(path, produce)).toThrow("failed");
  expect(read()).toBe("half");
  const out = openOutput(path);
  out.write("dropped");
  out.abort();
  expect(read()).toBe("");
});

test("an output with nothing to flush can be collected", async () => {
  const references = ["flush", "close"].map((method) => {
    const out = openOutput(path);
    out.write("a");
    out[method]();
    return new WeakRef(out);
  });
  await collectGarbage();
  expect(references.map((reference) => reference.deref())).toEqual([undefined, undefined]);
});

describe.skipIf(!isLinux)("a full disk", () => {
  const full = withCode("ENOSPC", "Cannot write to /dev/full: no space left on device");

  test("fails every later call, and close still frees the descriptor", () => {
    const before = fs.readdirSync("/proc/self/fd").length;
    const out = openOutput("/dev/full");
    out.write("a");
    expect(() => out.flush()).toThrow(full);
    expect(() => out.write("b")).toThrow(full);
    expect(() => out.close()).toThrow(full);
    expect(fs.readdirSync("/proc/self/fd")).toHaveLength(before);
  });

  test.each(["a", "a".repeat(70_000), new Uint8Array(70_000)])("is thrown once by using (%#)", (data) => {
    expect(() => {
      using out = openOutput("/dev/full");
      out.write(data);
    }).toThrow(full);
  });

  test("does not hide the producer's own error", () => {
    function produce(out) {
      out.write("a");
      throw "own";
    }
    expect(() => withOutput("/dev/full", produce)).toThrow(
      expect.objectContaining({ code: "ERR_MULTIPLE", errors: ["own", full] }),
    );
  });
});

describe("bad input", () => {
  test.each([null, "", "a\0b", -1, 1.5, {}, new URL("data:,a")])("the target %o is refused", (target) => {
    expect(() => openOutput(target)).toThrow(withCode("ERR_INVALID_ARGUMENT", "target"));
  });

  test.each([
    { append: 1 },
    { atomic: "yes" },
    { append: true, atomic: true },
    { mode: "600" },
    { bufferSize: -1 },
    { onError: 1 },
  ])("%o is refused before the file is touched", (options) => {
    expect(() => openOutput(path, options)).toThrow(withCode("ERR_INVALID_OPTION"));
    expect(fs.existsSync(path)).toBe(false);
  });

  test("data of another type is refused, and loses nothing", () => {
    withOutput(path, (out) => {
      out.write("a");
      for (const bad of [1, undefined, [1]])
        expect(() => out.write(bad)).toThrow(withCode("ERR_INVALID_ARGUMENT"));
    });
    expect(read()).toBe("a");
  });

  test.each([false, true])("a target that cannot be opened is named (atomic: %s)", (atomic) => {
    const missing = join(path, "below");
    expect(() => openOutput(missing, { atomic })).toThrow(
      withCode("ENOENT", `Cannot open ${missing}: no such`),
    );
    expect(() => openOutput(`${path}/`, { atomic })).toThrow(
      withCode(expect.stringMatching(/EISDIR|ENOENT/)),
    );
    fs.mkdirSync(path);
    expect(() => openOutput(path, { atomic })).toThrow(withCode("EISDIR", path));
    expect(() => openOutput(9999, { atomic })).toThrow(withCode("EBADF", "descriptor 9999"));
  });
});
