import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { openOutput, withOutput } from "../../src/node/index.js";
import { isLinux, run, runInShell, start, temporaryFolder } from "../support/process.js";

let folder;
let path;
const atomic = { atomic: true };
const replace = (target, options?) =>
  withOutput(target, (out) => out.write("new"), { ...atomic, ...options });
const contents = () =>
  Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), "utf8")]),
  );
const halfWritten = () => `const out = openOutput(${JSON.stringify(path)}, { atomic: true });
  out.write("half"); out.flush();`;

beforeEach(() => {
  folder = temporaryFolder();
  path = join(folder, "file");
  fs.writeFileSync(path, "old");
});
afterEach(() => vi.restoreAllMocks());

test("the file changes at close, and not before", () => {
  using out = openOutput(path, atomic);
  out.write("new");
  out.flush();
  expect(contents().file).toBe("old");
  out.close();
  expect(contents()).toEqual({ file: "new" });
});

test("of two writers at once, the last to close wins whole", () => {
  const [first, second] = [openOutput(path, atomic), openOutput(path, atomic)];
  first.write("first");
  second.write("the second");
  second.close();
  first.close();
  expect(contents()).toEqual({ file: "first" });
});

test("withOutput waits for an asynchronous producer", async () => {
  async function produce(out) {
    await setImmediate();
    out.write("new");
    return 7;
  }
  expect(await withOutput(path, produce, atomic)).toBe(7);
  expect(contents()).toEqual({ file: "new" });
});

describe("the old file stays whole", () => {
  const error = new Error("halfway");
  function produce(out) {
    out.write("half");
    out.flush();
    throw error;
  }

  test("when the producer throws", async () => {
    expect(() => {
      using out = openOutput(path, atomic);
      produce(out);
    }).toThrow(error);
    expect(() => withOutput(path, produce, atomic)).toThrow(error);
    await expect(withOutput(path, async (out) => produce(out), atomic)).rejects.toBe(error);
    expect(contents()).toEqual({ file: "old" });
  });

  test("when close follows abort", () => {
    const out = openOutput(path, atomic);
    out.abort();
    out.close();
    expect(contents()).toEqual({ file: "old" });
  });

  test.each(["writeSync", "fchmodSync", "fsyncSync", "renameSync"])("when %s fails", (call) => {
    vi.spyOn(fs, call).mockImplementationOnce(() => {
      throw Object.assign(new Error("I/O error"), { code: "EIO" });
    });
    expect(() => replace(path)).toThrow(withCode("EIO", path));
    expect(contents()).toEqual({ file: "old" });
  });

  test.skipIf(!isLinux)("when the producer ignores a real write error and closes", () => {
    const body = `process.on("SIGXFSZ", () => {}); ${halfWritten()}
      try { out.write("x".repeat(100000)); } catch {}
      try { out.close(); } catch (error) { console.log(error.code); }`;
    expect(runInShell("ulimit -f 8; program", body).stdout).toBe("EFBIG\n");
    expect(contents()).toEqual({ file: "old" });
  });

  test.each([
    ["process.exit(3)", 3, /^$/],
    ['throw new Error("crash")', 1, /^(?!.*not written).*crash/s],
    ["process.exit()", 0, /file was not written: call close\(\)/],
    ["", 0, /file was not written: call close\(\)/],
  ])("when the process ends by %j", (ending, status, stderr) => {
    expect(run(halfWritten() + ending)).toMatchObject({ status, stderr: expect.stringMatching(stderr) });
    expect(contents()).toEqual({ file: "old" });
  });

  test.each(["SIGKILL", "SIGTERM"])("when the process gets %s", async (signal) => {
    const { child, exited } = start(`${halfWritten()} console.log("ready"); process.stdin.resume();`);
    await once(child.stdout, "data");
    child.kill(signal);
    expect(await exited).toBe(signal);
    expect(contents().file).toBe("old");
  });
});

describe("a rename that is refused", () => {
  const refusal = (code) => () => {
    throw Object.assign(new Error(code), { code });
  };

  test.each(["EPERM", "EBUSY", "EACCES"])("with %s is tried again", (code) => {
    const rename = vi.spyOn(fs, "renameSync");
    for (let time = 0; time < 3; time++) rename.mockImplementationOnce(refusal(code));
    replace(path);
    expect(contents()).toEqual({ file: "new" });
  });

  test("for good is reported, and leaves only the old file", () => {
    vi.spyOn(fs, "renameSync").mockImplementation(refusal("EBUSY"));
    expect(() => replace(path)).toThrow(withCode("EBUSY", path));
    expect(contents()).toEqual({ file: "old" });
  });
});

describe("close in an exit listener", () => {
  test("throws if the exit has already aborted the file", () => {
    const listener =
      "() => { try { out.close(); } catch (error) { console.log(error.code, error.message); } }";
    expect(run(`${halfWritten()} process.on("exit", ${listener});`).stdout).toMatch(
      /^ERR_CLOSED .*prependListener/,
    );
    expect(contents()).toEqual({ file: "old" });
  });

  test("commits if the listener comes first", () => {
    const result = run(`${halfWritten()} process.prependListener("exit", () => out.close());`);
    expect(result).toMatchObject({ status: 0, stderr: "" });
    expect(contents()).toEqual({ file: "half" });
  });
});

describe.skipIf(!isLinux)("Ctrl-C, with the handler of the guide", () => {
  test.each([
    ["a synchronous producer", "", ""],
    ["a synchronous producer that starts in an I/O callback", 'await fs.promises.stat(".");', ""],
    ["a producer that awaits only promises", "", "await null;"],
    ["a producer that waits for a timer", "", "await new Promise((resolve) => setTimeout(resolve, 60_000));"],
  ])("keeps the old file from %s", (_name, before, during) => {
    const { status } = run(`process.on("SIGINT", () => process.exit(130)); ${before}
      await withOutput(${JSON.stringify(path)}, async (out) => {
        out.write("new"); process.kill(process.pid, "SIGINT"); ${during}
      }, { atomic: true });`);
    expect([status, contents()]).toEqual([130, { file: "old" }]);
  });
});

test("a relative path is fixed when it is opened", () => {
  const body = `process.chdir(${JSON.stringify(folder)}); const out = openOutput("file", { atomic: true });
    process.chdir(".."); out.write("new"); out.close();`;
  expect(run(body).status).toBe(0);
  expect(contents()).toEqual({ file: "new" });
});

describe.skipIf(!isLinux)("on a POSIX file system", () => {
  const modeOf = (file) => fs.statSync(file).mode & 0o7777;

  test("the data is synced before the rename, and the folder after it", () => {
    const [sync, rename] = [vi.spyOn(fs, "fsyncSync"), vi.spyOn(fs, "renameSync")];
    replace(path);
    const [renamed] = rename.mock.invocationCallOrder;
    expect(sync.mock.invocationCallOrder.map((order) => order < renamed)).toEqual([true, false]);
  });

  test.each([0o600, 0o777, 0o444, 0o2755])("mode %i is kept, and the temporary file is private", (mode) => {
    fs.chmodSync(path, mode);
    const out = openOutput(path, { atomic: true, mode: 0o666 });
    const temporary = fs.readdirSync(folder).find((name) => name !== "file");
    expect(modeOf(join(folder, temporary))).toBe(0o600);
    out.close();
    expect(modeOf(path)).toBe(mode);
  });

  test("a new file gets the usual mode, or the one asked for", () => {
    replace(`${path}1`);
    replace(`${path}2`, { mode: 0o600 });
    replace(`${path}3`, { mode: 0o600, atomic: false });
    expect([1, 2, 3].map((n) => modeOf(path + n))).toEqual([modeOf(path), 0o600, 0o600]);
  });

  test.skipIf(process.getuid?.() !== 0)("root keeps the owner", () => {
    fs.chownSync(path, 1234, 5678);
    replace(path);
    expect(fs.statSync(path)).toMatchObject({ uid: 1234, gid: 5678 });
  });

  test.each(["file", "unborn"])("a chain of links to %s stays one", (name) => {
    fs.mkdirSync(join(folder, "a/b"), { recursive: true });
    fs.symlinkSync("a/b", join(folder, "shortcut"));
    fs.symlinkSync(`shortcut/../../${name}`, join(folder, "inner"));
    fs.symlinkSync(join(folder, "inner"), join(folder, "outer"));
    replace(join(folder, "outer"));
    expect(fs.readFileSync(join(folder, name), "utf8")).toBe("new");
    for (const link of ["inner", "outer"])
      expect(fs.lstatSync(join(folder, link)).isSymbolicLink()).toBe(true);
  });

  test("a loop of links is an error", () => {
    fs.symlinkSync("loop", join(folder, "loop"));
    expect(() => replace(join(folder, "loop"))).toThrow(withCode("ELOOP", "loop"));
  });

  test("the longest name works", () => {
    const name = "测".repeat(85);
    replace(join(folder, name));
    expect(contents()[name]).toBe("new");
  });

  test("a FIFO is written to, not replaced", () => {
    const fifo = join(folder, "fifo");
    execFileSync("mkfifo", [fifo]);
    const reader = fs.openSync(fifo, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    replace(fifo);
    expect([fs.readFileSync(reader, "utf8"), fs.statSync(fifo).isFIFO()]).toEqual(["new", true]);
    fs.closeSync(reader);
  });

  test.each(["-", "/dev/stdout", "/dev/fd/1"])("%s keeps the file that the shell appends to", (target) => {
    runInShell(`program >> '${path}'`, `withOutput("${target}", (out) => out.write("+"), { atomic: true });`);
    expect(contents()).toEqual({ file: "old+" });
  });
});
