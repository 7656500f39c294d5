import { messageOf } from "../common/api.js";
import { element, fill, find } from "../common/dom.js";
import { showTrouble } from "../common/status.js";
import { CodeView } from "./code-view.js";
import { Draft } from "./draft.js";
import { Outcome } from "./outcome.js";
import { Practice } from "./practice.js";
import { editorAddress } from "./requests.js";
import { save } from "./saving.js";

const page = find("#editor");
const nameField = find("#name", HTMLInputElement);

/** @param {Draft} draft */
function showState(draft) {
  const { base, isChanged } = draft;
  const source = base ? `version ${base.number} of ${base.bot}` : "the template";
  find("#state").textContent = isChanged ? `A draft from ${source}, kept in this browser.` : `This is ${source}.`;
  find("#discard").hidden = !isChanged;
  if (nameField.value !== draft.name) nameField.value = draft.name;
  showTrouble(draft.isStored ? "" : "This browser cannot keep your draft. Save it as a version before you leave.");
  const others = draft.otherVersions.map((number) =>
    element("a", { href: editorAddress(draft.base?.bot ?? "", number) }, `Your draft from version ${number}`),
  );
  fill(find("#other-drafts"), ...others);
}

/**
 * @param {Draft} draft
 * @param {CodeView} view
 */
function mountFiles(draft, view) {
  const dialog = find("#new-file", HTMLDialogElement);
  const path = find("#new-path", HTMLInputElement);
  let renaming = false;
  /** @param {boolean} rename */
  const ask = (rename) => {
    renaming = rename;
    find("#new-file-title").textContent = rename ? "Rename the file" : "Add a file";
    path.value = rename ? view.path : "";
    path.setCustomValidity("");
    dialog.showModal();
  };
  find("#add-file").addEventListener("click", () => ask(false));
  find("#rename-file").addEventListener("click", () => ask(true));
  find("#cancel-file").addEventListener("click", () => dialog.close());
  path.addEventListener("input", () => path.setCustomValidity(draft.files.has(path.value) ? "It exists already." : ""));
  find("#new-file form").addEventListener("submit", (event) => {
    event.preventDefault();
    dialog.close();
    if (!renaming) view.add(path.value);
    else if (path.value !== view.path) view.rename(path.value);
  });
  find("#remove-file").addEventListener("click", () => {
    if (confirm(`Remove ${view.path} from the draft?`)) view.remove();
  });
}

/**
 * @param {Draft} draft
 * @param {Outcome} outcome
 */
function mountActions(draft, outcome) {
  const practice = new Practice(draft, outcome);
  const buttons = [find("#play"), find("#save")];

  /**
   * Runs one action at a time. The buttons get aria-disabled, because a disabled button would lose the focus.
   * @param {() => Promise<void>} action
   */
  async function run(action) {
    if (buttons[0].ariaDisabled === "true" || !nameField.reportValidity()) return;
    buttons.forEach((button) => (button.ariaDisabled = "true"));
    await action().catch((error) => outcome.say("bad", messageOf(error)));
    buttons.forEach((button) => (button.ariaDisabled = "false"));
    showState(draft);
  }

  const play = () => run(() => practice.play());
  /** @param {number} [after] */
  const saveAfter = (after) =>
    run(async () => {
      await practice.abandon();
      await save(draft, outcome, saveAfter, after);
    });
  find("#play").addEventListener("click", play);
  find("#save").addEventListener("click", () => saveAfter());
  addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || !["Enter", "s"].includes(event.key)) return;
    // Ctrl+S is a habit that should neither make a version nor save the web page: the draft is kept already.
    event.preventDefault();
    if (event.key === "Enter") play();
  });
}

async function main() {
  const draft = await Draft.open(page.dataset);
  // A reload must find this draft, even if a teammate has saved a newer version by then.
  if (draft.base) history.replaceState(null, "", editorAddress(draft.base.bot, draft.base.number));
  const changed = () => {
    draft.store();
    showState(draft);
  };
  const view = new CodeView(draft, changed);
  const outcome = new Outcome(view, draft);
  mountFiles(draft, view);
  mountActions(draft, outcome);
  nameField.addEventListener("input", () => {
    draft.name = nameField.value;
    changed();
  });
  find("#discard").addEventListener("click", () => {
    if (!confirm("Throw away your changes?")) return;
    draft.discard();
    outcome.begin("Your changes are gone.");
    view.reload();
    showState(draft);
  });
  addEventListener("storage", ({ key }) => {
    if (key !== draft.key) return;
    draft.load();
    view.reload();
    showState(draft);
  });
  addEventListener("beforeunload", (event) => draft.isStored || event.preventDefault());
  showState(draft);
  page.ariaBusy = "false";
}

main().catch((error) => showTrouble(messageOf(error)));
