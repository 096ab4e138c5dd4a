import { forEachKey, GET, PUT, VALUE_ID } from "./scripts.js";

/** What CLAIM says of a key. `damage` is the start of what stood there, if that was neither a value nor a lease. */
export type Finding =
  | [state: "value", record: string]
  | [state: "busy", damage: "", timeLeft: number | string]
  | [state: "won", damage: string, token: string]
  | [state: "failed", damage: string, error: string];

const LEASE_FIELDS = `text:match('^1:lease:(%w+):(%w+):(%d+)$')`;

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
