/* global CodeMirror */
import { element, fill, find } from "../common/dom.js";
import { plural } from "../common/format.js";

/** @import { Draft } from "./draft.js" */
/** @import { Mark } from "./marks.js" */

/** @type {Record<string, string>} */
const MODES = { java: "text/x-java", py: "python", js: "javascript", json: "application/json", yml: "yaml" };

/** A draft's files in CodeMirror, one at a time, each with its own undo history and marks. */
export class CodeView {
  /** The file on the screen. */
  path = "";
  /** @type {Map<string, CodeMirror.Doc>} */
  #docs = new Map();
  /** @type {Map<Mark, { line: CodeMirror.Line, clear: () => void }>} */
  #marks = new Map();
  #draft;
  #onChange;
  #editor;

  /**
   * @param {Draft} draft
   * @param {() => void} onChange called when the user has changed it
   */
  constructor(draft, onChange) {
    this.#draft = draft;
    this.#onChange = onChange;
    this.#editor = CodeMirror(find("#code"), {
      lineNumbers: true,
      lineWrapping: true,
      indentUnit: 4,
      matchBrackets: true,
      autoCloseBrackets: true,
      theme: "site",
      extraKeys: {
        Tab: () => this.#editor.execCommand(this.#editor.somethingSelected() ? "indentMore" : "insertSoftTab"),
        "Shift-Tab": "indentLess",
        "Ctrl-/": "toggleComment",
        "Cmd-/": "toggleComment",
        // Tab indents, so the keyboard needs another way out.
        Esc: () => find("#play").focus(),
      },
    });
    this.#editor.getScrollerElement().tabIndex = 0;
    this.reload();
  }

  /** Shows the draft as it is now, after a change that was not typed here. */
  reload() {
    this.mark([]);
    this.#docs.clear();
    const paths = [...this.#draft.files.keys()];
    const main = [/(^|\/)(bot\.(py|js)|\w*(Bot|Player)\.java)$/, /\.(java|py|js)$/, /./]
      .map((pattern) => paths.find((path) => pattern.test(path)))
      .find(Boolean);
    this.show(this.#draft.files.has(this.path) ? this.path : (main ?? ""));
  }

  /** @param {string} path */
  show(path) {
    this.path = path;
    const doc = this.#docOf(path);
    if (this.#editor.getDoc() !== doc) this.#editor.swapDoc(doc);
    this.#editor.setOption("readOnly", this.#draft.files.get(path) === null);
    this.#editor.setOption("screenReaderLabel", `The code of ${path}`);
    this.#drawFiles();
  }

  /** Gives the file on the screen another name. @param {string} path */
  rename(path) {
    const old = this.path;
    this.add(path, this.#draft.files.get(old) ?? "");
    this.#forget(old);
  }

  /** @param {string} path */
  add(path, text = "") {
    this.#draft.files.set(path, text);
    this.show(path);
    this.#editor.focus();
    this.#onChange();
  }

  /** Removes the file on the screen. */
  remove() {
    this.#forget(this.path);
  }

  /** @param {string} path */
  #forget(path) {
    this.#draft.files.delete(path);
    this.#docs.delete(path);
    this.show(path === this.path ? [...this.#draft.files.keys()][0] : this.path);
    this.#onChange();
  }

  /** @param {Mark[]} marks they replace the earlier marks */
  mark(marks) {
    this.#marks.forEach(({ clear }) => clear());
    this.#marks.clear();
    for (const mark of marks.filter(({ path }) => typeof this.#draft.files.get(path) === "string")) {
      const doc = this.#docOf(mark.path);
      const number = Math.max(0, Math.min(mark.line, doc.lineCount()) - 1);
      const line = doc.addLineClass(number, "background", "faulty-line");
      const widget = doc.addLineWidget(number, element("div", { class: "line-error" }, mark.message));
      const clear = () => {
        doc.removeLineClass(line, "background", "faulty-line");
        widget.clear();
      };
      this.#marks.set(mark, { line, clear });
    }
    this.#drawFiles();
  }

  /** Puts the cursor on a mark's line, wherever later edits have moved it. @param {Mark} mark */
  goTo(mark) {
    const shown = this.#marks.get(mark);
    if (!shown || !this.#draft.files.has(mark.path)) return;
    this.show(mark.path);
    const doc = this.#editor.getDoc();
    const line = doc.getLineNumber(shown.line) ?? Math.min(mark.line, doc.lineCount()) - 1;
    const place = { line, ch: Math.max(0, doc.getLine(line).search(/\S/)) };
    this.#editor.setCursor(place);
    this.#editor.scrollIntoView(place, 120);
    this.#editor.focus();
  }

  /** @param {string} path */
  #docOf(path) {
    const known = this.#docs.get(path);
    if (known) return known;
    const text = this.#draft.files.get(path) ?? null;
    const doc =
      text === null
        ? new CodeMirror.Doc("This file is too large to edit, or is not text. It stays in the bot as it is.", "null")
        : new CodeMirror.Doc(text, MODES[path.replace(/.*\./, "")] ?? "null");
    doc.on("change", () => {
      this.#draft.files.set(path, doc.getValue());
      this.#onChange();
    });
    this.#docs.set(path, doc);
    return doc;
  }

  #drawFiles() {
    const faulty = new Set([...this.#marks.keys()].map((mark) => mark.path));
    const paths = [...this.#draft.files.keys()];
    const others = paths.filter((path) => this.#draft.files.get(path) === null);
    const buttons = paths
      .filter((path) => !others.includes(path))
      .map((path) => {
        const click = () => {
          this.show(path);
          this.#editor.focus();
        };
        const attributes = { type: "button", class: "small", "aria-pressed": String(path === this.path), click };
        return element("button", attributes, path, faulty.has(path) && element("span", { class: "bad" }, "(error)"));
      });
    fill(find("#files"), ...buttons, others.length > 0 && this.#menuOf(others));
    find("#rename-file").hidden = this.#draft.files.get(this.path) === null;
    find("#remove-file").hidden = this.#draft.files.size < 2;
  }

  /** Files that cannot be edited, such as a kit's jars, get no tabs. One is picked only to be removed. @param {string[]} paths */
  #menuOf(paths) {
    const change = () => {
      if (menu.value) this.show(menu.value);
      find("#files select").focus();
    };
    const menu = element(
      "select",
      { "aria-label": "Files that cannot be edited", change },
      element("option", { value: "" }, plural(paths.length, "other file")),
      ...paths.map((path) => element("option", { value: path, selected: path === this.path }, path)),
    );
    return menu;
  }
}
