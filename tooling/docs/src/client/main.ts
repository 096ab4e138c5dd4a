// The script of every page, which takes the place of TypeDoc's search index.
import { startSearch } from "./search.js";
import type { SearchEntry } from "./search-entry.js";

/** Filled in by the build. */
declare const SEARCH_ENTRIES: SearchEntry[];

/** TypeDoc's menu listens to the pointer alone, so the keys press it as a pointer would. */
function operateMenuByKeyboard(): void {
  const trigger = document.getElementById("tsd-toolbar-menu-trigger")!;
  const isOpen = (): boolean => document.documentElement.classList.contains("has-menu");
  const usesTouch =
    document.documentElement.matches(".is-mobile") && "ontouchstart" in document.documentElement;
  const [down, up] = usesTouch ? ["touchstart", "touchend"] : ["mousedown", "mouseup"];

  function toggle(): void {
    const wasOpen = isOpen();
    // A press anywhere outside the menu closes it, and a release on its button opens it.
    const press = Object.assign(new Event(down, { bubbles: true }), { targetTouches: [{}] });
    trigger.dispatchEvent(press);
    if (wasOpen) {
      trigger.focus();
    } else {
      trigger.dispatchEvent(new Event(up));
      document.querySelector<HTMLElement>(".site-menu a")?.focus();
    }
  }

  trigger.role = "button";
  document.addEventListener("keydown", (event) => {
    const pressesButton = event.target === trigger && (event.key === "Enter" || event.key === " ");
    if (!pressesButton && !(event.key === "Escape" && isOpen())) return;
    event.preventDefault();
    toggle();
  });
}

function start(): void {
  startSearch(SEARCH_ENTRIES);
  operateMenuByKeyboard();
}

if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
else start();
