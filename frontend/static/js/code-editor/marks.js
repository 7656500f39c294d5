// Finds the places that a compiler's errors, a traceback or a stack trace name in a bot's own files.

/** @typedef {{ path: string, line: number, message: string }} Mark lines count from 1 */

const MOST_MARKS = 50;
const COMPILER_ERROR = /^(\S.*?):(\d+): (.+)$/;
const PYTHON_FRAME = /^\s+File "(.+)", line (\d+)/;
const STACK_FRAME = /^\s+at (?:(.*?) ?\()?([^()]+?):(\d+)(?::\d+)?\)?$/;
const FOUL_PLACE = /^([^]+) \(([^()]+):(\d+)\)$/;

/**
 * @param {string} text a compiler's errors, a check's report or a log
 * @param {string[]} paths the bot's files
 * @param {string[]} [fouls] their details, which name an exception's place even if a long log has lost it
 * @returns {Mark[]} one for each line
 */
export function findMarks(text, paths, fouls = []) {
  const lines = text.split(/\r?\n/);
  const all = [
    ...compilerErrors(lines, paths),
    ...tracebacks(lines, paths),
    ...stackTraces(lines, paths),
    ...fouls.flatMap((detail) => {
      const [, message, file = "", line] = FOUL_PLACE.exec(detail) ?? [];
      const path = ownFile(file, paths);
      return path ? { path, line: Number(line), message } : [];
    }),
  ];
  /** @type {Map<string, Mark>} */
  const byPlace = new Map();
  for (const mark of all) {
    if (!byPlace.has(`${mark.path}:${mark.line}`)) byPlace.set(`${mark.path}:${mark.line}`, mark);
  }
  return [...byPlace.values()].slice(0, MOST_MARKS);
}

/**
 * A traceback may give more of a path than the bot's folder has, and a stack trace gives less.
 * @param {string} named
 * @param {string[]} paths
 */
function ownFile(named, paths) {
  const file = named.replaceAll("\\", "/").replace(/^\.\//, "");
  if (/\/lib\/python/i.test(file)) return undefined;
  const longestFirst = [...paths].sort((a, b) => b.length - a.length);
  return (
    longestFirst.find((path) => `/${file}`.endsWith(`/${path}`)) ?? paths.find((path) => path.endsWith(`/${file}`))
  );
}

/** @type {(lines: string[], paths: string[]) => Mark[]} */
function compilerErrors(lines, paths) {
  return lines.flatMap((text, index) => {
    const [, path = "", line, message] = COMPILER_ERROR.exec(text) ?? [];
    if (!paths.includes(path)) return [];
    const symbol = /^\s+symbol:\s+(.+)/.exec(lines[index + 1] ?? "")?.[1];
    return { path, line: Number(line), message: symbol ? `${message}: ${symbol}` : message };
  });
}

/** Python lists the innermost call last, and then the error. @type {(lines: string[], paths: string[]) => Mark[]} */
function tracebacks(lines, paths) {
  const marks = [];
  let innermost = null;
  for (const text of lines) {
    const [, file = "", line] = PYTHON_FRAME.exec(text) ?? [];
    const path = ownFile(file, paths);
    if (path) {
      innermost = { path, line: Number(line) };
    } else if (innermost && /^\S/.test(text)) {
      marks.push({ ...innermost, message: text });
      innermost = null;
    }
  }
  return marks;
}

/** Java and Node give the error, and then the innermost call. @type {(lines: string[], paths: string[]) => Mark[]} */
function stackTraces(lines, paths) {
  const marks = [];
  let message = null;
  for (const text of lines) {
    const [, method = "", file = "", line] = STACK_FRAME.exec(text) ?? [];
    // A file of the JDK or of our library may have the name of one of the bot's.
    const path = /^(java\.\w+\/|rectangularia\.)/.test(method) ? undefined : ownFile(file, paths);
    if (path && message) {
      marks.push({ path, line: Number(line), message });
      message = null;
    } else if (/^\S/.test(text)) {
      message = text.replace(/^Caused by: /, "");
    }
  }
  return marks;
}
