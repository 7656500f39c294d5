import { fill, find } from "../common/dom.js";

/** @import { Viewer } from "./viewer.js" */

/**
 * Shows one panel at a time, and draws only that one. A panel loads when it is first opened, so the page opens sooner.
 * @param {Viewer} viewer
 * @param {Record<string, () => Promise<() => void>>} panels what loads each tab's drawing function, the default first
 */
export function mountTabs(viewer, panels) {
  const tabs = Object.keys(panels);
  if (!tabs.includes(viewer.selection.tab)) viewer.select({ tab: tabs[0] });
  const rows = [...document.querySelectorAll(".panels [role=tablist]")].map((row) => mountRow(row, viewer));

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
    for (const markRow of rows) markRow();
    for (const tab of tabs) find(`#panel-${tab}`).hidden = tab !== viewer.selection.tab;
    if (!drawers.has(viewer.selection.tab)) load(viewer.selection.tab);
    drawers.get(viewer.selection.tab)?.();
  });
  return { isLoading: () => drawers.get(viewer.selection.tab) === null };
}

/**
 * A row of questions, or of one question's tabs. A question opens at the tab where it was left.
 * @param {Element} row
 * @param {Viewer} viewer
 * @returns {() => void} marks the button that leads to the open panel, and hides the row if there is none
 */
function mountRow(row, viewer) {
  const choices = [...row.querySelectorAll("button")].map((button) => {
    const tabs = button.dataset.tabs?.split(" ") ?? [];
    return { button, tabs, opens: tabs[0] };
  });
  choices.forEach((choice, place) => {
    choice.button.addEventListener("click", () => viewer.select({ tab: choice.opens }));
    choice.button.addEventListener("keydown", (event) => {
      const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
      if (!step) return;
      event.preventDefault();
      const next = choices[(place + step + choices.length) % choices.length];
      viewer.select({ tab: next.opens });
      next.button.focus();
    });
  });
  return () => {
    const { tab } = viewer.selection;
    const open = choices.find(({ tabs }) => tabs.includes(tab));
    if (open) open.opens = tab;
    row.toggleAttribute("hidden", !open);
    for (const choice of choices) {
      choice.button.setAttribute("aria-selected", String(choice === open));
      choice.button.tabIndex = choice === open ? 0 : -1;
    }
  };
}
