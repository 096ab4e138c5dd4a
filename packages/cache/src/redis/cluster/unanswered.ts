import { startBackgroundTimer } from "@holdfast/writer/internal";
import { ignore, storeError } from "../../tiered/errors.js";
import { startTimeout } from "../../tiered/timeout.js";
import type { Client } from "../clients/client.js";
import { hashSlot } from "./slots.js";

/** A master with this many unanswered commands is watched. */
const MANY_UNANSWERED = 256;

/** The commands that one master owes a reply to. It exists only while there are any. */
interface MasterQueue {
  unanswered: number;
  answered: number;
  /** "watched" has a timer running. "down" has gone a whole timeout without an answer. */
  state: "working" | "watched" | "down";
}

/**
 * Refuses commands for a master of a cluster that has stopped answering, since a client keeps each until it is
 * answered. The breaker cannot do this: the other masters' answers keep it closed.
 */
export function limitUnanswered(client: Client, timeout: number): Client {
  const { masterOfSlot } = client;
  if (!masterOfSlot) return client;
  const queues = new Map<string, MasterQueue>();

  function watch(queue: MasterQueue): void {
    const answeredBefore = queue.answered;
    queue.state = "watched";
    const judge = (): void => {
      if (queue.unanswered < MANY_UNANSWERED) queue.state = "working";
      else if (queue.answered > answeredBefore) watch(queue);
      else queue.state = "down";
    };
    startTimeout(judge, timeout, startBackgroundTimer);
  }

  function send<T>(key: string, command: () => Promise<T>): Promise<T> {
    const master = masterOfSlot!(hashSlot(key)) ?? "that has the key";
    const queue = queues.get(master) ?? { unanswered: 0, answered: 0, state: "working" };
    if (queue.state === "down") {
      const error = storeError(`The master ${master} is not answering, and is not called until it does.`);
      return Promise.reject(Object.assign(error, { isMasterDown: true }));
    }
    const reply = command();
    queues.set(master, queue);
    if (++queue.unanswered >= MANY_UNANSWERED && queue.state === "working") watch(queue);

    const onAnswer = (): void => {
      queue.answered++;
      if (queue.state === "down") queue.state = "working";
    };
    reply.then(onAnswer, ignore).then(() => {
      if (--queue.unanswered === 0) queues.delete(master);
    });
    return reply;
  }

  return {
    ...client,
    get: (key) => send(key, () => client.get(key)),
    evaluate: (script, keys, args) => send(keys[0]!, () => client.evaluate(script, keys, args)),
  };
}
