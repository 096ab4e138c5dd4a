import { randomBytes } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import { connect, createServer } from "node:net";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import compression from "compression";
import express from "express";
import Fastify from "fastify";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { fromWritable, withStream } from "../../src/node/index.js";

const HOST = "127.0.0.1";
const error = new Error("halfway");
/** Does not compress, so that it fills the connection. */
const NOISE = randomBytes(75_000).toString("base64");

async function listen(server) {
  onTestFinished(() => {
    server.closeAllConnections?.();
    server.close();
  });
  await once(server.listen(0, HOST), "listening");
  return `http://${HOST}:${server.address().port}/`;
}

const inExpress =
  (...middleware) =>
  (handle) => {
    const app = express().get("/", ...middleware, (_request, response) => handle(response.type("text")));
    return listen(http.createServer(app));
  };

function inFastify(route) {
  const app = Fastify({ forceCloseConnections: true }).get("/", route);
  onTestFinished(() => app.close());
  return app.listen({ host: HOST, port: 0 });
}

/** As loggers of response bodies do, it passes the arguments on and forgets the answer. */
function loseAnswer(_request, response, next) {
  const { write } = response;
  response.write = (...args) => void write.apply(response, args);
  next();
}

const servers = {
  Express: inExpress(),
  "compression()": inExpress(compression()),
  "compression() that declines": inExpress(compression({ filter: () => false })),
  "a wrapper that loses the answer": inExpress(loseAnswer),
  "that wrapper over compression()": inExpress(compression(), loseAnswer),
  "Fastify's raw reply": (handle) => inFastify((_request, reply) => void handle(reply.hijack().raw)),
  "a stream sent by Fastify": (handle) =>
    inFastify((_request, reply) => {
      const body = new PassThrough();
      handle(body);
      return reply.type("text/plain").send(body);
    }),
};

/** Serves one request. `outcome` tells how `handle` ended. */
async function serve(start, handle) {
  let settle;
  const outcome = new Promise((resolve) => {
    settle = resolve;
  });
  const url = await start((response) => {
    handle(response).then(
      () => settle("done"),
      (reason) => settle(reason),
    );
  });
  return { url, outcome };
}
const producing = (produce) => (response) => withStream(response, produce);
const bodyOf = async (url, options?) => (await fetch(url, options)).text();

async function failHalfway(out) {
  out.write("half\n");
  await out.flush();
  throw error;
}

describe.each(Object.entries(servers))("behind %s", (_name, start) => {
  test("two rows and close end the response", async () => {
    const { url, outcome } = await serve(start, async (response) => {
      const out = fromWritable(response);
      out.write("a\n");
      out.write("b\n");
      await out.close();
    });
    expect([await bodyOf(url), await outcome]).toEqual(["a\nb\n", "done"]);
  });

  test("many full chunks arrive, and leave no listeners behind", async () => {
    const warn = vi.spyOn(process, "emitWarning");
    onTestFinished(() => warn.mockRestore());
    async function produce(out) {
      for (let chunk = 0; chunk < 15; chunk++) {
        out.write(NOISE);
        await out.ready();
      }
    }
    const { url, outcome } = await serve(start, producing(produce));
    expect([(await bodyOf(url)) === NOISE.repeat(15), await outcome]).toEqual([true, "done"]);
    expect(warn).not.toHaveBeenCalled();
  });

  test("flush gets an event to the client while the response is open", async () => {
    const gate = new EventTarget();
    async function produce(out) {
      const opened = once(gate, "open");
      out.write("event\n");
      await out.flush();
      await opened;
    }
    const { url, outcome } = await serve(start, producing(produce));
    const { value } = await (await fetch(url)).body.getReader().read();
    gate.dispatchEvent(new Event("open"));
    expect([Buffer.from(value).toString(), await outcome]).toEqual(["event\n", "done"]);
  });

  test("a failed producer fails the client", async () => {
    const { url, outcome } = await serve(start, producing(failHalfway));
    await expect(bodyOf(url)).rejects.toThrow();
    expect(await outcome).toBe(error);
  });

  test("a client that stalls holds an endless producer back, and stops it by leaving", async () => {
    let chunks = 0;
    async function produce(out) {
      for (; chunks < 1000; chunks++) {
        out.write(NOISE);
        await out.ready();
      }
    }
    const { url, outcome } = await serve(start, producing(produce));
    const request = http.get(url, { agent: false, headers: { "accept-encoding": "gzip" } });
    const [response] = await once(request, "response");
    for (let before = -1; before !== chunks; await setTimeout(100)) before = chunks;
    response.destroy();
    expect(await outcome).toEqual(
      withCode(expect.stringMatching(/PREMATURE|EPIPE|RESET|CANCELED|DESTROYED/)),
    );
  });

  test("a HEAD request ends", async () => {
    async function produce(out) {
      out.write(NOISE);
      await out.flush();
    }
    const { url, outcome } = await serve(start, producing(produce));
    expect(await bodyOf(url, { method: "HEAD" })).toBe("");
    // Fastify drains a stream that it does not need.
    expect(await outcome).toBe("done");
  });
});

describe.each(["Express", "compression()"])("behind %s", (name) => {
  test("text for a response that someone else has ended is an error", async () => {
    const { url, outcome } = await serve(servers[name], async (response) => {
      const out = fromWritable(response);
      response.end(NOISE);
      out.write("late");
      await out.close();
    });
    await bodyOf(url);
    expect(await outcome).toEqual(withCode("ERR_STREAM_WRITE_AFTER_END"));
  });

  test("a client that left before the writer was made is an error", async () => {
    const leave = new AbortController();
    const { url, outcome } = await serve(servers[name], async (response) => {
      leave.abort();
      await once(response, "close");
      await withStream(response, (out) => out.write("a"));
    });
    await expect(bodyOf(url, { signal: leave.signal })).rejects.toThrow();
    expect(await outcome).toEqual(withCode(expect.stringMatching(/PREMATURE|DESTROYED/)));
  });
});

test("a failed producer resets an HTTP/1.0 connection, whose plain end would mean success", async () => {
  const gate = new EventTarget();
  async function produce(out) {
    out.write("half");
    await once(gate, "open");
    throw error;
  }
  const { url } = await serve(servers.Express, producing(produce));
  const socket = connect(Number(new URL(url).port), HOST);
  socket.on("data", () => gate.dispatchEvent(new Event("open"))).write("GET / HTTP/1.0\r\n\r\n");
  await expect(once(socket, "end")).rejects.toThrow(withCode("ECONNRESET"));
});

test("a failed producer resets a plain TCP connection", async () => {
  const { url, outcome } = await serve(
    (handle) => listen(createServer(handle)),
    (socket) =>
      withStream(socket, async (out) => {
        out.write("half");
        await once(socket, "data");
        throw error;
      }),
  );
  const client = connect(Number(new URL(url).port), HOST);
  client.on("data", () => client.write("go on"));
  await expect(once(client, "end")).rejects.toThrow(withCode("ECONNRESET"));
  expect(await outcome).toBe(error);
});

test.each([error, null])("a producer that throws %o fails an HTTP/2 stream", async (thrown) => {
  const start = (handle) => listen(http2.createServer((_request, response) => handle(response)));
  const { url } = await serve(
    start,
    producing((out) => failHalfway(out).catch(() => Promise.reject(thrown))),
  );
  const session = http2.connect(url);
  onTestFinished(() => session.destroy());
  const [failure] = await once(session.request().resume(), "error");
  expect(failure).toEqual(withCode("ERR_HTTP2_STREAM_ERROR"));
});

test("Fastify's inject gets the whole body", async () => {
  const app = Fastify().get("/", (_request, reply) =>
    withStream(reply.hijack().raw, (out) => out.write(NOISE)),
  );
  expect((await app.inject("/")).body === NOISE).toBe(true);
});

test("a subclass whose write leaves out the callback ends", async () => {
  class Forgetful extends PassThrough {
    write(chunk, encoding) {
      return super.write(chunk, encoding);
    }
  }
  const stream = new Forgetful();
  const [read] = await Promise.all([text(stream), withStream(stream, (out) => out.write(NOISE))]);
  expect(read === NOISE).toBe(true);
});

describe("a response with no body", () => {
  const HEAD = { method: "HEAD" };

  function endless(pause = (out) => out.ready()) {
    const progress = { rows: 0 };
    async function produce(out) {
      for (; ; progress.rows++) {
        out.write("a row of some length\n");
        await pause(out);
      }
    }
    return { progress, produce };
  }

  const direct = Object.entries(servers).filter(([name]) => name !== "a stream sent by Fastify");
  test.each(direct)("sends its headers and stops an endless producer, behind %s", async (_name, start) => {
    const { progress, produce } = endless();
    const { url, outcome } = await serve(start, (response) => {
      response.setHeader("x-report", "orders");
      return withStream(response, produce);
    });
    const { status, headers } = await fetch(url, HEAD);
    expect([status, headers.get("x-report"), headers.get("content-length")]).toEqual([200, "orders", null]);
    expect(await outcome).toBe("done");
    expect(progress.rows).toBeLessThan(5000);
  });

  test("does so over HTTP/2", async () => {
    const start = (handle) => listen(http2.createServer((_request, response) => handle(response)));
    const { url, outcome } = await serve(start, producing(endless().produce));
    const session = http2.connect(url);
    onTestFinished(() => session.destroy());
    const [headers] = await once(session.request({ ":method": "HEAD" }), "response");
    expect([headers[":status"], await outcome]).toEqual([200, "done"]);
  });

  test.each([204, 304])("is also one whose producer sets the status %i", async (status) => {
    const { url, outcome } = await serve(inExpress(), (response) =>
      withStream(response, (out) => response.status(status) && endless().produce(out)),
    );
    expect([(await fetch(url)).status, await outcome]).toEqual([status, "done"]);
  });

  test("stops a slow producer after a second, and leaves the connection to the next request", async () => {
    const { produce } = endless(() => setTimeout(50));
    const outcomes = [];
    const url = await inExpress()(async (response) => {
      if (outcomes.length === 0) return outcomes.push(withStream(response, produce));
      await withStream(response, async (out) => out.write(`after ${await outcomes[0]}`));
    });
    const socket = connect(new URL(url).port, HOST);
    socket.write("HEAD / HTTP/1.1\r\nHost: a\r\n\r\nGET / HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n");
    expect(await text(socket)).toMatch(/200 OK.*200 OK.*after undefined/s);
  });

  test("lets a short producer finish with its result, and passes on its own error", async () => {
    const seen = [];
    async function produce(out) {
      out.write("header\n");
      await out.flush();
      out.write(NOISE);
      return out.brokenPipe;
    }
    const short = await serve(inExpress(), async (response) =>
      seen.push(await withStream(response, produce)),
    );
    const failing = await serve(inExpress(), producing(failHalfway));
    for (const { url } of [short, failing]) await fetch(url, HEAD);
    expect([await short.outcome, seen, await failing.outcome]).toEqual(["done", [true], error]);
  });

  test("throws at a plain writer's producer, and stays open with end: false", async () => {
    let response;
    const { url, outcome } = await serve(inExpress(), (given) => {
      response = given;
      return endless().produce(fromWritable(given, { end: false }));
    });
    expect((await fetch(url, HEAD)).status).toBe(200);
    expect([await outcome, response.writableEnded]).toEqual([withCode("ERR_HTTP_BODY_NOT_ALLOWED"), false]);
  });
});
