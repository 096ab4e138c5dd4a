// UTF-8 for runtimes that have no TextEncoder or TextDecoder, such as Jest with jsdom. The results are theirs.

const REPLACEMENT = "\ufffd";
const LONE_SURROGATE = /\p{Surrogate}/gu;
/** Every byte of a character but the first is 10xxxxxx. */
const CONTINUATION = 0x80;
const LAST_CONTINUATION = 0xbf;
const PAYLOAD_BITS = 6;
const PAYLOAD_MASK = 0x3f;

/** Narrower ranges for the byte after these, which rule out padded forms, surrogates and values past U+10FFFF. */
const SECOND_BYTES: Record<number, { min?: number; max?: number }> = {
  224: { min: 0xa0 },
  237: { max: 0x9f },
  240: { min: 0x90 },
  244: { max: 0x8f },
};

/** The bytes of the character that `first` starts, or 0 if no character starts with it. */
export function sequenceLength(first: number): number {
  if (first < CONTINUATION) return 1;
  if (first < 0xc2 || first > 0xf4) return 0;
  if (first < 0xe0) return 2;
  return first < 0xf0 ? 3 : 4;
}

export function encodeWithoutPlatform(text: string): Uint8Array {
  // This spells each byte as itself or as "%XX".
  const spelled = encodeURIComponent(text.replace(LONE_SURROGATE, REPLACEMENT)).match(/%..|./g) ?? [];
  return Uint8Array.from(spelled, (byte) =>
    byte.length === 1 ? byte.charCodeAt(0) : Number.parseInt(byte.slice(1), 16),
  );
}

export function decodeWithoutPlatform(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    const first = bytes[at++]!;
    const length = sequenceLength(first);
    // The first byte of a longer character starts with a 1 for each of its bytes, and then a 0.
    let codePoint = length === 1 ? first : first & (0xff >> (length + 1));
    let taken = 1;
    for (; taken < length && at < bytes.length; taken++) {
      const { min = CONTINUATION, max = LAST_CONTINUATION } = (taken === 1 && SECOND_BYTES[first]) || {};
      const byte = bytes[at]!;
      if (byte < min || byte > max) break;
      codePoint = (codePoint << PAYLOAD_BITS) | (byte & PAYLOAD_MASK);
      at++;
    }
    text += taken === length ? String.fromCodePoint(codePoint) : REPLACEMENT;
  }
  return text;
}
