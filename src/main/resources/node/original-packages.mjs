// A bot runs in a copy of its folder that has no node_modules. This looks for its packages from the original instead.
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/**
 * @param {string} specifier
 * @param {{parentURL?: string}} context
 * @param {(specifier: string, context: object) => Promise<object>} next
 * @returns {Promise<object>}
 */
export async function resolve(specifier, context, next) {
  try {
    return await next(specifier, context);
  } catch (error) {
    if (error.code !== "ERR_MODULE_NOT_FOUND" || !context.parentURL?.startsWith("file:")) throw error;
    const importer = relative(process.env.RECTANGULARIA_COPY, fileURLToPath(context.parentURL));
    const parentURL = pathToFileURL(join(process.env.RECTANGULARIA_ORIGINAL, importer)).href;
    return next(specifier, { ...context, parentURL });
  }
}
