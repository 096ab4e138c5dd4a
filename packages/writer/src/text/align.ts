/** Where text sits in the space it is given. */
export type Alignment = "left" | "center" | "right";

export const ALIGNMENTS = '"left", "center" or "right"';

export function isAlignment(value: unknown): value is Alignment {
  return value === "left" || value === "center" || value === "right";
}

/** How many of `spare` columns go before the text. An odd one goes after it. */
export function columnsBefore(spare: number, align: Alignment): number {
  return align === "left" ? 0 : align === "right" ? spare : spare >> 1;
}
