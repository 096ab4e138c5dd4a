// A GLB file is a header of three little-endian 32-bit words (magic, version, total length), then chunks.
// Each chunk is two words (data length, type), then its data. The first holds the JSON.
import { describeValue } from "@holdfast/writer/internal";
import { invalidGltf, unsupportedVersion } from "./errors.js";

const VERSION_AT = 4;
const LENGTH_AT = 8;
const HEADER_SIZE = 12;
const CHUNK_TYPE_AT = 4;
const CHUNK_HEADER_SIZE = 8;

export const GLB_MAGIC = "glTF";
export const GLB_JSON_START: number = HEADER_SIZE + CHUNK_HEADER_SIZE;

/** The four bytes from `at` on, as characters. */
export function tagAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + 4));
}

/** Checks the whole container of a file that starts with the magic, and returns a view of its JSON chunk. */
export function jsonChunk(bytes: Uint8Array): Uint8Array {
  if (bytes.length < HEADER_SIZE) {
    throw invalidGltf(
      `the file is cut short at byte ${bytes.length}, inside the ${HEADER_SIZE}-byte GLB header`,
    );
  }
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const version = words.getUint32(VERSION_AT, true);
  if (version === 1) throw unsupportedVersion("1.0");
  if (version !== 2) throw invalidGltf(`the GLB version at byte ${VERSION_AT} must be 2, but is ${version}`);

  // Bytes past the stated length are not part of the file, and do no harm.
  const length = words.getUint32(LENGTH_AT, true);
  if (length > bytes.length) {
    throw invalidGltf(
      `the GLB header states a length of ${length} bytes at byte ${LENGTH_AT}, but the file has only ` +
        `${bytes.length}. It is truncated, or the length is wrong`,
    );
  }

  const chunkEnd = (start: number): number => {
    const dataStart = start + CHUNK_HEADER_SIZE;
    const end = dataStart > length ? dataStart : dataStart + words.getUint32(start, true);
    if (end <= length) return end;
    throw invalidGltf(
      `the GLB chunk at byte ${start} runs to byte ${end}, past the stated length of ${length}`,
    );
  };
  let jsonEnd = chunkEnd(HEADER_SIZE);
  const type = tagAt(bytes, HEADER_SIZE + CHUNK_TYPE_AT);
  if (type !== "JSON") {
    throw invalidGltf(
      `the first GLB chunk, at byte ${HEADER_SIZE}, must have the type "JSON", but has ${describeValue(type)}`,
    );
  }
  for (let start = jsonEnd; start < length; ) start = chunkEnd(start);

  // The padding should be spaces, but some exporters write zeros.
  while (jsonEnd > GLB_JSON_START && bytes[jsonEnd - 1] === 0) jsonEnd--;
  return bytes.subarray(GLB_JSON_START, jsonEnd);
}
