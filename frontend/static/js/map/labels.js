/** @typedef {{ x: number, y: number }} Point */
/** @typedef {{ left: number, top: number, right: number, bottom: number }} Box */
/** @typedef {Point & { radius: number, width: number, town: number }} Dot */

/** Where a label may sit, as steps from its town, best first. */
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
];
const CELL = 48;
const GAP = 2;
/** Denser than this, labels hide the railway even where they fit. */
const PIXELS_PER_LABEL = 5000;
/** A label close to another town can be read as its name, which is as bad as covering this many beads of track. */
const NEAR_A_TOWN = 5;

/** Finds the boxes near a box without looking at all of them. */
class BoxGrid {
  /** @type {Map<number, Box[]>} */
  #cells = new Map();

  /** @param {Box} box */
  add(box) {
    for (const key of cellsOf(box)) {
      const boxes = this.#cells.get(key);
      if (boxes) boxes.push(box);
      else this.#cells.set(key, [box]);
    }
  }

  /** @param {Box} box */
  overlaps(box) {
    const near = cellsOf(box).flatMap((key) => this.#cells.get(key) ?? []);
    return near.filter((b) => b.left < box.right && box.left < b.right && b.top < box.bottom && box.top < b.bottom)
      .length;
  }
}

/** @param {Box} box */
function cellsOf(box) {
  const keys = [];
  for (let x = Math.floor(box.left / CELL); x <= box.right / CELL; x++) {
    for (let y = Math.floor(box.top / CELL); y <= box.bottom / CELL; y++) keys.push(x * 4096 + y);
  }
  return keys;
}

/**
 * @param {Point} centre
 * @param {number} radius
 */
const around = ({ x, y }, radius) => ({ left: x - radius, top: y - radius, right: x + radius, bottom: y + radius });

/**
 * Places as many labels as fit without touching a town or each other, each where it covers the least track.
 * @param {Dot[]} dots the towns in view, those that matter most first
 * @param {[Point, Point][]} tracks the links, clipped to the view
 * @param {Point} view its width and height
 * @param {number} height of a label
 * @returns {{ town: number, box: Box }[]}
 */
export function placeLabels(dots, tracks, view, height) {
  const taken = new BoxGrid();
  const towns = new BoxGrid();
  for (const dot of dots) {
    taken.add(around(dot, dot.radius));
    towns.add(around(dot, dot.radius + 0.7 * height));
  }
  const track = trackGrid(tracks);
  let room = (view.x * view.y) / PIXELS_PER_LABEL;
  return dots.flatMap((dot) => {
    if (room <= 0) return [];
    const free = SIDES.map((side) => boxBeside(dot, side, height))
      .filter((box) => box.left >= 0 && box.top >= 0 && box.right <= view.x && box.bottom <= view.y)
      .filter((box) => taken.overlaps(box) === 0)
      .map((box) => ({ box, covered: track.overlaps(box) + NEAR_A_TOWN * towns.overlaps(box) }));
    if (free.length === 0) return [];
    const { box } = free.reduce((best, next) => (next.covered < best.covered ? next : best));
    taken.add({ left: box.left - 3 * GAP, top: box.top - GAP, right: box.right + 3 * GAP, bottom: box.bottom + GAP });
    room--;
    return [{ town: dot.town, box }];
  });
}

/**
 * The tracks as rows of small boxes ("beads") that labels should avoid. A crowded map gets fewer, to stay quick.
 * @param {[Point, Point][]} tracks
 */
function trackGrid(tracks) {
  const lengths = tracks.map(([a, b]) => Math.hypot(b.x - a.x, b.y - a.y));
  const spacing = Math.max(5, lengths.reduce((sum, length) => sum + length, 0) / 20_000);
  const grid = new BoxGrid();
  tracks.forEach(([a, b], i) => {
    for (let along = spacing; along < lengths[i]; along += spacing) {
      const part = along / lengths[i];
      grid.add(around({ x: a.x + part * (b.x - a.x), y: a.y + part * (b.y - a.y) }, 3));
    }
  });
  return grid;
}

/**
 * @param {Dot} dot
 * @param {number[]} side
 * @param {number} height
 * @returns {Box}
 */
function boxBeside(dot, [across, down], height) {
  const reach = dot.radius + (across && down ? 0.5 : 2 * GAP);
  const left = dot.x + across * reach + ((across - 1) * dot.width) / 2;
  const top = dot.y + down * reach + ((down - 1) * height) / 2;
  return { left, top, right: left + dot.width, bottom: top + height };
}
