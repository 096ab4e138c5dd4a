import { startBackgroundTimer } from "@holdfast/writer/internal";
import type { StoredValue } from "../tiered/entry.js";
import { ignore, storeError } from "../tiered/errors.js";
import type { Claim, ClaimRequest, Lease } from "../tiered/store.js";
import { CLAIM, COMMIT, type Finding, RELEASE, RENEW } from "./lease-scripts.js";
import { idOf, serialize, type TagVersion } from "./records.js";
import type { ScriptRow, Session } from "./session.js";
import { areCurrent, type Pin, pinVersions, type Versions, withVersions } from "./tags.js";
import { lifetimeOf, usableValues, writeArguments } from "./values.js";

/** A lease stays in Redis for this many terms after it was taken or renewed. Its holder renews it once a term. */
const TERMS_KEPT = 2;
/** A loader that has run for this many terms is taken to hang for good. */
const MAX_RENEWALS = 100;
/** How often to ask for a busy key, in milliseconds: in case a message is lost, and when none can be heard. */
const POLL_INTERVAL = 1000;
const DEAF_POLL_INTERVAL = 50;

/** The right to store one key. It stands while the token and the tags' versions do. */
interface Right {
  readonly token: string;
  tagVersions: readonly TagVersion[];
}

export interface LeaseEvents {
  onOverdue(): void;
  /** The lease has nothing left in Redis, or has tried its best to remove it. */
  onEnd(): void;
}

export class RedisLease<V> implements Lease<V> {
  readonly #session: Session;
  readonly #events: LeaseEvents;
  readonly #holder: string;
  readonly #rights = new Map<string, Right>();
  /** The keys on which Redis may have this holder's name, including those of a claim that was never answered. */
  readonly #mayHold = new Set<string>();
  #isClaiming = false;
  #isReleased = false;
  #cancelRenewal: (() => void) | undefined;

  constructor(session: Session, events: LeaseEvents) {
    this.#session = session;
    this.#events = events;
    this.#holder = session.newId();
  }

  async claim(keys: readonly string[], request: ClaimRequest): Promise<Claim<V>[]> {
    if (this.#isReleased) return keys.map(() => ({ outcome: "failed" }));
    this.#isClaiming = true;
    try {
      const claims = await this.#claimAll(keys, request);
      if (this.#rights.size > 0 && !this.#isReleased) {
        await this.#learnVersions(request.tagsOf);
        this.#scheduleRenewal(0);
      }
      return claims;
    } finally {
      this.#isClaiming = false;
      if (this.#isReleased) this.#giveUp();
    }
  }

  async commit(values: ReadonlyMap<string, StoredValue<V>>): Promise<Set<string>> {
    const session = this.#session;
    // Serialized before anything is awaited, so that the caller's later changes to a value are not stored.
    const texts = this.#serializeAll(values);
    const pins = [...values.values()].map((stored): Pin => [stored.tags, lifetimeOf(stored)]);
    const versions = await pinVersions(session, pins);

    const keys = [...texts.keys()].filter((key) => areCurrent(this.#rights.get(key)!.tagVersions, versions));
    const rows = keys.map((key): ScriptRow => {
      const { token, tagVersions } = this.#rights.get(key)!;
      return [
        session.names.ofKey(key),
        token,
        ...writeArguments(session, key, values.get(key)!, texts.get(key), tagVersions),
      ];
    });
    const replies = await session.run(COMMIT, [session.names.channel], rows);
    for (const key of keys) this.#mayHold.delete(key);
    return new Set(keys.filter((_, index) => Number(replies[index]) === 1));
  }

  release(): void {
    if (this.#isReleased) return;
    this.#isReleased = true;
    this.#cancelRenewal?.();
    if (!this.#isClaiming) this.#giveUp();
  }

  get #keptFor(): number {
    return TERMS_KEPT * this.#session.settings.leaseTtl;
  }

  /** A value that turns out to be damaged, or to have lost a tag, is claimed again by its id: nothing newer is lost. */
  async #claimAll(keys: readonly string[], { force, isFirstLook }: ClaimRequest): Promise<Claim<V>[]> {
    const session = this.#session;
    const shared = [
      this.#holder,
      String(session.settings.leaseTtl),
      String(this.#keptFor),
      force ? "force" : "",
    ];
    const reportDamage = isFirstLook ? session.host.reporter.failure : ignore;
    const claims = new Map<string, Claim<V>>();
    let idsToReplace = new Map(keys.map((key) => [key, ""]));

    while (idsToReplace.size > 0 && !this.#isReleased) {
      const asked = [...idsToReplace.keys()];
      const rows = asked.map((key): ScriptRow => [session.names.ofKey(key), idsToReplace.get(key)!]);
      for (const key of asked) this.#mayHold.add(key);
      const findings = await session.run<Finding>(CLAIM, shared, rows);
      const records = findings.map(([, record]) => record);
      const values = await usableValues<V>(session, asked, records, reportDamage);

      idsToReplace = new Map();
      for (const [index, key] of asked.entries()) {
        const finding = findings[index]!;
        const stored = values[index];
        if (finding[0] !== "won") this.#mayHold.delete(key);
        if (stored) claims.set(key, { outcome: "found", stored });
        else if (finding[0] === "value") idsToReplace.set(key, idOf(finding[1]));
        else claims.set(key, this.#toClaim(key, finding));
      }
      const refusal = findings.find((finding) => finding[0] === "failed");
      if (refusal) session.host.reporter.failure(storeError(`Redis refused a lease: ${refusal[2]}`));
    }
    return keys.map((key) => claims.get(key) ?? { outcome: "failed" });
  }

  #toClaim(key: string, [state, , detail]: Finding): Claim<V> {
    if (state === "won") {
      this.#rights.set(key, { token: String(detail), tagVersions: [] });
      return { outcome: "won" };
    }
    if (state !== "busy") return { outcome: "failed" };
    const poll = this.#session.listener.isDeaf ? DEAF_POLL_INTERVAL : POLL_INTERVAL;
    return { outcome: "busy", retryIn: Math.min(Number(detail), poll) };
  }

  /** Before the load begins, so that any later `deleteTag` shows. */
  async #learnVersions(tagsOf: (key: string) => readonly string[]): Promise<void> {
    const versions = await this.#pinForLoad([...this.#rights.keys()].flatMap(tagsOf));
    for (const [key, right] of this.#rights) right.tagVersions = withVersions(tagsOf(key), versions);
  }

  #pinForLoad(tags: readonly string[]): Promise<Versions> {
    return pinVersions(this.#session, [[tags, this.#keptFor]]);
  }

  /** One value that cannot be stored does not hold back the others. */
  #serializeAll(values: ReadonlyMap<string, StoredValue<V>>): Map<string, string | undefined> {
    const { settings, host } = this.#session;
    const texts = new Map<string, string | undefined>();
    for (const [key, { value }] of values) {
      try {
        texts.set(key, serialize(settings.serializer, key, value));
      } catch (error) {
        host.reporter.failure(error);
      }
    }
    return texts;
  }

  /** Renewing keeps a slow load's right to commit. It does not keep others from taking over. */
  #scheduleRenewal(renewals: number): void {
    if (this.#isReleased) return;
    this.#cancelRenewal = startBackgroundTimer(async () => {
      if (renewals === 0) this.#events.onOverdue();
      // If Redis cannot be reached, the next renewal may still be in time.
      const stands = renewals < MAX_RENEWALS && (await this.#renew().catch(() => true));
      if (stands) this.#scheduleRenewal(renewals + 1);
      else this.release();
    }, this.#session.settings.leaseTtl);
  }

  /** Tells whether any token still stands. */
  async #renew(): Promise<boolean> {
    const session = this.#session;
    const rights = [...this.#rights];
    const rows = rights.map(([key, { token }]): ScriptRow => [session.names.ofKey(key), token]);
    const [replies] = await Promise.all([
      session.run(RENEW, [String(this.#keptFor)], rows),
      this.#pinForLoad(rights.flatMap(([, { tagVersions }]) => tagVersions.map(([tag]) => tag))),
    ]);
    return replies.some((reply) => Number(reply) === 1);
  }

  /** A lease that cannot be removed runs out by itself. */
  #giveUp(): void {
    const session = this.#session;
    if (this.#mayHold.size === 0) {
      this.#events.onEnd();
      return;
    }
    const rows = [...this.#mayHold].map(
      (key): ScriptRow => [session.names.ofKey(key), session.message("lease", key)],
    );
    session.run(RELEASE, [session.names.channel, this.#holder], rows).catch(ignore).then(this.#events.onEnd);
  }
}
