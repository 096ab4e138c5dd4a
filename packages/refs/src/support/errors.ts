import { codedError } from "@holdfast/writer/internal";

export function refuseReleased(): never {
  throw codedError("ERR_STALE_HANDLE", "This holder was released. Release it after its last use.");
}
