/** @typedef {Node | string | null | undefined | false} Child */

/**
 * Builds an element. A string child is always text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | ((event: Event) => void) | undefined>} [attributes]
 *   a function listens to the event of that name; false and undefined are left out
 * @param {...Child} children
 */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== false && value !== undefined) node.setAttribute(name, value === true ? "" : String(value));
  }
  fill(node, ...children);
  return node;
}

/**
 * Replaces an element's content.
 * @param {Element} parent
 * @param {...Child} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flatMap((child) => (child ? [child] : [])));
}

/**
 * An element that the page's template is known to hold.
 * @template {Element} [Type=HTMLElement]
 * @param {string} selector
 * @param {new () => Type} [type]
 * @returns {Type}
 */
export function find(selector, type) {
  const node = document.querySelector(selector);
  if (!node || (type && !(node instanceof type))) throw new Error(`The page has no ${selector}`);
  return /** @type {Type} */ (node);
}

/**
 * A list of labels and their values.
 * @param {[string, Child][]} pairs those with no value are left out
 */
export function facts(pairs) {
  const rows = pairs.flatMap(([term, value]) => (value ? [element("dt", {}, term), element("dd", {}, value)] : []));
  return element("dl", { class: "facts" }, ...rows);
}

/**
 * A table. A heading that starts with ">" marks a column of figures.
 * @param {string[]} headings
 * @param {Child[][]} rows
 */
export function table(headings, rows) {
  const kind = headings.map((heading) => heading.startsWith(">") && "figure");
  const heads = headings.map((text, i) => element("th", { scope: "col", class: kind[i] }, text.replace(/^>/, "")));
  const body = rows.map((cells) =>
    element("tr", {}, ...cells.map((cell, i) => element("td", { class: kind[i] }, cell))),
  );
  return element("table", {}, element("thead", {}, element("tr", {}, ...heads)), element("tbody", {}, ...body));
}

/** Takes the focus off a button after a mouse click, so that Space plays and pauses instead of pressing it again. */
export function leaveSpaceToThePage() {
  addEventListener("click", ({ detail, target }) => {
    if (detail > 0 && target instanceof Element) target.closest("button")?.blur();
  });
}
