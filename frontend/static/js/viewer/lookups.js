import { fetchJson, messageOf } from "../common/api.js";

const KEPT = 40;

/** Questions to the server that a render can ask without waiting. An answer triggers the next render. */
export class Lookups {
  /** @type {Map<string, { value?: any, error?: string }>} */
  #answers = new Map();
  /** At most one question of each kind is under way, so fast play cannot flood the server. @type {Set<string>} */
  #asking = new Set();
  #base;
  #onAnswer;

  /**
   * @param {string} base
   * @param {(error?: string) => void} onAnswer
   */
  constructor(base, onAnswer) {
    this.#base = base;
    this.#onAnswer = onAnswer;
  }

  get busy() {
    return this.#asking.size > 0;
  }

  /**
   * @param {string} kind the route
   * @param {Record<string, string | number>} query
   * @returns {any} undefined until the answer is here
   */
  get(kind, query) {
    const url = `${this.#base}/${kind}?${new URLSearchParams(Object.entries(query).map(([k, v]) => [k, String(v)]))}`;
    if (!this.#answers.has(url) && !this.#asking.has(kind)) this.#ask(kind, url);
    return this.#answers.get(url)?.value;
  }

  /** Lets the questions that failed be asked again. */
  forgetFailures() {
    for (const [url, answer] of this.#answers) if (answer.error) this.#answers.delete(url);
  }

  /**
   * @param {string} kind
   * @param {string} url
   */
  async #ask(kind, url) {
    this.#asking.add(kind);
    /** @type {{ value?: any, error?: string }} */
    const answer = await fetchJson(url).then(
      (value) => ({ value }),
      (error) => ({ error: messageOf(error) }),
    );
    this.#answers.set(url, answer);
    if (this.#answers.size > KEPT) this.#answers.delete([...this.#answers.keys()][0]);
    this.#asking.delete(kind);
    this.#onAnswer(answer.error);
  }
}
