import { sitePath } from "../common/api.js";
import { readStored, writeStored } from "../common/browser-store.js";

/** @import { ChosenFiles } from "./chosen-files.js" */

const KEY = "files to import";

/** Goes from the upload page to the import page, with the form's name and files. @param {ChosenFiles} files */
export async function passToImport(files) {
  await writeStored(KEY, { name: files.name.value, parts: files.parts });
  location.assign(sitePath("/maps/import?passed"));
}

/** Fills the import page's form with what was passed, which also outlives a reload. @param {ChosenFiles} files */
export async function takePassed(files) {
  /** @type {{ name: string, parts: [string, Blob | undefined][] } | undefined} */
  const passed = location.search === "?passed" ? await readStored(KEY) : undefined;
  if (!passed) return;
  files.name.value = passed.name;
  for (const [index, [part, content]] of passed.parts.entries()) {
    if (!content) continue;
    if (!(content instanceof File)) files.slots[index].type(await content.text());
    else if (part === "zip") files.holdZip(content);
    else files.slots[index].hold(content);
  }
}
