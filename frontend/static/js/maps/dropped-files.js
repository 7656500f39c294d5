/** A map's folder, and the input folder inside it. */
const FOLDER_DEPTH = 2;

/**
 * What was dropped, with folders opened. Call it while the event is being handled; later its items are gone.
 * @param {DataTransfer} transfer
 * @returns {Promise<{ files: File[], folder?: string }>}
 */
export async function droppedFiles(transfer) {
  const files = [...transfer.files];
  const folder = [...transfer.items].map((item) => item.webkitGetAsEntry()).find((entry) => entry?.isDirectory);
  return folder ? { files: await filesIn(folder, FOLDER_DEPTH), folder: folder.name } : { files };
}

/**
 * @param {FileSystemEntry} entry
 * @param {number} depth
 * @returns {Promise<File[]>}
 */
async function filesIn(entry, depth) {
  if (entry.name.startsWith(".") || entry.name === "__MACOSX") return [];
  if (entry.isFile) return [await new Promise((...done) => /** @type {FileSystemFileEntry} */ (entry).file(...done))];
  if (depth === 0) return [];
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const files = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((...done) => reader.readEntries(...done));
    if (batch.length === 0) return files;
    for (const child of batch) files.push(...(await filesIn(child, depth - 1)));
  }
}
