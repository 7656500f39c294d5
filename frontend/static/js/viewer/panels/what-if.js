import { element, fill, find } from "../../common/dom.js";
import { plural } from "../../common/format.js";
import { STATE } from "../moment.js";
import { whenChanged } from "../viewer.js";
import { linkLabels, offer } from "./choices.js";

/** @import { Viewer } from "../viewer.js" */

/**
 * Gives a link to the company that the panel has chosen, or takes the same gift back.
 * @param {Viewer} viewer
 * @param {number} link
 */
export function giveLink(viewer, link) {
  const owner = Number(find("#give-to", HTMLSelectElement).value);
  const isGift = viewer.selection.give.get(link) !== owner && viewer.moment.owners[link] !== owner;
  setGift(viewer, link, isGift ? owner : undefined);
}

/** @type {(viewer: Viewer, link: number, owner?: number) => void} */
const setGift = (viewer, link, owner) => {
  const give = new Map(viewer.selection.give);
  if (owner === undefined) give.delete(link);
  else give.set(link, owner);
  viewer.select({ give });
};

/** @param {Viewer} viewer */
export function whatIfPanel(viewer) {
  const { names } = viewer;
  const links = find("#give-link", HTMLSelectElement);
  const owners = find("#give-to", HTMLSelectElement);
  offer(links, linkLabels(viewer));
  offer(
    owners,
    viewer.outline.game.companies.map(({ label }) => label),
  );
  owners.append(element("option", { value: STATE }, names.owner(STATE)));
  find("#give").addEventListener("click", () => giveLink(viewer, Number(links.value)));
  find("#clear-gifts").addEventListener("click", () => viewer.select({ give: new Map() }));

  // The notice stands over the table on every tab, so that a what-if is never taken for the game.
  viewer.watch(() => {
    find("#what-if-notice").hidden = viewer.selection.give.size === 0;
    find("#what-if-count").textContent = plural(viewer.selection.give.size, "link");
  });

  return whenChanged(
    () => [viewer.selection.give, viewer.moment.closed],
    () => {
      const gifts = [...viewer.selection.give].map(([link, owner]) =>
        element(
          "li",
          {},
          names.badge(owner),
          element(
            "span",
            { class: "what" },
            `gets ${names.lot([link])} from ${names.owner(viewer.moment.owners[link])}`,
          ),
          element("button", { class: "small", click: () => setGift(viewer, link) }, "Undo"),
        ),
      );
      fill(find("#gifts"), ...gifts);
    },
  );
}
