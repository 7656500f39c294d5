import { sitePath } from "../common/api.js";
import { shelve, shelved } from "./shelf.js";

const KEY = "handed over";

/**
 * Goes to the editor with a map that is not stored on the server.
 * @param {object} draft the server's EditedMap
 */
export async function openInEditor(draft) {
  await shelve(KEY, draft);
  location.assign(sitePath("/maps/draw?handed-over"));
}

/** The draft that another page left for the editor. It is given out once. */
export async function takeHandedOver() {
  const draft = await shelved(KEY);
  await shelve(KEY, undefined);
  return draft;
}
