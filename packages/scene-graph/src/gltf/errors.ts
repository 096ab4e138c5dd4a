import { codedError, describeValue } from "@holdfast/writer/internal";

export function invalidGltf(problem: string): Error {
  return codedError("ERR_INVALID_GLTF", `Cannot read the glTF: ${problem}.`);
}

/** The problem of a field that holds something else than it should. */
export function mismatch(field: string, expected: string, actual: unknown): string {
  return `${field} must be ${expected}, but got ${describeValue(actual)}`;
}

export function invalidField(field: string, expected: string, actual: unknown): Error {
  return invalidGltf(mismatch(field, expected, actual));
}

export function unsupportedVersion(version: string): Error {
  const message = `Cannot read glTF ${version}: only glTF 2.0 is supported. Convert the file, or export it again as 2.0.`;
  return codedError("ERR_UNSUPPORTED_GLTF", message);
}
