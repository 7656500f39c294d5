import { element, fill, find } from "../common/dom.js";
import { findMarks } from "./marks.js";

/** @import { Child } from "../common/dom.js" */
/** @import { CodeView } from "./code-view.js" */
/** @import { Draft } from "./draft.js" */

/** The card beside the code, which tells how the last game or save went. */
export class Outcome {
  #view;
  #draft;
  #marked = "";

  /**
   * @param {CodeView} view
   * @param {Draft} draft
   */
  constructor(view, draft) {
    this.#view = view;
    this.#draft = draft;
  }

  /** Clears the card and the marks for something new. @param {string} sentence */
  begin(sentence) {
    this.say("waiting", sentence);
    this.offer();
    this.show("", "");
    fill(find("#fouls"));
  }

  /**
   * @param {"waiting" | "good" | "bad"} tone
   * @param {...Child} sentence
   */
  say(tone, ...sentence) {
    const line = element("p", {}, ...sentence);
    // Writing it again would make a screen reader say it again.
    if (find("#verdict").textContent !== line.textContent) fill(find("#verdict"), line);
    find("#verdict").dataset.tone = tone;
  }

  /** @param {...Child} links where to go next */
  offer(...links) {
    fill(find("#next"), ...links);
  }

  /**
   * Shows a text, and marks the lines that it names.
   * @param {string} title
   * @param {string} text
   * @param {string[]} [fouls] their details
   */
  show(title, text, fouls = []) {
    find("#output").hidden = text === "";
    find("#output summary").textContent = title;
    if (find("#output pre").textContent !== text) find("#output pre").textContent = text;
    const marks = findMarks(text, [...this.#draft.files.keys()], fouls);
    if (JSON.stringify(marks) === this.#marked) return;
    this.#marked = JSON.stringify(marks);
    this.#view.mark(marks);
    const items = marks.map((mark) => {
      const place = element("b", {}, `${mark.path}, line ${mark.line}`);
      const click = () => this.#view.goTo(mark);
      return element("li", {}, element("button", { type: "button", click }, place, element("span", {}, mark.message)));
    });
    fill(find("#problems"), ...items);
    return marks[0];
  }

  /**
   * Shows why code was refused, with the cursor on its first error.
   * @param {string} sentence
   * @param {string} title
   * @param {string} text
   */
  refuse(sentence, title, text) {
    const first = this.show(title, text);
    if (first) this.#view.goTo(first);
    if (first || text.includes("\n")) return this.say("bad", sentence);
    this.show("", "");
    this.say("bad", text);
  }
}

/**
 * A link that opens in a new tab, so that the editor stays open.
 * @param {string} href
 * @param {string} text
 */
export const linkOut = (href, text) => element("a", { class: "button small", href, target: "_blank" }, text);
