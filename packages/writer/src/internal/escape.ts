// Control characters, line separators and the marks that reorder text on screen.
const UNSAFE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Spells out the characters that would break a line or steer a terminal, so that a label stays text. */
export function escapeControls(text: string): string {
  return text.replace(UNSAFE, (character) =>
    character < " "
      ? JSON.stringify(character).slice(1, -1)
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
