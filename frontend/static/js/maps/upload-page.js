import { messageOf } from "../common/api.js";
import { find } from "../common/dom.js";
import { ChosenFiles } from "./chosen-files.js";
import { passToImport } from "./passed-files.js";
import { Preview } from "./preview.js";

const offer = find("#offer");

const files = new ChosenFiles(
  { geography: /geography/i, infrastructure: /infrastructure/i, transit: /transit/i },
  (_, typing) => preview.refresh({ typing }),
);

function formData() {
  const body = files.formData();
  const team = document.querySelector("#team");
  if (team instanceof HTMLSelectElement) body.set("team", team.value);
  return body;
}

const preview = new Preview({
  previewRoute: "/api/maps/preview",
  saveRoute: "/api/maps",
  lack: () => files.lack(),
  request: () => ({ method: "POST", body: formData() }),
  pointer: files.pointer,
  // An imported map always belongs to whoever imports it, so the import is not offered when uploading for a team.
  shown: (messages) =>
    (offer.hidden = !messages.some((message) => message.endsWith("map import.")) || Boolean(formData().get("team"))),
});

find("#errors").after(offer);
find("#offer button").addEventListener("click", () =>
  passToImport(files).catch((error) => preview.complain(messageOf(error))),
);
preview.refresh();
