import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { findTool } from "../../../../tooling/config/testing.js";
import { isLinux, run, runInShell, start, temporaryFolder } from "../support/process.js";

const MEBIBYTE = `const out = openOutput();
  for (let i = 0; i < 2 ** 17; i++) out.write("1234567\\n");
  out.write("end");`;
const ENDLESS = `const out = openOutput("-");
  while (!out.brokenPipe) out.write("line\\n");
  out.write("more"); out.flush(); out.close();
  console.error("stopped");`;

describe("when the process ends", () => {
  test.each([
    ["out.flush(); process.exit()", 0],
    ["", 0],
    ["process.exit(3)", 3],
    ['throw new Error("crash")', 1],
    ['Promise.reject(new Error("crash"))', 1],
  ])("by %j, everything arrives", (ending, status) => {
    const result = run(MEBIBYTE + ending);
    expect([result.stdout.length, result.stdout.slice(-3), result.status]).toEqual([
      2 ** 20 + 3,
      "end",
      status,
    ]);
  });

  test("exit listeners can still write, whenever they were added", () => {
    const body = `const out = openOutput();
      process.on("exit", () => out.write("b"));
      out.write("a");
      process.on("exit", () => { out.write("c"); openOutput().write(Buffer.from("d")); });`;
    expect(run(body).stdout).toBe("abcd");
    expect(run('process.on("exit", () => openOutput().write("first use"))').stdout).toBe("first use");
  });

  test("many outputs share one listener, and flush in the order they were written to", () => {
    expect(run("for (let i = 10; i < 30; i++) openOutput().write(String(i % 10))")).toMatchObject({
      stdout: "0123456789".repeat(2),
      stderr: "",
    });
  });

  test.skipIf(!isLinux)("a failure is reported, and the other outputs are still flushed", () => {
    const body = 'openOutput("/dev/full").write("a"); openOutput().write("b");';
    const stderr = "Cannot write to /dev/full: no space left on device (ENOSPC).\n";
    expect(run(body)).toMatchObject({ stdout: "b", stderr, status: 1 });
    expect(run(`${body} process.exit(0)`).status).toBe(1);
    expect(run(`${body} process.exit(7)`).status).toBe(7);
  });

  test.skipIf(!isLinux)("onError takes the failure over", () => {
    const body = 'openOutput("/dev/full", { onError: (error) => console.log(error.code) }).write("a");';
    expect(run(body)).toMatchObject({ stdout: "ENOSPC\n", stderr: "", status: 0 });
  });
});

test("stdout stays open after close", () => {
  expect(run('withOutput("-", (out) => out.write("a")); console.log("b");').stdout).toBe("ab\n");
});

describe("when the reader leaves", () => {
  test.skipIf(!isLinux)("a shell pipe, the producer stops quietly", () => {
    expect(runInShell('{ program; echo "status $?" >&2; } | head -1', ENDLESS)).toMatchObject({
      stdout: "line\n",
      stderr: "stopped\nstatus 0\n",
    });
  });

  test("a parent process, the producer stops quietly", async () => {
    const { child, exited, stderr } = start(ENDLESS);
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect([await exited, await stderr]).toEqual([0, "stopped\n"]);
  });
});

test.skipIf(!isLinux)(
  "a full non-blocking FIFO is waited for, without spinning or running ahead",
  async () => {
    const fifo = join(temporaryFolder(), "fifo");
    execFileSync("mkfifo", [fifo]);
    const { child, exited, stderr } = start(`
    const fd = fs.openSync(${JSON.stringify(fifo)}, fs.constants.O_RDWR | fs.constants.O_NONBLOCK);
    const { writeSync } = fs;
    let [produced, taken, lead, refusals] = [0, 0, 0, 0];
    fs.writeSync = (...args) => {
      lead = Math.max(lead, produced - taken);
      try {
        const count = writeSync(...args);
        taken += count;
        return count;
      } catch (error) {
        if (!refusals++) writeSync(1, error.code);
        throw error;
      }
    };
    const out = openOutput(fd);
    for (; produced < 2 ** 20; produced += 8) out.write("1234567\\n");
    out.close();
    writeSync(2, JSON.stringify({ lead, refusals }));`);
    expect(String(await once(child.stdout, "data"))).toBe("EAGAIN");
    await setTimeout(300);
    expect((await text(fs.createReadStream(fifo))) === "1234567\n".repeat(2 ** 17)).toBe(true);
    expect(await exited).toBe(0);
    const { lead, refusals } = JSON.parse(await stderr);
    expect(lead).toBeLessThanOrEqual(65_536);
    // A loop that spins is refused tens of thousands of times during the pause above.
    expect(refusals).toBeLessThan(1000);
  },
);

describe("line buffering", () => {
  const interleaved = (fd) => `const out = openOutput(${fd});
    out.write("a"); fs.writeSync(${fd}, "1");
    out.write("\\n"); fs.writeSync(${fd}, "2");
    out.write(Buffer.from("b\\n")); fs.writeSync(${fd}, "3");
    out.write(String(out.isTTY));`;

  test.skipIf(!isLinux || !findTool("script"))("applies to a terminal", () => {
    const { stdout } = runInShell("script -qec 'program' /dev/null", interleaved(1));
    expect(stdout).toBe("1a\r\n2b\r\n3true");
  });

  test("applies to stderr, but not to a pipe on stdout", () => {
    expect(run(interleaved(2)).stderr).toBe("1a\n2b\n3false");
    expect(run(interleaved(1)).stdout).toBe("123a\nb\nfalse");
  });
});
