import {
  describeValue,
  escapeControls,
  invalidArgument,
  tagOf,
  utf8Decoder,
  utf8Encoder,
} from "@holdfast/writer/internal";
import { invalidGltf } from "./errors.js";
import type { Faults } from "./faults.js";
import type { Fields } from "./fields.js";
import { GLB_MAGIC, readGlb, tagAt } from "./glb.js";

/** What a file holds. */
export interface Contents {
  json: Fields;
  binary?: Uint8Array | undefined;
}

/** What a decoder puts in the place of bytes that it cannot read. */
const REPLACEMENT = "\ufffd";
/** How many damaged fields a warning names. */
const NAMED_FIELDS = 3;
/** Paths grow with depth, so following them without a limit would take quadratic time. */
const MAX_PATH_LENGTH = 200;

/** The contents of a glTF file, from its bytes, its text or the parsed object. */
export function decode(source: unknown, faults: Faults): Contents {
  if (typeof source === "string") return { json: parseText(source) };
  if (ArrayBuffer.isView(source)) {
    return parseBytes(new Uint8Array(source.buffer, source.byteOffset, source.byteLength), faults);
  }
  const tag = tagOf(source);
  if (tag.endsWith("ArrayBuffer")) return parseBytes(new Uint8Array(source as ArrayBuffer), faults);
  if (tag === "Object") return { json: source as Fields };
  // A Promise, Blob, Response or URL has to be read first, and its tag says which it is.
  const actual = typeof source === "object" && source !== null ? `[object ${tag}]` : source;
  throw invalidArgument("source", "the bytes, text or parsed JSON of a glTF file", actual);
}

function parseBytes(bytes: Uint8Array, faults: Faults): Contents {
  if (tagAt(bytes, 0) === GLB_MAGIC) {
    const { json, binary } = readGlb(bytes, faults);
    return { json: parseUtf8(json, json.byteOffset - bytes.byteOffset, faults), binary };
  }
  const encoding = encodingOf(bytes);
  if (encoding !== "utf-8") return { json: parseText(new TextDecoder(encoding).decode(bytes)) };
  // Some other kind of file should be named as such, and not for its first byte that is not UTF-8.
  const start = utf8Decoder()(bytes.subarray(0, 64));
  if (start.trim()) requireJsonStart(start);
  return { json: parseUtf8(bytes, 0, faults) };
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
function parseUtf8(bytes: Uint8Array, offset: number, faults: Faults): Fields {
  const text = utf8Decoder()(bytes);
  const damagedAt = firstDamagedByte(bytes, text);
  if (damagedAt === undefined) return parseText(text);

  const problem = `the text is not UTF-8 at byte ${offset + damagedAt}. Save the file as UTF-8`;
  let json: Fields;
  try {
    json = parseText(text);
  } catch {
    throw invalidGltf(problem);
  }
  faults.tolerate(problem, `Such bytes are read as U+FFFD, in ${damagedFields(json)}`);
  return json;
}

function firstDamagedByte(bytes: Uint8Array, text: string): number | undefined {
  if (!text.includes(REPLACEMENT)) return undefined;
  // The file may hold that character itself. Only damage fails to encode back to the same bytes.
  const index = utf8Encoder()(text).findIndex((byte, at) => byte !== bytes[at]);
  return index < 0 ? undefined : index;
}

/** Names the first few fields whose name or text has the replacement character. */
function damagedFields(json: Fields): string {
  const found: string[] = [];
  const waiting: [path: string, value: unknown][] = Object.entries(json);
  for (const [path, value] of waiting) {
    const isDamaged =
      path.includes(REPLACEMENT) || (typeof value === "string" && value.includes(REPLACEMENT));
    if (isDamaged) found.push(escapeControls(path));
    else if (typeof value === "object" && value !== null && path.length < MAX_PATH_LENGTH) {
      for (const [key, item] of Object.entries(value)) {
        waiting.push([Array.isArray(value) ? `${path}[${key}]` : `${path}.${key}`, item]);
      }
    }
  }
  const others = found.length - NAMED_FIELDS;
  return (found.slice(0, NAMED_FIELDS).join(", ") || "a string") + (others > 0 ? ` and ${others} more` : "");
}

function parseText(text: string): Fields {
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
