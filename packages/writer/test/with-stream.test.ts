import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import { withStream as withWebStream } from "../src/index.js";
import { withStream } from "../src/node/index.js";

const error = new Error("halfway");
function nodePair() {
  const stream = new PassThrough();
  return { readable: stream, writable: stream };
}
const webPair = () => new TransformStream();

describe.each([
  ["a web stream", withWebStream, webPair],
  ["a web stream, from the Node entry", withStream, webPair],
  ["a Node stream", withStream, nodePair],
])("%s", (_name, run, makePair) => {
  test("is closed, and the result is passed on", async () => {
    const { readable, writable } = makePair();
    function produce(out) {
      out.write("测");
      return 7;
    }
    expect(await Promise.all([text(readable), run(writable, produce)])).toEqual(["测", 7]);
  });

  test.each([error, undefined, null, "reason"])(
    "fails its reader if the producer throws %o",
    async (thrown) => {
      const { readable, writable } = makePair();
      async function produce(out) {
        out.write("half");
        await out.flush();
        throw thrown;
      }
      const [read, produced] = await Promise.allSettled([text(readable), run(writable, produce)]);
      expect([read.status, produced]).toEqual(["rejected", { status: "rejected", reason: thrown }]);
    },
  );

  test("fails a reader that starts only after the producer has failed", async () => {
    const { readable, writable } = makePair();
    async function produce(out) {
      out.write("x".repeat(100_000));
      await setImmediate();
      throw error;
    }
    await expect(run(writable, produce)).rejects.toBe(error);
    await expect(text(readable)).rejects.toBe(error);
  });

  test("is untouched by bad arguments, and stays open with end: false", async () => {
    const { readable, writable } = makePair();
    const read = text(readable);
    await expect(run(writable, "produce")).rejects.toThrow(withCode("ERR_INVALID_ARGUMENT", "produce"));
    await expect(run(writable, () => {}, { End: false })).rejects.toThrow(
      withCode("ERR_INVALID_OPTION", '"end"'),
    );
    await expect(run(writable, () => Promise.reject(error), { end: false })).rejects.toBe(error);
    await run(writable, (out) => out.write("a"), { end: false });
    await run(writable, (out) => out.write("b"));
    expect(await read).toBe("ab");
  });
});

test("a failure to abort does not hide the producer's error", async () => {
  const stream = new WritableStream({ abort: () => Promise.reject("stuck") });
  await expect(withWebStream(stream, () => Promise.reject(error))).rejects.toThrow(
    expect.objectContaining({ code: "ERR_MULTIPLE", errors: [error, "stuck"] }),
  );
});

test("a stream whose write throws is destroyed, though the producer noticed nothing", async () => {
  const stream = new PassThrough();
  stream.write = () => {
    throw error;
  };
  await expect(withStream(stream, (out) => out.write("a"))).rejects.toBe(error);
  expect(stream.errored).toBe(error);
});

test("the main entry says where Node streams go", async () => {
  await expect(withWebStream(new PassThrough(), () => {})).rejects.toThrow(
    withCode("ERR_INVALID_ARGUMENT", "@holdfast/writer/node"),
  );
});
