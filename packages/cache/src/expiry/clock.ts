import { checkArgument, FINITE } from "@holdfast/writer/internal";

/** Gives the time in milliseconds. */
export type Clock = () => number;

/** Looks `performance` up on each call, since fake timers replace it. */
export const systemClock: Clock = () => performance.now();

/** The clock for the option `now`. */
export function clockOf(now: Clock | undefined): Clock {
  // `performance.now` throws unless it is called as a method.
  if (now === undefined || now === globalThis.performance?.now) return systemClock;
  return (): number => {
    const time = now();
    checkArgument("The result of now()", time, FINITE);
    return time;
  };
}
