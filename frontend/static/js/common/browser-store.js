// Keeps maps and files in the browser between pages. IndexedDB has room for the largest map, which localStorage has not.
import { SUB_PATH } from "./api.js";

// Browsers already hold drawings in this store of this database, so neither name may change.
const DATABASE = `rectangularia-editor${SUB_PATH}`;
const STORE = "drafts";

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/** @param {IDBTransactionMode} mode */
async function openStore(mode) {
  database ??= new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE);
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
export async function writeStored(key, value) {
  const store = await openStore("readwrite");
  store.put(value, key);
  await finish(store);
}

/**
 * @param {string} key
 * @returns {Promise<any>} undefined if nothing is kept under it
 */
export async function readStored(key) {
  const store = await openStore("readonly");
  const request = store.get(key);
  await finish(store);
  return request.result;
}
