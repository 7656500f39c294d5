import { find } from "../common/dom.js";

/** Writing the same text again would make a screen reader say it again. @type {(selector: string, text: string) => void} */
export function setText(selector, text) {
  if (find(selector).textContent !== text) find(selector).textContent = text;
}
