import { element, fill, find } from "../../common/dom.js";
import { STATE } from "../moment.js";
import { withGift } from "../selection.js";
import { whenChanged } from "../viewer.js";
import { linkLabels, offer } from "./choices.js";

/** @import { Viewer } from "../viewer.js" */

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
  find("#give").addEventListener("click", () => viewer.giveLink(Number(links.value), Number(owners.value)));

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
          element("button", { class: "small", click: () => viewer.select(withGift(viewer.selection, link)) }, "Undo"),
        ),
      );
      fill(find("#gifts"), ...gifts);
    },
  );
}
