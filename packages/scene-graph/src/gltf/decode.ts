import { describeValue, escapeControls, invalidArgument } from "@holdfast/writer/internal";
import { invalidGltf } from "./errors.js";
import { GLB_JSON_START, GLB_MAGIC, jsonChunk, tagAt } from "./glb.js";

/** The JSON of a glTF file, from its bytes, its text or the parsed object. */
export function decode(source: unknown): object {
  if (typeof source === "string") return parseText(source);
  if (ArrayBuffer.isView(source)) {
    return parseBytes(new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
  }
  // Unlike `instanceof`, the tag also holds for a buffer from another realm.
  const tag = Object.prototype.toString.call(source);
  if (tag.endsWith("ArrayBuffer]")) return parseBytes(new Uint8Array(source as ArrayBuffer));
  if (tag === "[object Object]") return source as object;
  // A Promise, Blob, Response or URL has to be read first, and its tag says which it is.
  const actual = typeof source === "object" && source !== null ? tag : source;
  throw invalidArgument("source", "the bytes, text or parsed JSON of a glTF file", actual);
}

function parseBytes(bytes: Uint8Array): object {
  if (tagAt(bytes, 0) === GLB_MAGIC) return parseText(decodeUtf8(jsonChunk(bytes), GLB_JSON_START));
  const encoding = encodingOf(bytes);
  if (encoding !== "utf-8") return parseText(new TextDecoder(encoding).decode(bytes));
  // Some other kind of file should be named as such, and not for its first byte that is not UTF-8.
  const start = new TextDecoder().decode(bytes.subarray(0, 64));
  if (start.trim()) requireJsonStart(start);
  return parseText(decodeUtf8(bytes, 0));
}

/** Goes by the byte-order mark, or else by the zero that UTF-16 puts beside the opening brace. */
function encodingOf(bytes: Uint8Array): string {
  const tag = tagAt(bytes, 0);
  if (["\xff\xfe\0\0", "\0\0\xfe\xff", "{\0\0\0", "\0\0\0{"].includes(tag)) {
    throw invalidGltf("byte 0 starts UTF-32 text. Save the file as UTF-8");
  }
  if (tag.startsWith("\xff\xfe") || tag.startsWith("{\0")) return "utf-16le";
  if (tag.startsWith("\xfe\xff") || tag.startsWith("\0{")) return "utf-16be";
  return "utf-8";
}

/** `offset` is where `bytes` lie in the file. */
function decodeUtf8(bytes: Uint8Array, offset: number): string {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  if (!text.includes("\ufffd")) return text;
  // The file may hold that character itself. Only damage fails to encode back to the same bytes.
  const damaged = new TextEncoder().encode(text).findIndex((byte, index) => byte !== bytes[index]);
  if (damaged < 0) return text;
  throw invalidGltf(`the text is not UTF-8 at byte ${offset + damaged}. Save the file as UTF-8`);
}

function parseText(text: string): object {
  requireJsonStart(text);
  try {
    return JSON.parse(text.replace(/^\ufeff+/, ""));
  } catch (cause) {
    const error = invalidGltf(`the JSON is malformed (${escapeControls((cause as Error).message)})`);
    throw Object.assign(error, { cause });
  }
}

function requireJsonStart(text: string): void {
  const start = text.trimStart().slice(0, 40);
  if (start.startsWith("{")) return;
  if (start === "") throw invalidGltf("it is empty");
  if (start.startsWith(GLB_MAGIC)) throw invalidGltf("this GLB was decoded as text. Pass its bytes instead");
  if (/^[^\n]*\.(gltf|glb)$/i.test(text)) {
    throw invalidGltf(`${describeValue(text)} looks like a file name. Read the file and pass its contents`);
  }
  throw invalidGltf(
    `byte 0 must start a JSON object or the GLB magic "${GLB_MAGIC}", but starts ${describeValue(start.slice(0, 16))}`,
  );
}
