import { find } from "../common/dom.js";
import { clamp } from "../map/country.js";
import { readAmount, roundUp, suggestedLimit, writeAmount } from "./amounts.js";

/** @import { Quote } from "./quotes.js" */

/** The slider runs this far past what the lot is likely to earn. */
const HEADROOM = 1.3;

/** The most that a player will pay, typed or slid. Until they touch it, it follows the quote. */
export class LimitField {
  #text = find("#limit", HTMLInputElement);
  #slider = find("#limit-slider", HTMLInputElement);
  isTouched = false;
  #least = 0;
  #most = 0;
  /** With no estimate the slider covers the whole budget, and is finest near the price that leads. */
  #curve = 1;

  /** @param {() => void} onChange called when the player changes it */
  constructor(onChange) {
    this.#slider.addEventListener("input", () => {
      const lira = this.#least + (this.#most - this.#least) * this.#slider.valueAsNumber ** this.#curve;
      this.reset(Math.min(roundUp(lira), this.#most));
      onChange();
    });
    this.#text.addEventListener("input", () => {
      this.isTouched = true;
      onChange();
    });
    this.#text.addEventListener("focus", () => this.#text.select());
    // WebKit ends the click that gives the focus by placing the caret, and typing would land inside the old amount.
    let givesFocus = false;
    this.#text.addEventListener("mousedown", () => (givesFocus = !this.hasFocus));
    this.#text.addEventListener("mouseup", (event) => {
      if (!givesFocus) return;
      event.preventDefault();
      this.#text.select();
    });
  }

  /** Undefined if what is typed is no amount. */
  get value() {
    return readAmount(this.#text.value);
  }

  get hasFocus() {
    return document.activeElement === this.#text;
  }

  /** @param {number} [lira] a limit to keep; without one it follows the quote again */
  reset(lira) {
    this.isTouched = lira !== undefined;
    this.#text.value = lira === undefined ? "" : `₤${writeAmount(lira)}`;
  }

  /**
   * @param {Quote | undefined} quote
   * @param {number} left to spend
   */
  follow(quote, left) {
    const worth = quote?.worth;
    this.#slider.disabled = !quote || quote.toLead > left;
    this.#slider.classList.toggle("graded", Boolean(worth));
    if (!quote) return;
    this.#least = quote.toLead;
    this.#most = worth ? Math.min(left, roundUp(HEADROOM * Math.max(worth.high, quote.toLead))) : left;
    this.#curve = worth ? 1 : 3;
    if (!this.isTouched && !this.hasFocus) this.#text.value = `₤${writeAmount(suggestedLimit(quote, left))}`;
    this.#slider.valueAsNumber = this.#place(this.value ?? 0);
    this.#slider.setAttribute("aria-valuetext", this.#text.value);
    this.#slider.style.setProperty("--low", `${100 * this.#place(worth?.low ?? 0)}%`);
    this.#slider.style.setProperty("--high", `${100 * this.#place(worth?.high ?? 0)}%`);
  }

  /** On the slider, from 0 to 1. @param {number} lira */
  #place(lira) {
    return clamp((lira - this.#least) / Math.max(1, this.#most - this.#least), 0, 1) ** (1 / this.#curve);
  }
}
