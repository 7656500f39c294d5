import { fetchJson, messageOf } from "../common/api.js";
import { element, fill, find } from "../common/dom.js";
import { openInEditor } from "../map-editor/hand-over.js";
import { ChosenFiles } from "./chosen-files.js";
import { Corrections } from "./corrections.js";
import { IMPORT_FILE_NAMES } from "./file-names.js";
import { takePassed } from "./passed-files.js";
import { Preview } from "./preview.js";

const edit = find("#edit", HTMLButtonElement);

/** @param {boolean} typing */
function changed(typing) {
  edit.disabled = true;
  preview.refresh({ typing });
}

const corrections = new Corrections(() => changed(true));

const files = new ChosenFiles(
  IMPORT_FILE_NAMES,
  (part, typing) => {
    corrections.forget(part);
    changed(typing);
  },
  "transit",
);

const request = () => ({ method: "POST", body: corrections.addTo(files.formData()) });

const preview = new Preview({
  previewRoute: "/api/maps/import/preview",
  saveRoute: "/api/maps/import",
  lack: () => files.lack() ?? corrections.lack(),
  request,
  pointer: files.pointer,
  shown(_, answer) {
    if (answer || files.lack()) corrections.show(answer ?? { columns: [], routes: [] });
    /** @type {string[]} */
    const notes = answer?.notes ?? [];
    fill(find("#notes ul"), ...notes.map((note) => element("li", {}, note)));
    find("#notes").hidden = notes.length === 0;
    edit.disabled = !answer?.survey;
  },
});

find("#save").before(edit);
find("#preview").append(find("#notes"));
edit.addEventListener("click", () =>
  fetchJson("/api/maps/import/draft", request())
    .then(openInEditor)
    .catch((error) => preview.complain(messageOf(error))),
);
preview.refresh();
takePassed(files).catch((error) => preview.complain(messageOf(error)));
