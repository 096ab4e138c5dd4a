// Which hash slot a name is in, as the Redis Cluster specification defines it.

export const SLOT_COUNT = 16_384;

const CRC16_POLYNOMIAL = 0x1021;
const encoder = /* @__PURE__ */ new TextEncoder();

export function hashSlot(name: string): number {
  let crc = 0;
  for (const byte of encoder.encode(hashTag(name) ?? name)) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++)
      crc = (crc & 0x8000 ? (crc << 1) ^ CRC16_POLYNOMIAL : crc << 1) & 0xffff;
  }
  return crc % SLOT_COUNT;
}

/** The text between the first "{" and the next "}". If there is any, it alone decides the slot. */
export function hashTag(name: string): string | undefined {
  const open = name.indexOf("{");
  const close = open < 0 ? -1 : name.indexOf("}", open);
  return close > open + 1 ? name.slice(open + 1, close) : undefined;
}
