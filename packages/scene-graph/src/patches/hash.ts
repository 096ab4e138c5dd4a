// A 32-bit hash of JSON, against accidents and not against attacks. Stored patches hold its results, so it can
// never change. The order of an object's keys makes no difference, since some databases change that.

const double = new DataView(new ArrayBuffer(8));

export function hashJSON(json: unknown): number {
  return add(0, json) >>> 0;
}

/** A value as it would be after a trip through JSON. Throws what `JSON.stringify` throws. */
export function throughJSON(value: unknown): unknown {
  if (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return value;
  return JSON.parse(JSON.stringify([value]))[0];
}

/** Each kind of value starts with a number of its own. */
function add(hash: number, json: unknown): number {
  if (typeof json === "number") {
    // Adding 0 turns -0 into 0, as JSON does.
    double.setFloat64(0, json + 0);
    return mix(mix(mix(hash, 1), double.getInt32(0)), double.getInt32(4));
  }
  if (typeof json === "string") {
    hash = mix(mix(hash, 2), json.length);
    for (let index = 0; index < json.length; index++) hash = mix(hash, json.charCodeAt(index));
    return hash;
  }
  if (Array.isArray(json)) {
    hash = mix(mix(hash, 3), json.length);
    for (let index = 0; index < json.length; index++) hash = add(hash, json[index]);
    return hash;
  }
  if (typeof json === "object" && json !== null) {
    let sum = 0;
    for (const key of Object.keys(json))
      sum = (sum + add(add(0, key), (json as Record<string, unknown>)[key])) | 0;
    return mix(mix(hash, 4), sum);
  }
  return mix(hash, typeof json === "boolean" ? 5 + Number(json) : 7);
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e37_79b1);
  return product ^ (product >>> 15);
}
