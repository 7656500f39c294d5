/** For each of the import's three tables, the names of the files that are taken to hold it. */
export const IMPORT_FILE_NAMES = {
  towns: /^(?!.*(link|connection|edge)).*(geography|town|station|stop|node|cit(y|ies))/i,
  links: /infrastructure|link|connection|edge|track|segment/i,
  transit: /^(?!.*(station|link)).*(transit|travell?er|passenger|journey|flow|demand)/i,
};
