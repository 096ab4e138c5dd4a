// A team's leaderboard in Vue. It renders again only when its own rows or its total change.
import { type Live, live } from "@holdfast/multi-index/live";
import { defineComponent, h, type ShallowRef, shallowRef, watchEffect } from "vue";
import type { League } from "./league.js";

/** Follows the view that `open` returns, and opens another when what `open` reads has changed. */
function useLive<Value>(open: () => Live<Value>): Readonly<ShallowRef<Value>> {
  // Shallow, because the collection holds records by identity, and a proxy of one is another object.
  const current = shallowRef<Value>() as ShallowRef<Value>;
  watchEffect((onCleanup) => {
    const view = open();
    current.value = view.get();
    onCleanup(view.subscribe((value) => (current.value = value)));
  });
  return current;
}

export const Leaderboard = defineComponent(
  (props: { league: League; team: string }) => {
    const top = useLive(() => live(props.league.by.rank, { prefix: [props.team], limit: 2 }));
    const total = useLive(() => live(props.league.by.scores, { key: props.team }));
    return () => {
      const rows = top.value.map(({ name, score }) => h("li", { key: name }, `${name} ${score};`));
      return h("section", [`${props.team} (${total.value.count}):`, h("ol", rows)]);
    };
  },
  { props: ["league", "team"] },
);
