import { find } from "../common/dom.js";

/** @import { Viewer } from "./viewer.js" */

/**
 * Shows one panel at a time, and draws only that one.
 * @param {Viewer} viewer
 * @param {Record<string, () => void>} panels each tab's drawing function, in the order of the tabs
 */
export function mountTabs(viewer, panels) {
  const tabs = Object.keys(panels);
  if (!tabs.includes(viewer.selection.tab)) viewer.select({ tab: tabs[0] });
  tabs.forEach((tab, place) => {
    const button = find(`#tab-${tab}`);
    button.addEventListener("click", () => viewer.select({ tab }));
    button.addEventListener("keydown", (event) => {
      const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
      if (!step) return;
      event.preventDefault();
      const next = tabs[(place + step + tabs.length) % tabs.length];
      viewer.select({ tab: next });
      find(`#tab-${next}`).focus();
    });
  });

  viewer.watch(() => {
    for (const tab of tabs) {
      const selected = tab === viewer.selection.tab;
      find(`#tab-${tab}`).setAttribute("aria-selected", String(selected));
      find(`#tab-${tab}`).tabIndex = selected ? 0 : -1;
      find(`#panel-${tab}`).hidden = !selected;
    }
    panels[viewer.selection.tab]();
  });
}
