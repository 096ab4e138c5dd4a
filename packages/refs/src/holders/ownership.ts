import { codedError } from "@holdfast/writer/internal";
import type { DisposerResult } from "./run-disposer.js";

/** What all holders of one value have in common. Once `count` is back at 0, it refers to nothing. */
export class Ownership {
  /** How many holders there are. A holder adds itself when it is made. */
  count = 0;
  /** What is owned. A holder's own value may be a part of it. */
  whole: unknown;
  #onLastRelease: ((whole: never) => DisposerResult) | undefined;
  /** What each weak holder upgrades to. It is kept here so that the last release can let go of it. */
  weakTargets: WeakMap<object, unknown> | undefined;

  constructor(whole: unknown, onLastRelease: (whole: never) => DisposerResult) {
    this.whole = whole;
    this.#onLastRelease = onLastRelease;
  }

  addWeak(weak: object, target: unknown): void {
    this.weakTargets ??= new WeakMap();
    this.weakTargets.set(weak, target);
  }

  /** Makes the last release leave the value alone. */
  disown(): void {
    this.#onLastRelease = undefined;
  }

  release(): DisposerResult {
    this.count--;
    if (this.count > 0) return;
    const whole = this.whole;
    const onLastRelease = this.#onLastRelease;
    this.whole = undefined;
    this.#onLastRelease = undefined;
    this.weakTargets = undefined;
    return onLastRelease?.(whole as never);
  }
}

export function refuseReleased(): never {
  throw codedError("ERR_STALE_HANDLE", "This holder was released. Release it after its last use.");
}
