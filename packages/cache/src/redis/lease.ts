import { startBackgroundTimer } from "@holdfast/writer/internal";
import { MAX_TIME, type StoredValue } from "../tiered/entry.js";
import { ignore, storeError } from "../tiered/errors.js";
import type { Lease, LeaseAnswer, LeaseRequest } from "../tiered/store.js";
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
const OFFLINE_POLL_INTERVAL = 50;

/** The right to store one key. It stands while the token and the tags' versions do. */
interface Right {
  readonly token: string;
  readonly tags: readonly string[];
  tagVersions: readonly TagVersion[];
}

/** A key to ask for, with the id of the value that the last question found, and that value if it is still of use. */
interface Question<V> {
  readonly key: string;
  readonly seenId: string;
  readonly stale: StoredValue<V> | undefined;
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
  #pausedUntil = 0;
  #cancelRenewal: (() => void) | undefined;

  constructor(session: Session, events: LeaseEvents) {
    this.#session = session;
    this.#events = events;
    this.#holder = session.newId();
  }

  async claim(keys: readonly string[], request: LeaseRequest<V>): Promise<LeaseAnswer<V>[]> {
    this.#isClaiming = true;
    try {
      const answers = await this.#claimAll(keys, request);
      if (this.#rights.size > 0 && !this.#isReleased) {
        await this.#learnVersions();
        this.#scheduleRenewal(0);
      }
      return answers;
    } finally {
      this.#isClaiming = false;
      if (this.#isReleased) this.#giveUp();
    }
  }

  async commit(values: ReadonlyMap<string, StoredValue<V> | undefined>): Promise<Set<string>> {
    const session = this.#session;
    // Serialized before anything is awaited, so that the caller's later changes to a value are not stored.
    const texts = this.#serializeAll(values);
    const pins = [...values.values()].flatMap((stored): Pin[] =>
      stored ? [[stored.tags, lifetimeOf(stored)]] : [],
    );
    const versions = await pinVersions(session, pins);

    const keys: string[] = [];
    const rows: ScriptRow[] = [];
    for (const [key, text] of texts) {
      const stored = values.get(key);
      const { token, tagVersions } = this.#rights.get(key)!;
      if (stored && !areCurrent(tagVersions, versions)) continue;
      const change = stored
        ? writeArguments(session, key, stored, text, tagVersions)
        : ["", "", session.message("key", key)];
      keys.push(key);
      rows.push([session.names.ofKey(key), token, ...change]);
    }
    const replies = await session.run(COMMIT, [session.names.channel], rows);
    for (const key of keys) this.#mayHold.delete(key);
    return new Set(keys.filter((_, index) => Number(replies[index]) === 1));
  }

  release(pausedUntil = 0): void {
    if (this.#isReleased) return;
    this.#isReleased = true;
    this.#pausedUntil = Math.floor(Math.min(Math.max(0, pausedUntil), MAX_TIME));
    this.#cancelRenewal?.();
    if (!this.#isClaiming) this.#giveUp();
  }

  get #keptFor(): number {
    return TERMS_KEPT * this.#session.settings.leaseTtl;
  }

  /** Only this side can tell that a value is stale or unusable. It is asked for again by its id, so no newer is lost. */
  async #claimAll(keys: readonly string[], request: LeaseRequest<V>): Promise<LeaseAnswer<V>[]> {
    const session = this.#session;
    const { leaseTtl } = session.settings;
    const { failure } = session.host.reporter;
    const shared = [
      this.#holder,
      leaseTtl,
      this.#keptFor,
      request.now,
      request.isRefresh ? "refresh" : "",
    ].map(String);
    const answers = new Map<string, LeaseAnswer<V>>();
    let questions = keys.map((key): Question<V> => ({ key, seenId: "", stale: undefined }));

    while (questions.length > 0 && !this.#isReleased) {
      const asked = questions.map(({ key }) => key);
      const rows = questions.map(
        ({ key, seenId, stale }): ScriptRow => [session.names.ofKey(key), seenId, stale ? "reload" : ""],
      );
      for (const key of asked) this.#mayHold.add(key);
      const findings = await session.run<Finding>(CLAIM, shared, rows);
      const records = findings.map(([, record]) => record);
      const values = await usableValues<V>(session, asked, records, request.isFirstLook ? failure : ignore);

      questions = questions.flatMap(({ key, stale }, index) => {
        const finding = findings[index]!;
        const stored = values[index];
        if (finding[0] !== "won") this.#mayHold.delete(key);
        if (finding[0] !== "value") {
          answers.set(key, this.#toAnswer(key, finding, stored ?? stale, request));
          return [];
        }
        const state = stored && request.judge(stored);
        if (state !== "fresh")
          return { key, seenId: idOf(finding[1]), stale: state === "stale" ? stored : undefined };
        answers.set(key, { outcome: "fresh", stored: stored! });
        return [];
      });
      const refusal = findings.find((finding) => finding[0] === "failed");
      if (refusal) failure(storeError(`Redis refused a lease: ${refusal[2]}`));
    }
    return keys.map((key) => answers.get(key) ?? { outcome: "failed", stored: undefined });
  }

  #toAnswer(
    key: string,
    finding: Exclude<Finding, ["value", string]>,
    stored: StoredValue<V> | undefined,
    request: LeaseRequest<V>,
  ): LeaseAnswer<V> {
    if (finding[0] === "failed") return { outcome: "failed", stored };
    if (finding[0] === "paused" && stored && request.followsPause(stored)) {
      return { outcome: "paused", stored, until: Number(finding[3]) };
    }
    if (finding[0] === "busy" && request.waitsFor(key, finding[3])) {
      const poll = this.#session.listener.isOffline ? OFFLINE_POLL_INTERVAL : POLL_INTERVAL;
      return { outcome: "busy", stored, retryIn: Math.min(Number(finding[4]), poll) };
    }
    this.#rights.set(key, { token: finding[2], tags: request.tagsOf(key, stored), tagVersions: [] });
    return { outcome: "won", stored };
  }

  /** Before the load begins, so that any later `deleteTag` shows. */
  async #learnVersions(): Promise<void> {
    const rights = [...this.#rights.values()];
    const versions = await this.#pinForLoad(rights.flatMap(({ tags }) => tags));
    for (const right of rights) right.tagVersions = withVersions(right.tags, versions);
  }

  #pinForLoad(tags: readonly string[]): Promise<Versions> {
    return pinVersions(this.#session, [[tags, this.#keptFor]]);
  }

  /** One value that cannot be stored does not hold back the others. */
  #serializeAll(values: ReadonlyMap<string, StoredValue<V> | undefined>): Map<string, string | undefined> {
    const { settings, host } = this.#session;
    const texts = new Map<string, string | undefined>();
    for (const [key, stored] of values) {
      try {
        texts.set(key, stored && serialize(settings.serializer, key, stored.value));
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
      this.#pinForLoad(rights.flatMap(([, { tags }]) => tags)),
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
    const shared = [session.names.channel, this.#holder, String(this.#pausedUntil)];
    session.run(RELEASE, shared, rows).catch(ignore).then(this.#events.onEnd);
  }
}
