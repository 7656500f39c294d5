import { sitePath } from "../common/api.js";
import { readStored, writeStored } from "../common/browser-store.js";

const KEY = "handed over";

/**
 * Goes to the editor with a map that is not stored on the server.
 * @param {object} map the server's EditedMap
 */
export async function openInEditor(map) {
  await writeStored(KEY, map);
  location.assign(sitePath("/maps/draw?handed-over"));
}

/** The map that another page left for the editor. It is given out once. */
export async function takeHandedOver() {
  const map = await readStored(KEY);
  await writeStored(KEY, undefined);
  return map;
}
