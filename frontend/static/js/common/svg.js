/** @typedef {Record<string, string | number>} Attributes */

/**
 * Builds an SVG element.
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {...Node} children
 */
export function shape(tag, attributes = {}, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  reshape(node, attributes);
  node.append(...children);
  return node;
}

/**
 * Sets only the attributes that differ, because the browser repaints whatever is set.
 * @param {Element} node
 * @param {Attributes} attributes
 */
export function reshape(node, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (node.getAttribute(name) !== String(value)) node.setAttribute(name, String(value));
  }
}

/**
 * Makes a group hold one shape for each entry, reusing those that it has.
 * @param {Element} group
 * @param {keyof SVGElementTagNameMap} tag
 * @param {Attributes[]} entries `text` is the shape's content
 */
export function reshapeAll(group, tag, entries) {
  const nodes = [...group.children];
  for (const spare of nodes.splice(entries.length)) spare.remove();
  entries.forEach(({ text = "", ...attributes }, i) => {
    const node = nodes[i] ?? group.appendChild(shape(tag));
    reshape(node, attributes);
    if (node.textContent !== text) node.textContent = String(text);
  });
}

/** @type {(from: { x: number, y: number }, to: { x: number, y: number }) => Attributes} */
export const between = (from, to) => ({ x1: from.x, y1: from.y, x2: to.x, y2: to.y });
