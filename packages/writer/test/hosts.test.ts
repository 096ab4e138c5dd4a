import assert from "node:assert";
import fs from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { createContext, runInContext } from "node:vm";
import fc from "fast-check";
import { JSDOM } from "jsdom";
import { describe, expect, test } from "vitest";
import { withCode } from "../../../tooling/config/testing.js";
import * as main from "../src/index.js";
import * as node from "../src/node/index.js";
import { decodeWithoutPlatform, encodeWithoutPlatform } from "../src/text/utf8-fallback.js";
import { temporaryFolder } from "./support/process.js";
import { awkwardBytes, textOf } from "./support/text.js";

const { discard, LineSplitter, StringWriter } = main;

describe("options", () => {
  const takers = {
    writeTable: (options) => main.writeTable(discard, [], options),
    truncate: (options) => main.truncate("a", 1, options),
    LineSplitter: (options) => new LineSplitter(() => {}, options),
    fromWritableStream: (options) => main.fromWritableStream(new WritableStream(), options),
    fromWritable: (options) => node.fromWritable(new PassThrough(), options),
    openOutput: (options) => node.openOutput("-", options),
    withOutput: (options) => node.withOutput("-", () => {}, options),
  };

  test.each([
    ["writeTable", "headers", "header"],
    ["writeTable", "colour", "color"],
    ["truncate", "elipsis", "ellipsis"],
    ["LineSplitter", "maxlength", "maxLength"],
    ["fromWritableStream", "chunk", "chunks"],
    ["fromWritable", "buffersize", "bufferSize"],
    ["openOutput", "atmoic", "atomic"],
    ["withOutput", "onerror", "onError"],
  ])("%s refuses %s, and names %s", (name, given, meant) => {
    expect(() => takers[name]({ [given]: true })).toThrow(withCode("ERR_INVALID_OPTION", `"${meant}"`));
  });

  test.each(Object.keys(takers))("%s ignores unrelated names, and refuses null with a code", (name) => {
    expect(() => takers[name]({ encoding: "utf8" })).not.toThrow();
    expect(() => takers[name](null)).toThrow(withCode("ERR_INVALID_ARGUMENT", "options"));
  });

  test("a misspelt append leaves the file as it was", () => {
    const path = join(temporaryFolder(), "log");
    fs.writeFileSync(path, "old");
    expect(() => node.openOutput(path, { apend: true })).toThrow(withCode("ERR_INVALID_OPTION", '"append"'));
    expect(fs.readFileSync(path, "utf8")).toBe("old");
  });
});

test("what is not a writer is refused with a code", () => {
  const shape = { children: () => [], label: String };
  for (const write of [main.writeTable, main.writeTree, main.writeDot, main.writeMermaid]) {
    expect(() => write({}, [], shape)).toThrow(withCode("ERR_INVALID_ARGUMENT", "write method"));
  }
  expect(() => new StringWriter().writeTo(3)).toThrow(withCode("ERR_INVALID_ARGUMENT", "write method"));
});

test("every object with private fields has a tag, which keeps Vue's proxies off", () => {
  const held = [
    new StringWriter(),
    new LineSplitter(() => {}),
    node.openOutput(),
    node.fromWritable(new PassThrough()),
  ];
  expect(held.map((value) => Object.prototype.toString.call(value))).toEqual(
    ["StringWriter", "LineSplitter", "Output", "StreamWriter"].map((name) => `[object ${name}]`),
  );
});

test("string writers are deeply equal only if their text is", () => {
  const [first, same, other] = ["a", "a", "b"].map((written) => {
    const out = new StringWriter();
    out.write(written);
    return out;
  });
  assert.deepStrictEqual(first, same);
  assert.notDeepStrictEqual(first, other);
  expect(first).toEqual(same);
  expect(first).not.toEqual(other);
});

test("the stand-ins for TextEncoder and TextDecoder agree with them", () => {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  fc.assert(
    fc.property(awkwardBytes, textOf([..."a%\n\0é测😀", "\ud83d", "\ude00"]), (bytes, written) => {
      expect(decodeWithoutPlatform(bytes)).toBe(decoder.decode(bytes));
      expect(encodeWithoutPlatform(written)).toEqual(new TextEncoder().encode(written));
    }),
    { numRuns: 2000 },
  );
});

describe.each([
  ["timers", {}],
  ["timers and messages", { MessageChannel }],
])("in a realm with %s, but no TextEncoder, TextDecoder, crypto or setImmediate", (_name, extra) => {
  const require = createRequire(import.meta.url);
  const realm = createContext({ process, setTimeout, clearTimeout, URL: new JSDOM().window.URL, ...extra });
  function load(entry) {
    const module = { exports: {} };
    const source = fs.readFileSync(require.resolve(entry), "utf8");
    runInContext(`(function (module, exports, require) {${source}\n})`, realm)(
      module,
      module.exports,
      require,
    );
    return module.exports;
  }

  test("an atomic file takes a URL, text and bytes from either realm", () => {
    const path = join(temporaryFolder(), "file");
    const out = load("@holdfast/writer/node").openOutput(pathToFileURL(path), { atomic: true });
    for (const data of ["测", Buffer.from("a"), runInContext("Uint8Array.of(98)", realm)]) out.write(data);
    out.close();
    expect(fs.readFileSync(path, "utf8")).toBe("测ab");
  });

  test("a splitter takes the other realm's bytes", () => {
    const seen = [];
    const splitter = new (load("@holdfast/writer").LineSplitter)((line) => seen.push(line));
    for (const byte of Buffer.from("测😀\né\n")) splitter.write(Buffer.of(byte));
    expect(seen).toEqual(["测😀", "é"]);
  });

  test("a web stream gets bytes, and timers fire", async () => {
    const { readable, writable } = new TransformStream();
    let rows = 0;
    async function produce(out) {
      let hasFired = false;
      setTimeout(() => {
        hasFired = true;
      });
      for (; rows < 100_000 && !hasFired; rows++) {
        out.write("测\n");
        await out.ready();
      }
      return hasFired;
    }
    const [body, hasFired] = await Promise.all([
      text(readable),
      load("@holdfast/writer").withStream(writable, produce),
    ]);
    expect([body, hasFired]).toEqual(["测\n".repeat(rows), true]);
  });
});
