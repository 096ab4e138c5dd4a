import { once } from "node:events";
import { createWriteStream, existsSync, readFileSync } from "node:fs";
import { createServer, get } from "node:http";
import { join } from "node:path";
import { PassThrough, Writable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import { createGzip, gunzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { fromWritableStream } from "../src/index.js";
import { fromWritable } from "../src/node/index.js";
import { run, temporaryFolder } from "./support/process.js";
import { inPieces, textOf } from "./support/text.js";

/** Each makes a writer on a stream that runs `write` and `end`, and records what happened in `seen`. */
const adapters = {
  fromWritable({ write, end }, seen, options) {
    const stream = new Writable({
      write: (chunk, _encoding, done) => void write(chunk).then(() => done(), done),
      final: (done) => void end().then(() => done(), done),
      destroy(error, done) {
        seen.abortReason = error ?? undefined;
        done(error);
      },
    });
    const isFree = () => stream.listenerCount("error") === 0;
    return { out: fromWritable(stream, options), breakStream: (error) => stream.destroy(error), isFree };
  },
  fromWritableStream({ write, end }, seen, options) {
    let controller;
    const stream = new WritableStream({
      start(given) {
        controller = given;
      },
      write,
      close: end,
      abort(reason) {
        seen.abortReason = reason;
      },
    });
    const breakStream = (error) => controller.error(error);
    return { out: fromWritableStream(stream, options), breakStream, isFree: () => !stream.locked };
  },
};

describe.each(Object.entries(adapters))("%s", (_name, adapt) => {
  function open({ onWrite = setImmediate, onEnd = setImmediate, ...options } = {}) {
    const seen = { text: "", ended: false, abortReason: undefined };
    const sink = {
      async write(chunk) {
        await onWrite();
        // Decoded one by one, so that a character parted between chunks shows.
        seen.text += Buffer.from(chunk).toString();
      },
      async end() {
        await onEnd();
        seen.ended = true;
      },
    };
    return { seen, ...adapt(sink, seen, options) };
  }
  const error = new Error("gone");
  const reject = () => Promise.reject(error);

  test("delivers everything in order, whatever is awaited in between", async () => {
    const pauses = fc.infiniteStream(fc.constantFrom("none", "ready", "flush"));
    await fc.assert(
      fc.asyncProperty(
        inPieces(textOf(["a", "测", "😀"])),
        pauses,
        fc.nat(9),
        async (text, pause, bufferSize) => {
          const { out, seen } = open({ bufferSize });
          let written = "";
          for (const piece of text.pieces) {
            out.write(piece);
            written += piece;
            const method = pause.next().value;
            if (method !== "none") await out[method]();
            if (method === "flush") expect(seen.text).toBe(written.replace(/\p{Surrogate}$/u, ""));
          }
          await out.close();
          expect(seen).toEqual({ text: text.whole, ended: true });
        },
      ),
    );
  });

  test("ready keeps a producer within two buffers of a slow stream", async () => {
    const { out, seen } = open({ bufferSize: 100 });
    for (let written = 10; written <= 5000; written += 10) {
      out.write("0123456789");
      await out.ready();
      expect(written - seen.text.length).toBeLessThan(200);
    }
  });

  test("flush is not held up by later writes", async () => {
    let chunks = 0;
    async function onWrite() {
      await setImmediate();
      if (++chunks < 50) out.write("more");
    }
    const { out } = open({ onWrite });
    out.write("first");
    await out.flush();
    expect(chunks).toBeLessThan(3);
  });

  test("half a character at the very end is not lost in silence", async () => {
    const { out, seen } = open();
    out.write("a\ud83d");
    await out.close();
    expect(seen.text).toBe("a\ufffd");
  });

  test("a failed write reaches every later call", async () => {
    const { out } = open({ onWrite: reject });
    out.write("a");
    for (const method of ["flush", "ready", "close"]) await expect(out[method]()).rejects.toBe(error);
    expect(() => out.write("b")).toThrow(error);
  });

  test("a failure to end rejects close", async () => {
    await expect(open({ onEnd: reject }).out.close()).rejects.toBe(error);
  });

  test("a stream that breaks while idle fails the next call", async () => {
    const { out, breakStream } = open();
    breakStream(error);
    await setImmediate();
    expect(() => out.write("a")).toThrow(error);
  });

  test("end: false hands the stream back, open", async () => {
    const { out, seen, isFree } = open({ end: false });
    out.write("a");
    expect(isFree()).toBe(false);
    await Promise.all([out.close(), out.close()]);
    await out.abort();
    expect([seen, isFree()]).toEqual([{ text: "a", ended: false }, true]);
    expect(() => out.write("b")).toThrow(withCode("ERR_CLOSED"));
  });

  test("abort drops the queue, wakes the producer and fails the stream", async () => {
    const { out, seen } = open();
    out.write("sent");
    out.write("queued");
    const flushed = expect(out.flush()).rejects.toBe(error);
    await out.abort(error);
    await flushed;
    await out.close();
    expect(seen).toEqual({ text: expect.not.stringContaining("queued"), ended: false, abortReason: error });
  });

  test("await using closes, and throws a failure exactly once", async () => {
    async function produce({ out }, last) {
      await using held = out;
      held.write("a");
      await last?.(held);
    }
    const healthy = open();
    await produce(healthy);
    expect(healthy.seen).toEqual({ text: "a", ended: true });
    await expect(produce(open({ onWrite: reject }))).rejects.toBe(error);
    await expect(produce(open({ onWrite: reject }), (out) => out.flush())).rejects.toBe(error);
  });

  test("abort settles while the stream is stuck in a write, or in ending", async () => {
    const stuck = () => new Promise(() => {});
    for (const { out } of [open({ onWrite: stuck }), open({ onWrite() {}, onEnd: stuck })]) {
      out.write("a");
      const closed = expect(out.close()).rejects.toBe(error);
      await setImmediate();
      await out.abort(error);
      await closed;
    }
  });

  test.each(["ready", "flush"])("timers fire while a producer awaits only %s", async (method) => {
    const { out } = open({ onWrite() {} });
    let hasFired = false;
    setTimeout(() => {
      hasFired = true;
    });
    for (let row = 0; row < 5_000_000 && !hasFired; row++) {
      out.write("row\n");
      await out[method]();
    }
    expect(hasFired).toBe(true);
  });

  test("fake timers do not stall a producer", async () => {
    const { out, seen } = open({ onWrite() {}, onEnd() {} });
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    out.write("a");
    vi.advanceTimersByTime(1000);
    for (let step = 0; step < 100; step++) await out.ready();
    await out.close();
    expect(seen.text).toBe("a");
  });

  test("takes a buffer of any size", async () => {
    const { out, seen } = open({ bufferSize: Number.MAX_VALUE });
    out.write("a");
    await out.close();
    expect(seen.text).toBe("a");
  });

  test.each([{ end: 1 }, { bufferSize: -1 }])("refuses %o", (options) => {
    expect(() => open(options)).toThrow(withCode("ERR_INVALID_OPTION"));
  });
});

describe("web streams", () => {
  test("feeds a response body", async () => {
    const { readable, writable } = new TransformStream();
    const out = fromWritableStream(writable);
    out.write("测😀");
    expect(await Promise.all([new Response(readable).text(), out.close()])).toEqual(["测😀", undefined]);
  });

  test("sends strings on request", async () => {
    const chunks = [];
    const out = fromWritableStream(new WritableStream({ write: (c) => void chunks.push(c) }), {
      chunks: "text",
    });
    for (const text of "abc") out.write(text);
    await out.close();
    expect(chunks).toEqual(["a", "bc"]);
  });

  test("a reader that cancels with no reason still stops the producer", async () => {
    const { readable, writable } = new TransformStream();
    const out = fromWritableStream(writable);
    out.write("a");
    await readable.cancel();
    await expect(out.flush()).rejects.toSatisfy((reason) => reason === undefined || reason instanceof Error);
  });

  test("refuses a Node stream, and the other way round", () => {
    expect(() => fromWritableStream(new PassThrough())).toThrow(withCode("ERR_INVALID_ARGUMENT"));
    expect(() => fromWritable(new WritableStream())).toThrow(withCode("ERR_INVALID_ARGUMENT"));
  });
});

describe("Node streams", () => {
  test("writes a file and a gzip stream", async () => {
    const path = join(temporaryFolder(), "out.txt");
    const gzip = createGzip();
    const zipped = buffer(gzip);
    for (const out of [fromWritable(createWriteStream(path)), fromWritable(gzip)]) {
      out.write("测😀");
      await out.close();
    }
    expect([readFileSync(path, "utf8"), `${gunzipSync(await zipped)}`]).toEqual(["测😀", "测😀"]);
  });

  test.skipIf(!existsSync("/dev/full"))("a full disk rejects close", async () => {
    const out = fromWritable(createWriteStream("/dev/full"));
    out.write("a");
    await expect(out.close()).rejects.toThrow(withCode("ENOSPC"));
  });

  test("a stream destroyed in the middle of a write rejects, and does not hang", async () => {
    const stream = new Writable({ write() {} });
    const out = fromWritable(stream);
    out.write("a");
    stream.destroy();
    await expect(out.close()).rejects.toThrow(withCode("ERR_STREAM_PREMATURE_CLOSE"));
  });

  describe.each([
    ["passes the callback on", (write) => vi.fn(write)],
    ["drops the callback", (write) => (text) => write(text)],
  ])("a slow stream whose replaced write %s", (_name, wrap) => {
    function open(error?) {
      const taken = [];
      function write(chunk, _encoding, done) {
        setTimeout(() => {
          taken.push(String(chunk));
          done(error);
        }, 20);
      }
      const stream = new Writable({ write });
      stream.write = wrap(stream.write.bind(stream));
      return { taken, out: fromWritable(stream, { end: false }) };
    }

    test("is waited for", async () => {
      const { taken, out } = open();
      out.write("a");
      await out.flush();
      expect(taken).toEqual(["a"]);
    });

    test("reports its failure", async () => {
      const error = new Error("late");
      const { out } = open(error);
      out.write("a");
      await expect(out.close()).rejects.toBe(error);
    });
  });

  test("a stream that someone else ended can be closed but not written to", async () => {
    await fromWritable(new PassThrough().end()).close();
    const out = fromWritable(new PassThrough().end());
    out.write("a");
    await expect(out.flush()).rejects.toThrow(withCode("ERR_STREAM_WRITE_AFTER_END"));
  });

  test("an HTTP client that leaves stops an endless producer", async () => {
    const server = createServer().listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    get({ host: "127.0.0.1", port: server.address().port, agent: false }, (response) => response.destroy());
    const [, response] = await once(server, "request");
    const out = fromWritable(response);
    async function produce() {
      for (;;) {
        out.write("x".repeat(10_000));
        await out.ready();
      }
    }
    await expect(produce()).rejects.toThrow(
      withCode(expect.stringMatching(/PREMATURE|EPIPE|RESET|CANCELED|DESTROYED/)),
    );
  });

  test("stdout stays open", () => {
    const body =
      'const out = fromWritable(process.stdout); out.write("a"); await out.close(); console.log("b");';
    expect(run(body)).toMatchObject({ stdout: "ab\n", stderr: "", status: 0 });
  });
});
