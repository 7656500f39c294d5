import { find } from "../common/dom.js";
import { clamp } from "../map/country.js";
import { readAmount, roundUp, writeAmount } from "./amounts.js";

const STEP = 1.1;
const LEAST_STEP = 10_000;

/** The most that a player will pay: typed, stepped or slid. Until they touch it, it follows the price that leads. */
export class LimitField {
  #text = find("#limit", HTMLInputElement);
  #slider = find("#limit-slider", HTMLInputElement);
  #touched = false;
  #least = 0;
  #most = 0;

  /** @param {() => void} onChange called when the player changes it */
  constructor(onChange) {
    /** @param {number} [lira] left out when they have typed it */
    const change = (lira) => {
      this.#touched = true;
      if (lira !== undefined) this.#write(lira);
      onChange();
    };
    const now = () => this.value ?? this.#least;
    find("#more").addEventListener("click", () => change(Math.max(now() * STEP, now() + LEAST_STEP)));
    find("#less").addEventListener("click", () => change(Math.min(now() / STEP, now() - LEAST_STEP)));
    // Most limits are near the price that leads, so the slider is finest there.
    this.#slider.addEventListener("input", () =>
      change(this.#least + (this.#most - this.#least) * this.#slider.valueAsNumber ** 3),
    );
    this.#text.addEventListener("input", () => {
      this.#moveSlider();
      change();
    });
    this.#text.addEventListener("focus", () => this.#text.select());
  }

  /** Undefined if what is typed is no amount. */
  get value() {
    return readAmount(this.#text.value);
  }

  /** @param {number} [lira] a limit to keep; without one it follows the price again */
  reset(lira) {
    this.#touched = lira !== undefined;
    this.#text.value = lira === undefined ? "" : writeAmount(lira);
    this.#moveSlider();
  }

  /**
   * @param {number} least
   * @param {number} most
   */
  setRange(least, most) {
    if (least === this.#least && most === this.#most && (this.#touched || this.#text.value)) return;
    this.#least = least;
    this.#most = most;
    if (this.#touched || document.activeElement === this.#text) this.#moveSlider();
    else this.#write(least);
  }

  /** @param {number} lira */
  #write(lira) {
    this.#text.value = writeAmount(Math.min(roundUp(Math.max(lira, this.#least)), this.#most));
    this.#moveSlider();
  }

  #moveSlider() {
    const share = ((this.value ?? 0) - this.#least) / Math.max(1, this.#most - this.#least);
    this.#slider.valueAsNumber = Math.cbrt(clamp(share, 0, 1));
    this.#slider.setAttribute("aria-valuetext", this.#text.value);
  }
}
