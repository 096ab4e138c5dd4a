// Two stable sorts. Each returns positions, and moves nothing else.

const DIGIT_BITS = 11;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;
/** Flipping it makes signed integers sort as unsigned ones. */
const SIGN_BIT = 1 << 31;

function positionsBelow(length: number): Int32Array {
  const positions = new Int32Array(length);
  for (let i = 0; i < length; i++) positions[i] = i;
  return positions;
}

function digitOf(value: number, shift: number): number {
  return ((value ^ SIGN_BIT) >>> shift) & DIGIT_MASK;
}

/**
 * The positions of `values`, lowest value first, in O(n). It goes from the lowest digit to the highest. Equal values
 * keep their order in `positions`, which it overwrites.
 */
export function radixSort(values: Int32Array, positions = positionsBelow(values.length)): Int32Array {
  let source = positions;
  let target: Int32Array = new Int32Array(values.length);
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    // First how many values have the digit before each, and then where each digit's next value goes.
    const starts = new Int32Array(DIGIT_MASK + 2);
    for (let i = 0; i < values.length; i++) starts[digitOf(values[i]!, shift) + 1]!++;
    const isDigitShared = starts[digitOf(values[0]!, shift) + 1] === values.length;
    if (isDigitShared) continue;
    for (let digit = 1; digit <= DIGIT_MASK; digit++) starts[digit]! += starts[digit - 1]!;
    for (let i = 0; i < source.length; i++) {
      const position = source[i]!;
      target[starts[digitOf(values[position]!, shift)]!++] = position;
    }
    [source, target] = [target, source];
  }
  return source;
}

/** Sorts the numbers below `length`. Unlike `Array.prototype.sort`, it can inline its comparator. */
export function mergeSort(length: number, compare: (a: number, b: number) => number): Int32Array {
  let source = positionsBelow(length);
  let target: Int32Array = new Int32Array(length);
  for (let width = 1; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const middle = Math.min(start + width, length);
      const end = Math.min(middle + width, length);
      let left = start;
      let right = middle;
      let out = start;
      // For the shortest runs, asking whether they are in order would cost as much as merging them.
      const isInOrder = width > 2 && middle < end && compare(source[middle - 1]!, source[middle]!) <= 0;
      while (!isInOrder && left < middle && right < end) {
        target[out++] = compare(source[left]!, source[right]!) <= 0 ? source[left++]! : source[right++]!;
      }
      while (left < middle) target[out++] = source[left++]!;
      while (right < end) target[out++] = source[right++]!;
    }
    [source, target] = [target, source];
  }
  return source;
}
