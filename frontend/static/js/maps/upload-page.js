import { fill, find } from "../common/dom.js";
import { droppedFiles } from "./dropped-files.js";
import { Preview } from "./preview.js";
import { showChosen, Slot } from "./slot.js";

const MAX_BYTES = 64 * 2 ** 20;
const ALL_OF = new Intl.ListFormat("en-GB");

const name = find("[name=name]", HTMLInputElement);
const slots = ["geography", "infrastructure", "transit"].map(
  (file) => new Slot(file, (typing) => preview.refresh({ typing })),
);
/** @type {File | undefined} */
let zip;

/** @returns {[string, Blob | undefined][]} */
const parts = () => (zip ? [["zip", zip]] : slots.map((slot) => [slot.name, slot.content]));

const preview = new Preview({
  previewRoute: "/api/maps/preview",
  saveRoute: "/api/maps",
  lack() {
    const missing = parts().flatMap(([part, content]) => (content ? [] : [part]));
    const bytes = parts().reduce((sum, [, content]) => sum + (content?.size ?? 0), 0);
    if (bytes > MAX_BYTES) return "The map is larger than the limit of 64 MB.";
    return missing.length ? `Add ${ALL_OF.format(missing)} to see the map.` : undefined;
  },
  request() {
    const body = new FormData();
    body.set("name", name.value);
    for (const [part, content] of parts()) if (content) body.set(part, content, part);
    return { method: "POST", body };
  },
  pointer: (file, line) => (zip ? undefined : slots.find((slot) => slot.name === file)?.pointer(line)),
});

/**
 * While a zip is chosen, the three slots keep their files, in case the zip is removed again.
 * @param {File | undefined} file
 */
function holdZip(file) {
  zip = file;
  showChosen(find("#zip"), file, () => holdZip(undefined));
  for (const slot of slots) slot.element.hidden = Boolean(file);
  preview.refresh();
}

/** A copy, because a browser refuses to send a file that has since been edited on disk. @param {File} file */
const snapshot = async (file) => (file.size > MAX_BYTES ? file : new File([await file.arrayBuffer()], file.name));

/** @param {string} message empty for none */
function complain(message) {
  fill(find("#unplaced"), message);
  find("#unplaced").hidden = !message;
}

/**
 * Puts each file where its name says, or a single one in the slot that it was given to.
 * @param {{ files: File[], folder?: string }} given
 * @param {Slot} [target]
 */
async function take({ files, folder }, target) {
  complain("");
  if (files.length === 1 && /\.zip$/i.test(files[0].name)) {
    name.value ||= files[0].name.slice(0, -".zip".length).slice(0, name.maxLength);
    return holdZip(await snapshot(files[0]));
  }
  const placed = slots.map((slot) =>
    target && files.length === 1
      ? files.filter(() => slot === target)
      : files.filter((file) => file.name.toLowerCase().includes(slot.name)),
  );
  const doubled = placed.find((matches) => matches.length > 1);
  const unknown = files.filter((file) => !placed.flat().includes(file));
  if (folder) name.value ||= folder.slice(0, name.maxLength);
  for (const [index, matches] of placed.entries()) {
    if (matches.length !== 1) continue;
    slots[index].hold(await snapshot(matches[0]));
    holdZip(undefined);
  }
  if (doubled) {
    complain(`${doubled[0].name} and ${doubled[1].name} look like the same file of the map. Choose one below.`);
  } else if (unknown.length > 0 && (placed.flat().length === 0 || slots.some((slot) => !slot.content))) {
    complain(`The name of ${unknown[0].name} does not say which file it is. Choose it below, in its own place.`);
  }
}

const unreadable = () => complain("A file could not be read. Choose it again.");

/** @type {(picker: HTMLInputElement, target?: Slot) => void} */
const listenTo = (picker, target) =>
  picker.addEventListener("change", () => {
    const files = [...(picker.files ?? [])];
    // Emptied afterwards, so that choosing the same file again, once corrected, counts as a change.
    take({ files }, target)
      .catch(unreadable)
      .finally(() => (picker.value = ""));
  });
listenTo(find("#files", HTMLInputElement));
for (const slot of slots) listenTo(slot.picker, slot);

// The whole page takes drops, since a near miss would make the browser leave the form for the file.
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
  const target = slots.find((slot) => event.composedPath().includes(slot.element));
  droppedFiles(event.dataTransfer)
    .then((dropped) => take(dropped, target))
    .catch(unreadable);
});
preview.refresh();
