import { ignore, storeError } from "../tiered/errors.js";
import type { TimedCall } from "../tiered/store.js";
import type { Server } from "./clients/client.js";
import { Layout } from "./cluster/layout.js";
import { hashSlot, hashTag } from "./cluster/slots.js";
import { PUBLISH, UNLINK } from "./scripts.js";
import type { ScriptRow, Session } from "./session.js";

/** How many names Redis looks at in one step. */
const SCAN_COUNT = "1000";
/** How often a cluster is scanned before a clear gives up on its slots staying in place. */
const MAX_PASSES = 4;
/** Enough keys to find one in any given slot. */
const MAX_KEYS_TRIED = 300_000;

/**
 * Removes every name of the session's prefix. A lease has the name of its value, so a load from before the clear
 * cannot slip past the scan: that name exists until it is removed, whether the load commits first or not.
 */
export async function clearPrefix(session: Session, step: TimedCall): Promise<void> {
  const { client, names } = session;
  const announce = (): Promise<unknown> =>
    step(() => session.run(PUBLISH, [names.channel, session.message("clear")], [[names.channel]]));

  await announce();
  try {
    if (client.isCluster) await clearCluster(session, step);
    else await clearServers(session, await step(() => client.servers()), step);
  } catch (error) {
    await announce().catch(ignore);
    throw error;
  }
  // Others may have copied values that the scan had not reached yet.
  await announce();
}

/**
 * A scan sees one node. It misses the keys of a master that the client does not know yet, and keys that move from
 * a node that is still to be scanned to one that is done. So a pass counts only if neither can have happened.
 */
async function clearCluster(session: Session, step: TimedCall): Promise<void> {
  let obstacle = "";
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const servers = await step(() => session.client.servers());
    if (servers.length === 0) throw storeError("Cannot clear: the cluster is not connected.");
    const before = await step(() => readLayout(servers));
    await clearServers(session, servers, step);
    const after = before && (await step(() => readLayout(servers)));
    if (!before || !after) return;

    const [migrating] = slotsInUse(session, after.migratingSlots());
    if (migrating !== undefined) {
      obstacle = `slot ${migrating} is migrating`;
      break;
    }
    const missing = slotsInUse(session, after.missingSlots());
    if (missing.size > 0) {
      obstacle = `the client knows no master for slot ${[...missing][0]}`;
      await step(() => discoverMaster(session, missing));
    } else if (before.version !== after.version) {
      obstacle = "slots keep moving";
    } else {
      return;
    }
  }
  throw storeError(
    `The clear may have left values, since ${obstacle}. Repeat it once the cluster has settled.`,
  );
}

/** `undefined` if the Redis user may not ask. */
async function readLayout(servers: readonly Server[]): Promise<Layout | undefined> {
  try {
    const replies = await Promise.all(servers.map((server) => server.send("CLUSTER", ["NODES"])));
    return new Layout(replies.map(String));
  } catch (error) {
    if (String(error).includes("NOPERM")) return undefined;
    throw error;
  }
}

/** A prefix with a hash tag has all its names in one slot, and the others do not matter to it. */
function slotsInUse({ names }: Session, slots: ReadonlySet<number>): ReadonlySet<number> {
  if (hashTag(names.channel) === undefined) return slots;
  const only = hashSlot(names.channel);
  return new Set(slots.has(only) ? [only] : []);
}

/** Reads a key in one of the slots. The redirection makes the client learn of their master. */
async function discoverMaster({ client, names }: Session, slots: ReadonlySet<number>): Promise<void> {
  for (let key = 0; key < MAX_KEYS_TRIED; key++) {
    const name = names.ofKey(String(key));
    if (slots.has(hashSlot(name))) return void (await client.get(name));
  }
}

/** Waits for every scan, even if one fails, so that none goes on after the clear has rejected. */
async function clearServers(session: Session, servers: readonly Server[], step: TimedCall): Promise<void> {
  const scans = await Promise.allSettled(servers.map((server) => clearServer(session, server, step)));
  for (const scan of scans) if (scan.status === "rejected") throw scan.reason;
}

async function clearServer(session: Session, server: Server, step: TimedCall): Promise<void> {
  const { names } = session;
  let cursor = "0";
  do {
    const args = [cursor, "MATCH", names.pattern, "COUNT", SCAN_COUNT];
    const [next, found] = (await step(() => server.send("SCAN", args))) as [string, string[]];
    const rows = found.filter((name) => names.owns(name)).map((name): ScriptRow => [name]);
    if (rows.length > 0) await step(() => session.run(UNLINK, [], rows));
    cursor = String(next);
  } while (cursor !== "0");
}
