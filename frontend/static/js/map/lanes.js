/**
 * The links between each two towns.
 * @param {{ a: number, b: number }[]} links
 * @returns {number[][]}
 */
export function parallelGroups(links) {
  /** @type {Map<string, number[]>} */
  const groups = new Map();
  links.forEach(({ a, b }, link) => {
    const key = `${Math.min(a, b)}-${Math.max(a, b)}`;
    groups.set(key, [...(groups.get(key) ?? []), link]);
  });
  return [...groups.values()];
}

/**
 * Lays parallel links side by side.
 * @param {L.Point} from
 * @param {L.Point} to
 * @param {number[]} widths of the lanes, in pixels
 * @returns {[L.Point, L.Point][]} each lane's ends
 */
export function lanes(from, to, widths) {
  const length = from.distanceTo(to) || 1;
  const across = L.point((from.y - to.y) / length, (to.x - from.x) / length);
  let edge = -widths.reduce((sum, width) => sum + width, 0) / 2;
  return widths.map((width) => {
    const shift = across.multiplyBy(edge + width / 2);
    edge += width;
    return [from.add(shift), to.add(shift)];
  });
}
