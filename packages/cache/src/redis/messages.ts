// A message on the channel is JSON: [sender, kind, name]. That of a write has the id of its record as a fourth item.
import type { Invalidations } from "../tiered/store.js";

/** What has happened: a key's value changed, a tag was deleted, all was cleared, or a key's lease was given up. */
export type MessageKind = "key" | "tag" | "clear" | "lease";

export function writeMessage(sender: string, kind: MessageKind, name = "", writeId?: string): string {
  return JSON.stringify(writeId === undefined ? [sender, kind, name] : [sender, kind, name, writeId]);
}

/** Passes a message on. A cache knows of its own changes, but may be waiting for a lease of its own. */
export function deliverMessage(text: string, receiver: string, invalidations: Invalidations): void {
  const [sender, kind, name, writeId] = parse(text);
  if (typeof name !== "string") invalidations.anythingChanged();
  else if (kind === "lease" || (kind === "key" && sender === receiver)) invalidations.leaseEnded(name);
  else if (sender === receiver) return;
  else if (kind === "key") invalidations.keyChanged(name, typeof writeId === "string" ? writeId : undefined);
  else if (kind === "tag") invalidations.tagDeleted(name);
  // A message that is not understood may be a later version's, and mean anything.
  else invalidations.anythingChanged();
}

function parse(text: string): unknown[] {
  try {
    const message: unknown = JSON.parse(text);
    return Array.isArray(message) ? message : [];
  } catch {
    return [];
  }
}
