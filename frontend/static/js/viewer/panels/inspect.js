import { element, facts, fill, find, table } from "../../common/dom.js";
import { count, km, money, plural } from "../../common/format.js";
import { whenChanged } from "../viewer.js";
import { linkLabels, offer } from "./choices.js";

/** @import { Child } from "../../common/dom.js" */
/** @import { Playback } from "../playback.js" */
/** @import { Viewer } from "../viewer.js" */

const WAITING = "…";

/**
 * The figures of one link, or of one company's network.
 * @param {Viewer} viewer
 * @param {Playback} playback
 */
export function inspectPanel(viewer, playback) {
  const links = find("#inspect-link", HTMLSelectElement);
  const companies = find("#inspect-company", HTMLSelectElement);
  offer(links, linkLabels(viewer), (link) => viewer.select({ link, company: null }));
  offer(
    companies,
    viewer.outline.game.companies.map(({ label }) => label),
    (company) => viewer.select({ company, link: null }),
  );
  return whenChanged(
    () => [viewer.selection, viewer.moment.closed, viewer.earnings],
    () => {
      const { link, company } = viewer.selection;
      links.value = String(link ?? "");
      companies.value = String(company ?? "");
      const hint = element("p", { class: "muted" }, "Click a link on the map, or a company in the ranking.");
      fill(
        find("#inspected"),
        ...(link !== null
          ? aboutLink(link, viewer, playback)
          : company !== null
            ? aboutCompany(company, viewer)
            : [hint]),
      );
    },
  );
}

/** @type {(link: number, viewer: Viewer, playback: Playback) => Child[]} */
const aboutLink = (link, viewer, playback) => {
  const { names, earnings, outline } = viewer;
  const { years } = outline.game.rules;
  const sale = viewer.moment.sales.find(({ award }) => award.links.includes(link));
  const partner = sale?.award.links.filter((other) => other !== link) ?? [];
  return [
    element("h3", {}, names.lot([link])),
    facts([
      ["Owner", names.badge(viewer.owners[link])],
      ["Length", km(viewer.drawing.links[link].km)],
      ["Minimum bid", money(outline.start.minimumBids[link] ?? 0)],
      [
        "Price",
        sale
          ? element("span", {}, money(sale.award.amount), partner.length > 0 && ` with ${names.lot(partner)}`)
          : "not sold",
      ],
      [
        "Sold in",
        sale && element("button", { class: "small", click: () => playback.seek(sale.to) }, `Auction ${sale.number}`),
      ],
      ["Passengers a year", earnings ? count(earnings.passengers[link]) : WAITING],
      ["Revenue a year", earnings ? money(earnings.links[link]) : WAITING],
      [`Over ${plural(years, "year")}`, earnings ? money(years * earnings.links[link]) : WAITING],
    ]),
  ];
};

/** @type {(company: number, viewer: Viewer) => Child[]} */
const aboutCompany = (company, viewer) => {
  const { names, earnings } = viewer;
  const links = viewer.owners.flatMap((owner, link) => (owner === company ? link : []));
  const revenue = (/** @type {number} */ link) => earnings?.links[link] ?? 0;
  const rows = links
    .sort((a, b) => revenue(b) - revenue(a))
    .map((link) => [
      element("button", { class: "plain", click: () => viewer.select({ link, company: null }) }, names.lot([link])),
      earnings ? count(earnings.passengers[link]) : WAITING,
      earnings ? money(revenue(link)) : WAITING,
    ]);
  return [
    element("h3", {}, names.badge(company), `: ${plural(links.length, "link")}, ${km(viewer.km(links))}`),
    links.length > 0 && table(["Link", ">Passengers", ">Revenue a year"], rows),
  ];
};
