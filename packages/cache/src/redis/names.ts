// The names in Redis:
//
//   <prefix>#v:<key>    the key's value, or the lease on it. One name for both, so they share a hash slot.
//   <prefix>#t:<tag>    the tag's version
//   <prefix>#news       the channel
//
// Keys and tags have their "#" escaped, so the last "#" of a name ends the prefix. Stores whose prefixes begin
// alike, such as "app" and "app:users", can therefore tell their names apart.

/** UTF-8 has no room for half a surrogate pair, so two keys that differ in one would get the same name. */
const LONE_SURROGATE = /\p{Surrogate}/gu;
const UNSAFE_IN_NAME = /[#%\p{Surrogate}]/gu;
const GLOB_CHARACTER = /[*?[\]\\]/g;

function escapeUnit(unit: string): string {
  return `%${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export class Names {
  readonly channel: string;
  /** For SCAN. It also matches the names of some longer prefixes, which `owns` tells apart. */
  readonly pattern: string;
  readonly #start: string;

  constructor(prefix: string) {
    this.#start = `${prefix.replace(LONE_SURROGATE, escapeUnit)}#`;
    this.channel = `${this.#start}news`;
    this.pattern = `${this.#start.replace(GLOB_CHARACTER, "\\$&")}[vt]:*`;
  }

  ofKey(key: string): string {
    return `${this.#start}v:${key.replace(UNSAFE_IN_NAME, escapeUnit)}`;
  }

  ofTag(tag: string): string {
    return `${this.#start}t:${tag.replace(UNSAFE_IN_NAME, escapeUnit)}`;
  }

  /** For a name that matches `pattern`. */
  owns(name: string): boolean {
    return name.lastIndexOf("#") === this.#start.length - 1;
  }
}
