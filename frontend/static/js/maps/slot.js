import { element, fill, find } from "../common/dom.js";
import { count } from "../common/format.js";

/**
 * Shows a chosen file in a line, with a way to take it back, or hides the line.
 * @param {HTMLElement} line
 * @param {File | undefined} file
 * @param {() => void} remove
 */
export function showChosen(line, file, remove) {
  line.hidden = !file;
  if (!file) return;
  fill(
    line,
    element("span", {}, file.name, element("small", {}, ` ${count(Math.ceil(file.size / 1024))} KB`)),
    element("button", { type: "button", class: "small", "aria-label": `Remove ${file.name}`, click: remove }, "Remove"),
  );
}

/** The form's place for one of the three files. It holds a file, or else what was typed. */
export class Slot {
  #text;
  #onChange;
  /** @type {File | undefined} */
  #file;

  /**
   * @param {string} name
   * @param {(typing: boolean) => void} onChange
   */
  constructor(name, onChange) {
    this.name = name;
    this.element = find(`#${name}`);
    this.picker = find(`#${name} input`, HTMLInputElement);
    this.#text = find(`#${name} textarea`, HTMLTextAreaElement);
    this.#onChange = onChange;
    this.#text.addEventListener("input", () => onChange(true));
  }

  /** A file is sent as its bytes, so that the server sees how it was encoded. */
  get content() {
    return this.#file ?? (this.#text.value.trim() ? new Blob([this.#text.value]) : undefined);
  }

  /** @param {File | undefined} file */
  hold(file) {
    this.#file = file;
    this.#text.hidden = Boolean(file);
    showChosen(find(`#${this.name} .chosen`), file, () => {
      this.hold(undefined);
      this.#text.focus();
    });
    this.#onChange(false);
  }

  /** @param {string} text */
  type(text) {
    this.#text.value = text;
    this.#onChange(false);
  }

  /** A way to select a line of typed text, which has no line numbers of its own. @param {number} line from 1 */
  pointer(line) {
    if (this.#file) return undefined;
    return () => {
      const lines = this.#text.value.split("\n");
      const start = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
      this.#text.focus();
      this.#text.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
      this.#text.scrollTop = ((line - 2) / lines.length) * this.#text.scrollHeight;
    };
  }
}
