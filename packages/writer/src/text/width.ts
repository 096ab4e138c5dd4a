import stringWidth from "string-width";

export function displayWidth(text: string): number {
  return stringWidth(text);
}
