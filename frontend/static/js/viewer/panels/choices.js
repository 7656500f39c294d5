import { element } from "../../common/dom.js";

/**
 * Adds numbered things to a select, in the order of their names. It is the keyboard's way to pick on the map.
 * @param {HTMLSelectElement} select
 * @param {string[]} labels
 * @param {(number: number | null) => void} [onChoice]
 */
export function offer(select, labels, onChoice) {
  const order = new Intl.Collator("en", { numeric: true });
  const sorted = labels.map((label, value) => ({ label, value })).sort((a, b) => order.compare(a.label, b.label));
  select.append(...sorted.map(({ label, value }) => element("option", { value }, label)));
  select.addEventListener("change", () => onChoice?.(select.value === "" ? null : Number(select.value)));
}

/** Parallel links are told apart by number. @param {import("../viewer.js").Viewer} viewer */
export function linkLabels({ drawing, names }) {
  const seen = new Map();
  return drawing.links.map(({ a, b }, link) => {
    const ends = `${Math.min(a, b)}-${Math.max(a, b)}`;
    seen.set(ends, (seen.get(ends) ?? 0) + 1);
    return names.lot([link]) + (seen.get(ends) > 1 ? ` (${seen.get(ends)})` : "");
  });
}
