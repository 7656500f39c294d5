import { fetchJson, messageOf, sitePath } from "../common/api.js";
import { element, fill, find } from "../common/dom.js";
import { money, plural } from "../common/format.js";
import { TrafficMap } from "./traffic-map.js";

/** @import { Survey } from "./traffic-map.js" */

/**
 * @typedef {object} MapForm how a page's form is previewed and saved
 * @property {string} previewRoute
 * @property {string} saveRoute
 * @property {() => string | undefined} lack what it still needs before it can be shown
 * @property {() => RequestInit} request
 * @property {(file: string, line: number) => (() => void) | undefined} [pointer] a way to that line, if there is one
 * @property {(messages: string[], answer?: any) => void} [shown] hears of the errors and warnings, and the server's answer
 */

const TYPING_PAUSE_MS = 500;

/** @param {string[]} errors */
const toCorrect = (errors) => `${plural(errors.length, "error")} to correct.`;

/** The panel beside a form. A map can be saved only once it has been shown, with its warnings, as it now stands. */
export class Preview {
  #form;
  #save = find("#save", HTMLButtonElement);
  #picture = find("#picture");
  #asking = false;
  #version = 0;
  #timer = 0;
  /** @type {TrafficMap | undefined} */
  #map;

  /** @param {MapForm} form */
  constructor(form) {
    this.#form = form;
    find("#map-form").addEventListener("submit", (event) => {
      event.preventDefault();
      if (!this.#save.disabled) this.#store();
    });
    // Coming back with the browser's button must not find the form stuck in saving.
    addEventListener("pageshow", (event) => event.persisted && this.refresh());
  }

  /** To be called whenever the form changes. @param {{ typing?: boolean }} [how] */
  refresh({ typing = false } = {}) {
    this.#version++;
    this.#save.disabled = true;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#ask(), typing ? TYPING_PAUSE_MS : 0);
  }

  /** Shows why an action failed, and keeps the map in view. @param {string} message */
  complain(message) {
    this.#list("#errors", message.split("\n"));
  }

  /** One request at a time, because a large map keeps the server busy for seconds. */
  async #ask() {
    if (this.#asking) return;
    const lack = this.#form.lack();
    if (lack) return this.#show([lack], [], []);
    const version = this.#version;
    this.#setAsking(true);
    fill(find("#summary"), "Working…");
    const answer = await fetchJson(this.#form.previewRoute, this.#form.request()).catch((error) => ({ error }));
    this.#setAsking(false);
    if (version !== this.#version) return this.refresh();
    if (answer.error) return this.#showRefusal(answer.error);
    if (answer.errors?.length) return this.#show([toCorrect(answer.errors)], answer.errors, [], answer);

    /** @type {{ survey: Survey, warnings: string[] }} */
    const { survey, warnings } = answer;
    const size = `${plural(survey.drawing.towns.length, "town")}, ${plural(survey.links.length, "link")}, `;
    const doubts = warnings.length ? ` ${plural(warnings.length, "warning")}.` : "";
    this.#show([size, money(survey.tenYearRevenue), ` of fares in ten years.${doubts}`], [], warnings, answer);
    this.#save.disabled = false;
  }

  /** @param {boolean} asking */
  #setAsking(asking) {
    this.#asking = asking;
    find("#preview").setAttribute("aria-busy", String(asking));
  }

  /** @param {Error} error */
  #showRefusal(error) {
    const errors = messageOf(error).split("\n");
    const retry = element("button", { class: "small", click: () => this.refresh() }, "Try again");
    const summary = error.cause === 400 ? [toCorrect(errors)] : ["No preview. ", retry];
    this.#show(summary, errors, []);
  }

  /**
   * @param {(Node | string)[]} summary
   * @param {string[]} errors
   * @param {string[]} warnings
   * @param {{ survey?: Survey }} [answer]
   */
  #show(summary, errors, warnings, answer) {
    const survey = answer?.survey ?? undefined;
    this.#form.shown?.([...errors, ...warnings], answer);
    fill(find("#summary"), ...summary);
    this.#list("#errors", errors);
    this.#list("#warnings", warnings);
    this.#map?.remove();
    const view = survey && element("div", { role: "region", "aria-label": "The map" });
    fill(this.#picture, view);
    this.#picture.hidden = errors.length > 0;
    this.#map = view && new TrafficMap(view, survey);
  }

  /**
   * @param {string} selector
   * @param {string[]} messages
   */
  #list(selector, messages) {
    const lines = messages.map((message) => {
      const [place, file, line] = /^(\w+):(\d+)/.exec(message) ?? [""];
      const click = place ? this.#form.pointer?.(file, Number(line)) : undefined;
      const lead = click ? element("button", { class: "plain", click }, place) : element("b", {}, place);
      return element("p", {}, lead, message.slice(place.length));
    });
    fill(find(selector), ...lines);
    find(selector).hidden = lines.length === 0;
  }

  async #store() {
    const version = this.#version;
    this.#save.disabled = true;
    try {
      const { id } = await fetchJson(this.#form.saveRoute, this.#form.request());
      location.assign(sitePath(`/maps/${id}`));
    } catch (error) {
      this.complain(messageOf(error));
      if (version === this.#version) this.#save.disabled = false;
    }
  }
}
