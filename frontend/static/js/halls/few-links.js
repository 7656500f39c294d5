/**
 * Warns of a map that is too small for its companies, or gives "".
 * @param {number} links
 * @param {number} companies
 * @param {number} linksPerCompany the fewest that make a good game
 */
export const fewLinksWarning = (links, companies, linksPerCompany) =>
  links < companies * linksPerCompany
    ? `${links} links are few for ${companies} companies. A map with ${companies * linksPerCompany} or more is better.`
    : "";
