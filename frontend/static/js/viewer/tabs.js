import { fill, find } from "../common/dom.js";

/** @import { Viewer } from "./viewer.js" */

/**
 * Shows one panel at a time, and draws only that one. A panel loads when it is first opened, so the page opens sooner.
 * @param {Viewer} viewer
 * @param {Record<string, () => Promise<() => void>>} panels what loads each tab's drawing function, in the order of the tabs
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

  /** Null while it loads. @type {Map<string, (() => void) | null>} */
  const drawers = new Map();

  /** @param {string} tab */
  async function load(tab) {
    drawers.set(tab, null);
    const failed = () => fill(find(`#panel-${tab}`), "This panel could not be loaded. Reload the page.");
    drawers.set(tab, await panels[tab]().catch(() => failed));
    viewer.notify();
  }

  viewer.watch(() => {
    for (const tab of tabs) {
      const selected = tab === viewer.selection.tab;
      find(`#tab-${tab}`).setAttribute("aria-selected", String(selected));
      find(`#tab-${tab}`).tabIndex = selected ? 0 : -1;
      find(`#panel-${tab}`).hidden = !selected;
    }
    if (!drawers.has(viewer.selection.tab)) load(viewer.selection.tab);
    drawers.get(viewer.selection.tab)?.();
  });
  return { isLoading: () => drawers.get(viewer.selection.tab) === null };
}
