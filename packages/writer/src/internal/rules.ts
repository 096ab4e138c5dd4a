import { isSignal } from "./signals.js";

/** What an argument or option must be. */
export interface Rule {
  /** Completes "… must be", as in "a positive number". */
  readonly expected: string;
  accepts(value: unknown): boolean;
}

/** For an option whose name is known, and whose value is free or is checked elsewhere. */
export const ANY: Rule = { expected: "anything", accepts: () => true };

export const ARRAY: Rule = { expected: "an array", accepts: (value) => Array.isArray(value) };

export const BOOLEAN: Rule = { expected: "true or false", accepts: (value) => typeof value === "boolean" };

export const FINITE: Rule = { expected: "a finite number", accepts: (value) => Number.isFinite(value) };

export const FUNCTION: Rule = { expected: "a function", accepts: (value) => typeof value === "function" };

/** Refuses a string, whose characters are never what was meant. */
export const ITERABLE: Rule = {
  expected: "an iterable",
  accepts: (value) =>
    typeof value !== "string" && typeof (value as Iterable<unknown> | null)?.[Symbol.iterator] === "function",
};

/** Admits Infinity. */
export const NON_NEGATIVE: Rule = {
  expected: "a number, zero or more",
  accepts: (value) => typeof value === "number" && value >= 0,
};

export const OBJECT: Rule = {
  expected: "an object",
  accepts: (value) => typeof value === "object" && value !== null,
};

/** Admits Infinity. */
export const POSITIVE: Rule = {
  expected: "a positive number",
  accepts: (value) => typeof value === "number" && value > 0,
};

/** Admits `null`, which stands for no signal in a `RequestInit`. */
export const SIGNAL: Rule = {
  expected: "an AbortSignal",
  accepts: (value) => value === null || isSignal(value),
};

export const STRING: Rule = { expected: "a string", accepts: (value) => typeof value === "string" };

/** An integer from `min` to `max`. With no `max`, Infinity passes too, as the way to say "no limit". */
export function integerFrom(min: number, max: number = Infinity): Rule {
  return {
    expected: max === Infinity ? `an integer of at least ${min}` : `an integer from ${min} to ${max}`,
    accepts: (value) =>
      typeof value === "number" && Math.floor(value) === value && value >= min && value <= max,
  };
}

export function oneOf(...choices: string[]): Rule {
  const quoted = choices.map((choice) => `"${choice}"`);
  const last = quoted.pop()!;
  return {
    expected: quoted.length > 0 ? `${quoted.join(", ")} or ${last}` : last,
    accepts: (value) => choices.includes(value as string),
  };
}
