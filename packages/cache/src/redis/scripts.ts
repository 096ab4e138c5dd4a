// The Lua that runs in Redis. `records.ts` has the formats.
//
// Each script treats its keys one by one and touches no others, so it can be given a whole batch on one server and
// a single key on a cluster. ARGV holds the arguments that all keys share, and then those of each key. The reply has
// one item for each key. A change is published by the script that makes it, and first: Redis does not undo a script
// that fails, so a user with no right to the channel would otherwise change a key unannounced.
//
// Scripts are sent whole, with EVAL: after a NOSCRIPT, the repeat of an EVALSHA would fall behind later commands.

/** Makes a script from what it does for one key, whose own arguments are `ARGV[at + 1]` and so on. */
export function forEachKey(sharedArguments: number, argumentsPerKey: number, body: string): string {
  const script = `
    local function each(key, at)
      ${body}
    end
    local replies = {}
    for i, key in ipairs(KEYS) do replies[i] = each(key, ${sharedArguments} + (i - 1) * ${argumentsPerKey}) end
    return replies`;
  return script.replace(/\s+/g, " ").trim();
}

/** A key of another type reads as the error that says so. */
export const GET = `
  local text = redis.pcall('GET', key) or ''
  if type(text) == 'table' then text = text.err end`;
export const VALUE_ID = `text:match('^1:value:(%w+):')`;

/** Sets the key to `record` for `ttl` milliseconds, or for ever if that is empty. */
export const PUT = `if ttl == '' then redis.call('SET', key, record) else redis.call('SET', key, record, 'PX', ttl) end`;

/** Shared: channel. For each key: record, ttl and message. */
export const SET = forEachKey(
  1,
  3,
  `local record, ttl = ARGV[at + 1], ARGV[at + 2]
  redis.call('PUBLISH', ARGV[1], ARGV[at + 3])
  ${PUT}
  return 1`,
);

/** For a key or a tag. Shared: channel. For each: message. Gives the first line of the value that it removed, or "". */
export const DELETE = forEachKey(
  1,
  1,
  `${GET}
  redis.call('PUBLISH', ARGV[1], ARGV[at + 1])
  redis.call('UNLINK', key)
  return ${VALUE_ID} and text:match('^[^\\n]*') or ''`,
);

/**
 * Shared: a new id. For each tag: how long it must last at least. Gives its version, which it makes if there is none.
 * The time in a version keeps it new even if a client sends the command twice.
 */
export const PIN_TAG = forEachKey(
  1,
  1,
  `local version = redis.call('MGET', key)[1]
  if not version then
    version = ARGV[1] .. redis.call('TIME')[2]
    redis.call('SET', key, version, 'PX', ARGV[at + 1])
  elseif redis.call('PTTL', key) < tonumber(ARGV[at + 1]) then
    redis.call('PEXPIRE', key, ARGV[at + 1])
  end
  return version`,
);

export const UNLINK = forEachKey(0, 0, `return redis.call('UNLINK', key)`);

/** Shared: channel and message. The key only picks a server. */
export const PUBLISH = forEachKey(2, 0, `return redis.call('PUBLISH', ARGV[1], ARGV[2])`);
