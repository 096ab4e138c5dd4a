import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import tty from "node:tty";
import fc from "fast-check";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { findTool } from "../../../../tooling/config/testing.js";
import { fromWritable, openOutput } from "../../src/node/index.js";
import { inWorker, isLinux, run, runInShell, startInShell, temporaryFolder } from "../support/process.js";

afterEach(() => vi.restoreAllMocks());

describe.skipIf(!isLinux).concurrent("a stream writer on stdout, into head", () => {
  const intoHead = (body) => startInShell('{ program; echo "status $?" >&2; } | head -1', body);
  const loop = (condition) => `const out = fromWritable(process.stdout);
    while (${condition}) { out.write("line\\n"); await out.ready(); }
    await out.close();`;

  test.each([
    ["can stop by itself", `${loop("!out.brokenPipe")} console.error("stopped");`, "stopped\n"],
    [
      "can finish",
      `await withStream(process.stdout, (out) => out.write("line\\n".repeat(1e5))); console.error("done");`,
      "done\n",
    ],
    [
      "can finish with a last line, however late",
      `await withStream(process.stdout, async (out) => {
        while (!out.brokenPipe) { out.write("line\\n"); await out.ready(); }
        await new Promise((resolve) => setTimeout(resolve, 1100));
        out.write("total\\n");
      });
      console.error("saved");`,
      "saved\n",
    ],
    ["is stopped if it is endless", loop("true"), ""],
    [
      "is stopped if it opens writers without end",
      'for (;;) await withStream(process.stdout, (out) => out.write("line\\n"));',
      "",
    ],
    [
      "can catch being stopped",
      `try { ${loop("true")} } catch (error) { console.error(error.code); }`,
      "EPIPE\n",
    ],
  ])("%s", async (_name, body, said) => {
    expect(await intoHead(body)).toMatchObject({ stdout: "line\n", stderr: `${said}status 0\n` });
  });

  test("hides no other error", async () => {
    const { stderr } = await intoHead(`try { ${loop("true")} } catch { throw new Error("crash"); }`);
    expect(stderr).toMatch(/Error: crash.*status 1/s);
  });

  test("reports a full disk", () => {
    expect(runInShell("program > /dev/full", loop("true"))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("ENOSPC"),
    });
  });
});

test("a later stream writer gets through to a new reader of stdout, which may leave quietly too", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  let failure;
  const write = (_text, _encoding, done) => done(failure);
  const stdout = Object.assign(new PassThrough(), { fd: 1, write });
  for (const isGone of [true, false, true]) {
    failure = isGone ? Object.assign(new Error("gone"), { code: "EPIPE" }) : undefined;
    const out = fromWritable(stdout);
    out.write("a");
    await out.close();
    expect(out.brokenPipe).toBe(isGone);
    vi.advanceTimersByTime(5000);
  }
});

test("a stream writer hands its queue to stdout at process.exit()", () => {
  const body =
    'const out = fromWritable(process.stdout); for (const text of "abc") out.write(text); process.exit();';
  expect(run(body).stdout).toBe("abc");
});

describe("in a worker", () => {
  test("a stream writer leaves stdout open", () => {
    const body = `const out = fromWritable(process.stdout); out.write("a"); await out.close();
      process.stdout.write(String(process.stdout.writableEnded));`;
    expect(run(inWorker(body))).toMatchObject({ stdout: "afalse", stderr: "", status: 0 });
  });

  test("an output keeps nothing that the main thread's exit would lose", () => {
    const body = `const out = openOutput(); out.write("a\\n"); out.write("b");
      setInterval(() => setImmediate(() => parentPort.postMessage("idle")), 1);`;
    expect(run(`${inWorker(body)}.on("message", () => process.exit())`).stdout).toBe("a\nb");
  });

  test.skipIf(!isLinux)("a failure of that flush is reported once", () => {
    const { stdout, stderr } = run(
      `${inWorker('openOutput("/dev/full").write("a");')}.on("exit", console.log)`,
    );
    expect([stdout, stderr]).toEqual([
      "1\n",
      "Cannot write to /dev/full: no space left on device (ENOSPC).\n",
    ]);
  });
});

describe.skipIf(!isLinux)("a pipe", () => {
  test("that two processes share gets whole lines", () => {
    const body = `const out = openOutput(); const letter = process.env.LETTER;
      for (let i = 0; i < 20_000; i++) { out.write(letter.repeat(20)); out.write(letter.repeat(17) + "\\n"); }`;
    const shared =
      "{ for LETTER in a b; do export LETTER; program & done; wait; } | { sleep 1; dd bs=1000; }";
    const lines = runInShell(shared, body).stdout.trimEnd().split("\n");
    expect([lines.length, new Set(lines)]).toEqual([40_000, new Set(["a".repeat(37), "b".repeat(37)])]);
  });

  test("gets each line that fits in one call of at most 4,096 bytes, however it was written", () => {
    const fifo = join(temporaryFolder(), "fifo");
    execFileSync("mkfifo", [fifo]);
    const fd = fs.openSync(fifo, "r+");
    onTestFinished(() => fs.closeSync(fd));
    const line = fc
      .tuple(fc.constantFrom("a", "测"), fc.constantFrom(0, 1, 50, 1365, 2047, 4095, 4096, 9000))
      .map(([character, count]) => `${character.repeat(count)}\n`);
    const sizes = fc.infiniteStream(fc.integer({ min: 1, max: 9000 }));
    const bufferSizes = fc.constantFrom(4096, 5000, 65_536);

    fc.assert(
      fc.property(fc.array(line), sizes, bufferSizes, fc.boolean(), (lines, size, bufferSize, asBytes) => {
        const calls = [];
        vi.spyOn(fs, "writeSync").mockImplementation((_fd, bytes, offset, length) => {
          calls.push(Buffer.from(bytes.subarray(offset, offset + length)).toString("latin1"));
          return length;
        });
        const whole = Buffer.from(`${lines.join("")}end`);
        const out = openOutput(fd, { bufferSize });
        for (let rest = asBytes ? whole : whole.toString(); rest.length > 0; ) {
          const { value } = size.next();
          out.write(rest.slice(0, value));
          rest = rest.slice(value);
        }
        out.flush();

        expect(calls.join("") === whole.toString("latin1")).toBe(true);
        const fitting = (texts) => texts.filter((text) => text.length <= 4096 && text.endsWith("\n"));
        const arrivedWhole = fitting(calls).flatMap((call) => call.split(/(?<=\n)/));
        let from = 0;
        for (const expected of fitting(whole.toString("latin1").split(/(?<=\n)/))) {
          from = arrivedWhole.indexOf(expected, from) + 1;
          expect(from).toBeGreaterThan(0);
        }
      }),
    );
  });

  test("holds nothing back with a buffer of 0", () => {
    expect(run('openOutput(1, { bufferSize: 0 }).write("a\\nb"); fs.writeSync(1, "c");').stdout).toBe(
      "a\nbc",
    );
  });

  test("gets the start of a line that it held at exit", () => {
    expect(run('openOutput(2).write("a\\nb"); process.exit()').stderr).toBe("a\nb");
  });
});

describe("columns", () => {
  test.skipIf(!isLinux || !findTool("script")).each([
    [57, "57 57 57"],
    [0, "undefined undefined undefined"],
  ])("of a terminal of %i are told on any descriptor and thread", (width, told) => {
    const body = `const out = openOutput("/dev/tty"); const own = out.columns;
      const before = fs.readdirSync("/dev/fd").length;
      if (out.columns !== own || fs.readdirSync("/dev/fd").length !== before) throw new Error("leaked");
      ${inWorker("parentPort.postMessage(openOutput().columns);")}
        .on("message", (inWorker) => out.write([openOutput().columns, own, inWorker].map(String).join(" ")));`;
    expect(runInShell(`script -qec 'stty cols ${width}; program' /dev/null`, body).stdout).toBe(told);
  });

  test("of a pipe are undefined", () => {
    expect(run("console.log(openOutput().columns)").stdout).toBe("undefined\n");
  });
});

test("a Windows console gets text through process.stdout, and no raw bytes", () => {
  vi.spyOn(process, "platform", "get").mockReturnValue("win32");
  vi.spyOn(tty, "isatty").mockReturnValue(true);
  const raw = vi.spyOn(fs, "writeSync");
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  const out = openOutput("-", { bufferSize: 0 });
  out.write("├─ ");
  for (const byte of Buffer.from("测\n")) out.write(Uint8Array.of(byte));
  out.close();
  expect(write.mock.calls.map(([text]) => text).filter(Boolean)).toEqual(["├─ ", "测", "\n"]);
  expect(raw).not.toHaveBeenCalled();
});
