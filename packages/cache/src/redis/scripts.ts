// The Lua that runs in Redis. `records.ts` has the formats.
//
// Each script treats its keys one by one and touches no others, so it can be given a whole batch on one server and
// a single key on a cluster. ARGV holds the arguments that all keys share, and then those of each key. The reply has
// one item for each key. A change is published by the script that makes it, so neither happens without the other.
//
// Scripts are sent whole, with EVAL: after a NOSCRIPT, the repeat of an EVALSHA would fall behind later commands.

/** What CLAIM says of a key. `damage` is the start of what stood there, if that was neither a value nor a lease. */
export type Finding =
  | [state: "value", record: string]
  | [state: "busy", damage: "", timeLeft: number | string]
  | [state: "won", damage: string, token: string]
  | [state: "failed", damage: string, error: string];

/** Makes a script from what it does for one key, whose own arguments are `ARGV[at + 1]` and so on. */
function forEachKey(sharedArguments: number, argumentsPerKey: number, body: string): string {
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
const GET = `
  local text = redis.pcall('GET', key) or ''
  if type(text) == 'table' then text = text.err end`;
const VALUE_ID = `text:match('^1:value:(%w+):')`;
const LEASE_FIELDS = `text:match('^1:lease:(%w+):(%w+):(%d+)$')`;

/** Sets the key to `record` for `ttl` milliseconds, or for ever if that is empty. */
const PUT = `if ttl == '' then redis.call('SET', key, record) else redis.call('SET', key, record, 'PX', ttl) end`;

/**
 * Shared: holder, the lease's term, how long to keep it, and whether to force. For each key: the id of a value that is
 * known to be unusable. Gives a `Finding`.
 *
 * The token lasts until the key is written or removed. A takeover moves the holder and the deadline but keeps the
 * token, so a load that is merely slow may still commit.
 */
export const CLAIM = forEachKey(
  4,
  1,
  `${GET}
  local id = ${VALUE_ID}
  if id and id ~= ARGV[at + 1] then return {'value', text} end
  local time = redis.call('TIME')
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  local token, holder, deadline = ${LEASE_FIELDS}
  if token and holder ~= ARGV[1] and deadline - now > 0 and ARGV[4] == '' then return {'busy', '', deadline - now} end
  local damage = (id or token) and '' or text:sub(1, 100)
  token = token or ARGV[1]
  local lease = string.format('1:lease:%s:%s:%.0f', token, ARGV[1], now + ARGV[2])
  local refusal = redis.pcall('SET', key, lease, 'PX', ARGV[3]).err
  return {refusal and 'failed' or 'won', damage, refusal or token}`,
);

/** Shared: channel. For each key: token, record, ttl and message. Gives 1 if the token still stood. */
export const COMMIT = forEachKey(
  1,
  4,
  `${GET}
  if ${LEASE_FIELDS} ~= ARGV[at + 1] then return 0 end
  local record, ttl = ARGV[at + 2], ARGV[at + 3]
  ${PUT}
  redis.call('PUBLISH', ARGV[1], ARGV[at + 4])
  return 1`,
);

/** Shared: how long to keep the lease. For each key: token. Gives 1 if the token still stood. */
export const RENEW = forEachKey(
  1,
  1,
  `${GET}
  if ${LEASE_FIELDS} ~= ARGV[at + 1] then return 0 end
  return redis.call('PEXPIRE', key, ARGV[1])`,
);

/** Shared: channel and holder. For each key: message. */
export const RELEASE = forEachKey(
  2,
  1,
  `${GET}
  local _, holder = ${LEASE_FIELDS}
  if holder ~= ARGV[2] then return 0 end
  redis.call('DEL', key)
  return redis.call('PUBLISH', ARGV[1], ARGV[at + 1])`,
);

/** Shared: channel. For each key: record, ttl and message. */
export const SET = forEachKey(
  1,
  3,
  `local record, ttl = ARGV[at + 1], ARGV[at + 2]
  ${PUT}
  return redis.call('PUBLISH', ARGV[1], ARGV[at + 3])`,
);

/** For a key or a tag. Shared: channel. For each: message. Gives the first line of the value that it removed, or "". */
export const DELETE = forEachKey(
  1,
  1,
  `${GET}
  redis.call('UNLINK', key)
  redis.call('PUBLISH', ARGV[1], ARGV[at + 1])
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
