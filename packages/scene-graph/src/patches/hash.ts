// A 32-bit hash of JSON, against accidents and not against attacks. Stored patches hold its results, so it can
// never change. The order of an object's keys makes no difference, since some databases change that.

const double = new DataView(new ArrayBuffer(8));

/** A value as it would be after a trip through JSON. Throws what `JSON.stringify` throws. */
export function throughJSON(value: unknown): unknown {
  if (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return value;
  return JSON.parse(JSON.stringify([value]))[0];
}

/** Continues `hash` with a value. Each kind of value starts with a number of its own. */
export function hashJSON(json: unknown, hash: number = 0): number {
  if (typeof json === "number") {
    // This takes -0 for 0, as JSON does.
    if ((json | 0) === json) return mix(mix(hash, 8), json);
    double.setFloat64(0, json);
    return mix(mix(mix(hash, 1), double.getInt32(0)), double.getInt32(4));
  }
  if (typeof json === "string") {
    hash = mix(mix(hash, 2), json.length);
    for (let index = 0; index < json.length; index++) hash = mix(hash, json.charCodeAt(index));
    return hash;
  }
  if (Array.isArray(json)) {
    hash = mix(mix(hash, 3), json.length);
    for (let index = 0; index < json.length; index++) hash = hashJSON(json[index], hash);
    return hash;
  }
  if (typeof json === "object" && json !== null) {
    let sum = 0;
    for (const key of Object.keys(json))
      sum = (sum + hashJSON((json as Record<string, unknown>)[key], hashJSON(key))) | 0;
    return mix(mix(hash, 4), sum);
  }
  return mix(hash, typeof json === "boolean" ? 5 + Number(json) : 7);
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e37_79b1);
  return product ^ (product >>> 15);
}
