// The Lua that takes, renews, uses and gives up leases. `scripts.ts` has the conventions, and `records.ts` the formats.
//
// A lease is a token, a holder and a deadline. It stands in place of a missing value, or inside the record of a stale
// one, so whatever writes or removes the key ends it. Any load that began while the token stood may commit with it. The
// holder and the deadline only tell others whether to wait.
import { forEachKey, GET, PUT } from "./scripts.js";

/**
 * What CLAIM says of a key. The second item is a value's record if it has to be looked at, or else the start of what
 * stood there if that was neither a value nor a lease.
 */
export type Finding =
  | [state: "value", record: string]
  | [state: "busy", record: "", token: string, holder: string, timeLeft: number | string]
  | [state: "paused", record: "", token: string, until: string]
  | [state: "won", record: string, token: string]
  | [state: "failed", record: string, error: string];

/** Sets `token`, `holder` and `deadline` if the key has a lease, and `id` if it has a value. */
const PARSE = `${GET}
  local head = text:match('^1:value:(%w+):')
  local id, token, holder, deadline
  if head then
    id, token, holder, deadline = head:match('^(%w-)L(%w+)H(%w*)D(%d+)$')
    id = id or head
  else
    token, holder, deadline = text:match('^1:lease:(%w+):(%w+):(%d+)$')
  end`;

/** Puts `token`, `holder` and `deadline` into the value's record. Gives a table with `err` if Redis refuses. */
const LEASE_VALUE = `redis.pcall('SET', key,
  string.format('1:value:%sL%sH%sD%.0f', id, token, holder, deadline) .. text:sub(#'1:value:' + #head + 1), 'KEEPTTL')`;

/**
 * Shared: holder, the lease's term, how long to keep it, the caller's time, and "refresh" or "". For each key: the id
 * of a value that the caller has seen, and "reload" if that is stale or "" if it is unusable. Gives a `Finding`.
 *
 * A takeover keeps the token, so a load that is merely slow may still commit. A refresh replaces it, so none may.
 */
export const CLAIM = forEachKey(
  5,
  2,
  `${PARSE}
  local isRefresh = ARGV[5] == 'refresh'
  if id and id ~= ARGV[at + 1] and not isRefresh then return {'value', text} end
  local keepsValue = id and (isRefresh or ARGV[at + 2] == 'reload')
  local shown = (id and isRefresh and text) or ((id or token) and '') or text:sub(1, 100)
  if isRefresh or (id and not keepsValue) then token = nil end

  local time = redis.call('TIME')
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  if token and holder == '' then
    if deadline - ARGV[4] > 0 then return {'paused', '', token, deadline} end
  elseif token and holder ~= ARGV[1] and deadline - now > 0 then
    return {'busy', '', token, holder, deadline - now}
  end

  token, holder, deadline = token or ARGV[1], ARGV[1], now + ARGV[2]
  local reply = keepsValue and ${LEASE_VALUE}
    or redis.pcall('SET', key, string.format('1:lease:%s:%s:%.0f', token, holder, deadline), 'PX', ARGV[3])
  return {reply.err and 'failed' or 'won', shown, reply.err or token}`,
);

/**
 * Shared: channel. For each key: token, record, ttl and message. An empty record removes the key. Gives 1 if the token
 * still stood.
 */
export const COMMIT = forEachKey(
  1,
  4,
  `${PARSE}
  if token ~= ARGV[at + 1] then return 0 end
  local record, ttl = ARGV[at + 2], ARGV[at + 3]
  redis.call('PUBLISH', ARGV[1], ARGV[at + 4])
  if record == '' then redis.call('UNLINK', key) else ${PUT} end
  return 1`,
);

/** Shared: how long to keep the lease. For each key: token. Gives 1 if the token still stood. */
export const RENEW = forEachKey(
  1,
  1,
  `${PARSE}
  if token ~= ARGV[at + 1] then return 0 end
  return id and 1 or redis.call('PEXPIRE', key, ARGV[1])`,
);

/** Shared: channel, holder, and the caller's time until which no other is to reload a value. For each key: message. */
export const RELEASE = forEachKey(
  3,
  1,
  `${PARSE}
  if holder ~= ARGV[2] then return 0 end
  if id then
    holder, deadline = '', ARGV[3]
    ${LEASE_VALUE}
  else
    redis.call('DEL', key)
  end
  return redis.call('PUBLISH', ARGV[1], ARGV[at + 1])`,
);
