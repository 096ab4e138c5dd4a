// A GLB file is a header of three little-endian 32-bit words (magic, version, total length), then chunks.
// Each chunk is two words (data length, type), then its data. The first holds the JSON, and the second any binary data.
import { describeValue } from "@holdfast/writer/internal";
import { invalidGltf, unsupportedVersion } from "./errors.js";
import type { Faults } from "./faults.js";

const VERSION_AT = 4;
const LENGTH_AT = 8;
const HEADER_SIZE = 12;
const CHUNK_TYPE_AT = 4;
const CHUNK_HEADER_SIZE = 8;

export const GLB_MAGIC = "glTF";

/** Views of the chunks that glTF defines. */
export interface Glb {
  json: Uint8Array;
  binary: Uint8Array | undefined;
}

interface Chunk {
  type: string;
  data: Uint8Array;
}

/** The four bytes from `at` on, as characters. */
export function tagAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + 4));
}

/** Checks the whole container of a file that starts with the magic. */
export function readGlb(bytes: Uint8Array, faults: Faults): Glb {
  const chunks = readChunks(bytes, statedLength(bytes), faults);
  const json = chunks.find(({ type }) => type === "JSON");
  if (json === undefined || json !== chunks[0]) {
    const type = describeValue(chunks[0]!.type);
    const problem = `the first GLB chunk, at byte ${HEADER_SIZE}, must have the type "JSON", but has ${type}`;
    if (json === undefined) throw invalidGltf(problem);
    faults.tolerate(problem, "A later JSON chunk is used");
  }

  // The padding should be spaces, but some exporters write zeros.
  let jsonLength = json.data.length;
  while (jsonLength > 0 && json.data[jsonLength - 1] === 0) jsonLength--;
  return {
    json: json.data.subarray(0, jsonLength),
    binary: chunks.find(({ type }) => type === "BIN\0")?.data,
  };
}

/** Checks the header, and returns the length that it gives the file. */
function statedLength(bytes: Uint8Array): number {
  if (bytes.length < HEADER_SIZE) {
    throw invalidGltf(
      `the file is cut short at byte ${bytes.length}, inside the ${HEADER_SIZE}-byte GLB header`,
    );
  }
  const version = wordAt(bytes, VERSION_AT);
  if (version === 1) throw unsupportedVersion("1.0");
  if (version !== 2) throw invalidGltf(`the GLB version at byte ${VERSION_AT} must be 2, but is ${version}`);

  // Bytes past the stated length are not part of the file, and do no harm.
  const length = wordAt(bytes, LENGTH_AT);
  if (length > bytes.length) {
    throw invalidGltf(
      `the GLB header states a length of ${length} bytes at byte ${LENGTH_AT}, but the file has only ` +
        `${bytes.length}. It is truncated, or the length is wrong`,
    );
  }
  return length;
}

/** Every chunk that starts within `length`. There is at least one. */
function readChunks(bytes: Uint8Array, length: number, faults: Faults): Chunk[] {
  const chunks: Chunk[] = [];
  let start = HEADER_SIZE;
  do {
    const dataStart = start + CHUNK_HEADER_SIZE;
    const hasHeader = start < length && dataStart <= bytes.length;
    const end = hasHeader ? dataStart + wordAt(bytes, start) : dataStart;
    const type = tagAt(bytes, start + CHUNK_TYPE_AT);
    if (end > length) {
      const problem = `the GLB chunk at byte ${start} runs to byte ${end}, past the stated length of ${length}`;
      const isCutShort = end > bytes.length;
      if (!hasHeader || (isCutShort && type === "JSON")) throw invalidGltf(problem);
      faults.tolerate(problem, isCutShort ? "It is read to the end of the file" : "It is read whole");
    }
    chunks.push({ type, data: bytes.subarray(dataStart, end) });
    start = end;
  } while (start < length);
  return chunks;
}

function wordAt(bytes: Uint8Array, at: number): number {
  return new DataView(bytes.buffer, bytes.byteOffset + at).getUint32(0, true);
}
