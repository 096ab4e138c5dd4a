import { describeValue } from "./describe.js";
import { codedError, invalidArgument, invalidOption } from "./errors.js";
import { isNearMiss } from "./near-miss.js";
import { OBJECT, type Rule } from "./rules.js";

/** A rule for each option. Given the options' type, the compiler sees to it that none is forgotten. */
export type OptionRules<Options = Record<string, unknown>> = { readonly [Name in keyof Options]-?: Rule };

export function checkArgument(name: string, value: unknown, rule: Rule): void {
  if (!rule.accepts(value)) throw invalidArgument(name, rule.expected, value);
}

/** Checks an option that may be left out. */
export function checkOption(name: string, value: unknown, rule: Rule): void {
  if (value !== undefined && !rule.accepts(value)) throw invalidOption(name, rule.expected, value);
}

/**
 * Checks an options object that may be left out. A name that looks like a misspelling is refused. Unrelated names
 * pass, since programs hand one object to several libraries.
 */
export function checkOptions(options: unknown, rules: OptionRules): void {
  if (options !== undefined) checkEach(options, rules, refuseNearMiss);
}

/** As {@link checkOptions}, but refuses every name that has no rule. */
export function checkStrictOptions(options: unknown, rules: OptionRules): void {
  if (options !== undefined) checkEach(options, rules, refuseUnknown);
}

function checkEach(
  options: unknown,
  rules: OptionRules,
  onUnknown: (name: string, rules: OptionRules) => void,
): void {
  checkArgument("options", options, OBJECT);
  const given = options as Record<string, unknown>;
  for (const name in given) {
    if (Object.hasOwn(given, name) && !Object.hasOwn(rules, name)) onUnknown(name, rules);
  }
  // Going by the rules also reaches the options that are inherited, or are getters of a class.
  for (const name in rules) {
    if (Object.hasOwn(rules, name)) checkOption(name, given[name], rules[name]!);
  }
}

function refuseNearMiss(name: string, rules: OptionRules): void {
  const meant = Object.keys(rules).find((known) => isNearMiss(name, known));
  if (meant !== undefined) throw unknownOption(name, `Did you mean "${meant}"?`);
}

function refuseUnknown(name: string, rules: OptionRules): never {
  refuseNearMiss(name, rules);
  throw unknownOption(name, `The options are ${Object.keys(rules).join(", ")}.`);
}

function unknownOption(name: string, advice: string): Error {
  return codedError("ERR_INVALID_OPTION", `There is no option ${describeValue(name)}. ${advice}`, TypeError);
}
