import { fetchJson, SUB_PATH } from "../common/api.js";

/** @typedef {{ path: string, text: string | null }} SourceText no text: it cannot be edited, or is as in the base */
/** @typedef {{ bot: string, number: number }} Base the version that a draft was opened from */

/** The files being edited. Every change goes to the browser's storage at once, so a reload loses nothing. */
export class Draft {
  /** A file that cannot be edited has no text. @type {Map<string, string | null>} */
  files;
  /** False once the browser has refused to store a change. */
  isStored = true;
  #account;
  #language;
  #originals;

  /**
   * @param {string} account keeps apart the drafts of teams that share a computer
   * @param {string} name
   * @param {Base | null} base
   * @param {string} language of the template, if there is no base
   * @param {SourceText[]} originals
   */
  constructor(account, name, base, language, originals) {
    this.#account = account;
    this.name = name;
    this.base = base;
    this.#language = language;
    this.#originals = new Map(originals.map(({ path, text }) => [path, text]));
    this.files = new Map(this.#originals);
    this.load();
  }

  /** @param {DOMStringMap} page */
  static async open({ account = "", name = "", bot, version, language = "" }) {
    const base = bot ? { bot, number: Number(version) } : null;
    const source = base
      ? `/api/drafts/${encodeURIComponent(base.bot)}/versions/${base.number}`
      : `/api/drafts/template?${new URLSearchParams({ language })}`;
    return new Draft(account, name, base, language, await fetchJson(source));
  }

  get key() {
    return this.base
      ? this.#versionsKey + this.base.number
      : `draft${SUB_PATH}/${this.#account}/template/${this.#language}`;
  }

  get #versionsKey() {
    return `draft${SUB_PATH}/${this.#account}/bot/${this.base?.bot}/`;
  }

  get isChanged() {
    const same = [...this.files].every(([path, text]) => this.#originals.get(path) === text);
    return !same || this.files.size !== this.#originals.size;
  }

  /** The other versions of this bot that have unsaved changes in this browser. */
  get otherVersions() {
    return (attempt(() => Object.keys(localStorage)) ?? [])
      .filter((key) => key !== this.key && key.startsWith(this.#versionsKey))
      .map((key) => Number(key.slice(this.#versionsKey.length)));
  }

  /** As the server takes it and the browser stores it, with no text for the files that are as in the base. */
  toJSON() {
    const files = [...this.files].map(([path, text]) => ({
      path,
      text: this.base && this.#originals.get(path) === text ? null : text,
    }));
    return { name: this.name, base: this.base, files };
  }

  /** Loads what the browser has stored, which another tab may have changed. */
  load() {
    /** @type {{ name: string, files: SourceText[] } | null | undefined} */
    const stored = attempt(() => JSON.parse(localStorage.getItem(this.key) ?? "null"));
    if (!stored) return;
    this.name = stored.name;
    this.files = new Map(stored.files.map(({ path, text }) => [path, text ?? this.#originals.get(path) ?? null]));
  }

  store() {
    const done = attempt(() => {
      if (this.isChanged) localStorage.setItem(this.key, JSON.stringify(this));
      else localStorage.removeItem(this.key);
      return true;
    });
    this.isStored = done ?? !this.isChanged;
  }

  discard() {
    this.files = new Map(this.#originals);
    this.store();
  }

  /**
   * Makes a version that was just saved the draft's base. What was typed during its check stays as a draft.
   * @param {Base} base
   * @param {Map<string, string | null>} saved
   */
  rebase(base, saved) {
    attempt(() => localStorage.removeItem(this.key));
    this.base = base;
    this.name = base.bot;
    this.#originals = saved;
    this.store();
  }
}

/**
 * Uses the browser's storage, and gives undefined if that is full or switched off.
 * @template Value
 * @param {() => Value} use
 */
export function attempt(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}
