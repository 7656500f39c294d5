import { find } from "../common/dom.js";

/** Longer than a double tap, and than it takes to stop a finger that is on its way. */
const HOLD_MILLIS = 700;

/** A button that takes no tap just after its meaning has changed. It keeps the focus, which a disabled one would lose. */
export class SteadyButton {
  /** Whether the last drawing showed or hid it. */
  hasMoved = false;
  #button;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /** @param {string} selector */
  constructor(selector) {
    this.#button = find(selector, HTMLButtonElement);
  }

  get isReady() {
    return !this.#button.hasAttribute("aria-disabled");
  }

  hold() {
    this.#button.setAttribute("aria-disabled", "true");
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#button.removeAttribute("aria-disabled"), HOLD_MILLIS);
  }

  /** @param {{ shown: boolean, enabled: boolean, primary: boolean }} look */
  draw({ shown, enabled, primary }) {
    this.hasMoved = this.#button.hidden === shown;
    this.#button.hidden = !shown;
    this.#button.disabled = !enabled;
    this.#button.classList.toggle("primary", primary);
  }
}
