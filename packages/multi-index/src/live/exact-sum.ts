// A sum of doubles with no rounding error, so that subtracting what was added leaves no trace. Every finite
// double is a whole number of units of 2^-1074, and a bigint counts those units. It is rounded once, when read.

const UNIT_EXPONENT = -1074;
const FRACTION_BITS = 52n;
const EXPONENT_MASK = 0x7ffn;
const BITS_PER_HEX_DIGIT = 4;
/** More than a double's 53, so that the lowest bit can stand for all that is dropped. */
const KEPT_BITS = 64;

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function toUnits(value: number): bigint {
  scratch.setFloat64(0, Math.abs(value));
  const bits = scratch.getBigUint64(0);
  const exponent = (bits >> FRACTION_BITS) & EXPONENT_MASK;
  const leadingOne = 1n << FRACTION_BITS;
  const fraction = bits & (leadingOne - 1n);
  // A subnormal number has no leading one.
  const units = exponent === 0n ? fraction : (leadingOne | fraction) << (exponent - 1n);
  return value < 0 ? -units : units;
}

/** The nearest double. */
function fromUnits(units: bigint): number {
  if (units < 0n) return -fromUnits(-units);
  const droppedBits = Math.max(units.toString(16).length * BITS_PER_HEX_DIGIT - KEPT_BITS, 0);
  const kept = units >> BigInt(droppedBits);
  // What is dropped matters only by not being zero: it breaks a tie in the rounding.
  const isExact = kept << BigInt(droppedBits) === units;
  return Number(isExact ? kept : kept | 1n) * 2 ** (droppedBits + UNIT_EXPONENT);
}

export class ExactSum {
  /** Whole amounts are the common case, and add up exactly without a bigint while they stay safe. */
  #whole = 0;
  #units = 0n;

  /** `amount` must be finite. */
  add(amount: number): void {
    if (Number.isSafeInteger(amount) && Number.isSafeInteger(this.#whole + amount)) this.#whole += amount;
    else this.#units += toUnits(amount);
  }

  toNumber(): number {
    return this.#units === 0n ? this.#whole : fromUnits(this.#units + toUnits(this.#whole));
  }
}
