import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { readGltf } from "../../src/gltf/index.js";
import { file, glb } from "./support.js";

const NAME = "Füchsin 🦊 \ufffd";
const json = file({ nodes: [{ name: NAME }] });
const text = JSON.stringify(json);
const binary = glb(["JSON", text], ["BIN\0", "1234"]);
const patched = (at, value) => Buffer.from(binary).fill(value, at, at + 1);

test.each([
  ["an object", json],
  ["text", text],
  ["text with a byte-order mark", `\ufeff${text}`],
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-8 after much white space", Buffer.from("\r\n".repeat(100) + text)],
  ["UTF-16LE with a mark", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE with a mark", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["UTF-16LE with no mark", Buffer.from(text, "utf16le")],
  ["a GLB", binary],
  ["an ArrayBuffer", new Uint8Array(binary).buffer],
  ["another realm's ArrayBuffer", runInNewContext("new Uint8Array(binary).buffer", { binary })],
  ["an unaligned view", new DataView(new Uint8Array([0, ...binary]).buffer, 1)],
  ["a GLB with an unknown chunk", glb(["JSON", text], ["UNKN", "1234"], ["NONE", ""])],
  ["a GLB padded with zeros", glb(["JSON", `${text}\0\0`])],
  ["a GLB with bytes after its end", Buffer.concat([binary, Buffer.from("\n")])],
  ["a later minor version", { ...json, asset: { version: "2.1", minVersion: "2.0" } }],
])("reads %s", (_, source) => {
  const { graph, nodes, json, warnings } = readGltf(source, { strict: true });
  expect([graph.get(nodes[0]).name, json.nodes, warnings]).toEqual([NAME, [{ name: NAME }], []]);
});

test("returns parsed JSON as it is, and the binary chunk without a copy", () => {
  expect(readGltf(json).json).toBe(json);
  const padded = new Uint8Array([0, ...binary]);
  const chunk = readGltf(padded.subarray(1)).binary;
  expect([Buffer.from(chunk).toString(), chunk.buffer === padded.buffer]).toEqual(["1234", true]);
  expect([readGltf(text).binary, readGltf(glb(["JSON", text])).binary]).toEqual([undefined, undefined]);
});

test("serves as a callback of map", () => {
  expect([text, binary].map(readGltf).map(({ nodes }) => nodes.length)).toEqual([1, 1]);
});

test.each([
  ["ERR_INVALID_OPTION", 'mean "strict"', { strcit: true }],
  ["ERR_INVALID_OPTION", "true or false", { strict: "no" }],
  ["ERR_INVALID_ARGUMENT", "options", true],
])("%s for bad options: %s", (code, message, options) => {
  expect(() => readGltf(text, options)).toThrow(withCode(code, message));
});

test.each([
  ["it is empty", new Uint8Array()],
  ["byte 0 must start", Buffer.from([0x1f, 0x8b, 8, 0])],
  ['starts "<!doctype html>"', "<!doctype html>"],
  ["looks like a file name", "models/Fox.gltf"],
  ["decoded as text", binary.toString()],
  ["the JSON is malformed", text.slice(0, -1)],
  ["not UTF-8 at byte 10", Buffer.from('{"name":"Füchsin"}', "latin1")],
  ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0])],
  ["asset.version", { name: "some other JSON" }],
  ["cut short at byte 7", binary.subarray(0, 7)],
  ["version at byte 4 must be 2, but is 3", patched(4, 3)],
  ["truncated", binary.subarray(0, -1)],
  ["chunk at byte 12", glb()],
  ["chunk at byte 12", patched(15, 0xff)],
  [`chunk at byte ${binary.length - 12}`, patched(binary.length - 12, 5)],
  ['must have the type "JSON"', glb(["BIN\0", "1234"], ["JSON", text])],
  ["not UTF-8 at byte 22", patched(22, 0xff)],
])("a strict read names the cause: %s", (message, source) => {
  expect(() => readGltf(source, { strict: true })).toThrow(withCode("ERR_INVALID_GLTF", message));
});

test.each([
  ["glTF 1.0", { asset: { version: "1.0" } }],
  ["glTF 1.0", { asset: { version: 1 } }],
  ["glTF 1.0", { nodes: { root: {} } }],
  ["glTF 1.0", patched(4, 1)],
  ["glTF 3.0", { asset: { version: "3.0" } }],
  ["glTF 2.1", { asset: { version: "2.1", minVersion: "2.1" } }],
])("refuses %s by name", (message, source) => {
  expect(() => readGltf(source)).toThrow(withCode("ERR_UNSUPPORTED_GLTF", message));
});

test.each([
  ["undefined", undefined],
  ["Promise", Promise.resolve(text)],
  ["Blob", new Blob([text])],
])("%s is not a file's contents", (name, source) => {
  expect(() => readGltf(source)).toThrow(withCode("ERR_INVALID_ARGUMENT", name));
});

test("a damaged byte gives a scene or an error of ours", () => {
  fc.assert(
    fc.property(fc.nat(binary.length - 1), fc.nat(255), fc.boolean(), (at, value, strict) => {
      try {
        readGltf(patched(at, value), { strict });
      } catch (error) {
        expect(error.code).toMatch(/^ERR_(INVALID|UNSUPPORTED)_GLTF$/);
      }
    }),
    { numRuns: 2000 },
  );
});
