import { codedError, describeValue } from "@holdfast/writer/internal";

export function invalidGltf(problem: string): Error {
  return codedError("ERR_INVALID_GLTF", `Cannot read the glTF: ${problem}.`);
}

export function invalidField(field: string, expected: string, actual: unknown): Error {
  return invalidGltf(`${field} must be ${expected}, but got ${describeValue(actual)}`);
}

export function unsupportedVersion(version: string): Error {
  const message = `Cannot read glTF ${version}: only glTF 2.0 is supported. Convert the file, or export it again as 2.0.`;
  return codedError("ERR_UNSUPPORTED_GLTF", message);
}
