import { fill, find } from "../common/dom.js";
import { droppedFiles } from "./dropped-files.js";
import { showChosen, Slot } from "./slot.js";

const MAX_BYTES = 64 * 2 ** 20;
const ALL_OF = new Intl.ListFormat("en-GB");

/** A copy, because a browser refuses to send a file that has since been edited on disk. @param {File} file */
const snapshot = async (file) => (file.size > MAX_BYTES ? file : new File([await file.arrayBuffer()], file.name));

/** @param {string} message empty for none */
function complain(message) {
  fill(find("#unplaced"), message);
  find("#unplaced").hidden = !message;
}

const unreadable = () => complain("A file could not be read. Choose it again.");

/** The files of a form: one in each slot, or one zip or workbook in place of them all. */
export class ChosenFiles {
  name = find("[name=name]", HTMLInputElement);
  #fileNames;
  #optional;
  #onChange;
  /** @type {File | undefined} */
  #zip;

  /**
   * @param {Record<string, RegExp>} fileNames for each slot, the names of the files that belong in it
   * @param {(part: string, typing: boolean) => void} onChange
   * @param {string} [optional] a slot that may stay empty
   */
  constructor(fileNames, onChange, optional) {
    this.#fileNames = fileNames;
    this.#optional = optional;
    this.#onChange = onChange;
    this.slots = Object.keys(fileNames).map((part) => new Slot(part, (typing) => onChange(part, typing)));
    this.#listenTo(find("#files", HTMLInputElement));
    for (const slot of this.slots) this.#listenTo(slot.picker, slot);
    this.#takeDrops();
  }

  /** @returns {[string, Blob | undefined][]} */
  get parts() {
    return this.#zip ? [["zip", this.#zip]] : this.slots.map((slot) => [slot.name, slot.content]);
  }

  /** What is still needed before the files can be sent. */
  lack() {
    const missing = this.parts.flatMap(([part, content]) => (content || part === this.#optional ? [] : [part]));
    const bytes = this.parts.reduce((sum, [, content]) => sum + (content?.size ?? 0), 0);
    if (bytes > MAX_BYTES) return "The files are larger than the limit of 64 MB.";
    return missing.length ? `Add ${ALL_OF.format(missing)} to see the map.` : undefined;
  }

  formData() {
    const body = new FormData();
    body.set("name", this.name.value);
    for (const [part, content] of this.parts) if (content) body.set(part, content, part);
    return body;
  }

  /** @type {(part: string, line: number) => (() => void) | undefined} */
  pointer = (part, line) => (this.#zip ? undefined : this.slots.find((slot) => slot.name === part)?.pointer(line));

  /**
   * While a zip is chosen, the slots keep their files, in case the zip is removed again.
   * @param {File | undefined} file
   */
  holdZip(file) {
    if (!file && !this.#zip) return;
    this.#zip = file;
    showChosen(find("#zip"), file, () => this.holdZip(undefined));
    for (const slot of this.slots) slot.element.hidden = Boolean(file);
    this.#onChange("zip", false);
  }

  /**
   * Puts each file where its name says, or a single one in the slot that it was given to.
   * @param {{ files: File[], folder?: string }} given
   * @param {Slot} [target]
   */
  async #take({ files, folder }, target) {
    complain("");
    const placed = this.slots.map((slot) =>
      files.filter((file) =>
        target && files.length === 1 ? slot === target : this.#fileNames[slot.name].test(file.name),
      ),
    );
    const whole = placed.flat().length === 0 ? /\.(zip|xlsx)$/i : /\.zip$/i;
    if (files.length === 1 && whole.test(files[0].name)) {
      this.name.value ||= files[0].name.replace(whole, "").slice(0, this.name.maxLength);
      return this.holdZip(await snapshot(files[0]));
    }
    if (files.some((file) => file.name === "stop_times.txt")) {
      return complain("These are the files of a GTFS feed. Give the import its zip.");
    }
    const doubled = placed.find((matches) => matches.length > 1);
    const unknown = files.filter((file) => !placed.flat().includes(file));
    if (folder) this.name.value ||= folder.slice(0, this.name.maxLength);
    for (const [index, matches] of placed.entries()) {
      if (matches.length !== 1) continue;
      this.slots[index].hold(await snapshot(matches[0]));
      this.holdZip(undefined);
    }
    if (doubled) {
      complain(`${doubled[0].name} and ${doubled[1].name} look like the same file of the map. Choose one below.`);
    } else if (unknown.length > 0 && (placed.flat().length === 0 || this.slots.some((slot) => !slot.content))) {
      complain(`The name of ${unknown[0].name} does not say which file it is. Choose it below, in its own place.`);
    }
  }

  /**
   * @param {HTMLInputElement} picker
   * @param {Slot} [target]
   */
  #listenTo(picker, target) {
    picker.addEventListener("change", () => {
      // Emptied afterwards, so that choosing the same file again, once corrected, counts as a change.
      this.#take({ files: [...(picker.files ?? [])] }, target)
        .catch(unreadable)
        .finally(() => (picker.value = ""));
    });
  }

  /** The whole page takes drops, since a near miss would make the browser leave the form for the file. */
  #takeDrops() {
    document.addEventListener("dragover", (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.add("dragging");
    });
    document.addEventListener("dragleave", () => document.body.classList.remove("dragging"));
    document.addEventListener("drop", (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.remove("dragging");
      const target = this.slots.find((slot) => event.composedPath().includes(slot.element));
      droppedFiles(event.dataTransfer)
        .then((dropped) => this.#take(dropped, target))
        .catch(unreadable);
    });
  }
}
