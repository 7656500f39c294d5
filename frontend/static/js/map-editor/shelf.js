// Keeps drafts in the browser between pages. IndexedDB has room for the largest map, which localStorage has not.
import { SUB_PATH } from "../common/api.js";

const STORE = "drafts";

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/** @param {IDBTransactionMode} mode */
async function openStore(mode) {
  database ??= new Promise((resolve, reject) => {
    const request = indexedDB.open(`rectangularia-editor${SUB_PATH}`);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
  return (await database).transaction(STORE, mode).objectStore(STORE);
}

/**
 * @param {IDBObjectStore} store
 * @returns {Promise<unknown>}
 */
const finish = ({ transaction }) =>
  new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
    transaction.commit();
  });

/**
 * @param {string} key
 * @param {unknown} value
 */
export async function shelve(key, value) {
  const store = await openStore("readwrite");
  store.put(value, key);
  await finish(store);
}

/**
 * @param {string} key
 * @returns {Promise<any>} undefined if nothing is kept under it
 */
export async function shelved(key) {
  const store = await openStore("readonly");
  const request = store.get(key);
  await finish(store);
  return request.result;
}
