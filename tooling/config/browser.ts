import { type Browser, chromium } from "playwright-core";
import { findTool } from "./environment.js";

/** The installed Chromium, or `undefined`, in which case browser tests skip. */
export const chromiumPath: string | undefined = process.env.HOLDFAST_CHROMIUM || findTool("chromium");

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: chromiumPath, args: ["--disable-gpu", "--disable-quic"] });
}
