import { find } from "../common/dom.js";

/** @typedef {{ summary: string, warning?: string | null, goBack?: string | null }} EntryNote */

/** Whether a version that is saved should become the team's entry. */
export const isEntering = () => !document.querySelector("#only-save:checked");

/** Shows what is entered after a save. @param {EntryNote | null | undefined} note none if the version is no team's */
export function showEntry(note) {
  if (!document.querySelector("#entry")) return;
  find("#entry").hidden = !note;
  find("#entry-summary").textContent = note?.summary ?? "";
  find("#go-back").hidden = !note?.warning;
  find("#go-back b").textContent = note?.warning ?? "";
  find("#go-back [name=version]", HTMLInputElement).value = note?.goBack ?? "";
  if (note?.warning) find("#go-back").scrollIntoView({ block: "nearest" });
}
