/**
 * A value that outlasts a reload. A browser that refuses to store it only forgets it.
 * @template Value
 * @typedef {{ read: () => Value | null, write: (value: Value) => void }} Memory
 */

/**
 * @param {string} key
 * @param {"sessionStorage" | "localStorage"} [storage]
 * @returns {Memory<any>}
 */
export const memory = (key, storage = "sessionStorage") => ({
  read() {
    try {
      return JSON.parse(window[storage].getItem(key) ?? "null");
    } catch {
      return null;
    }
  },
  write(value) {
    try {
      window[storage].setItem(key, JSON.stringify(value));
    } catch {
      // Private browsing, or a full disk.
    }
  },
});
