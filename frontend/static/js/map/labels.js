/** @typedef {{ x: number, y: number }} Point */
/** @typedef {{ left: number, top: number, right: number, bottom: number }} Box */
/**
 * `width` is that of its name, and `brokenWidth` that of the name in two lines, if it may be broken.
 * @typedef {Point & { radius: number, width: number, brokenWidth?: number, town: number }} Dot
 */
/** @typedef {{ town: number, box: Box, isBroken: boolean }} Label */

/** Where a label may sit, as steps from its town, best first. A half step slides it along the top or the bottom. */
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
  [0.5, -1],
  [-0.5, -1],
  [0.5, 1],
  [-0.5, 1],
];
const CELL = 48;
/** Denser than this, labels hide the railway even where they fit. Small ones may be denser. */
const PIXELS_PER_LABEL = { most: 5000, perHeightSquared: 18 };
/** These are in heights of a label: its distance from its dot, from the edge, and from other labels. */
const GAP = { dot: 0.16, edge: 0.25, beside: 0.45, above: 0.08 };
/** A label is nearer its own town than any other by at least this many of its heights. */
const CLEARLY = 0.15;
/** Penalties for a label's place. Covering one of trackGrid's boxes costs 1. */
const COST = { nearATown: 5, broken: 4 };

/**
 * Finds the boxes near a box without looking at all of them.
 * @template {Box} Item
 */
class BoxGrid {
  /** @type {Map<number, Set<Item>>} */
  #cells = new Map();

  /** @param {Item} item */
  add(item) {
    for (const key of cellsOf(item)) this.#cells.set(key, (this.#cells.get(key) ?? new Set()).add(item));
  }

  /** @param {Item} item */
  delete(item) {
    for (const key of cellsOf(item)) this.#cells.get(key)?.delete(item);
  }

  /**
   * Whether an item that overlaps the box passes the test.
   * @param {Box} box
   * @param {(item: Item) => boolean} [test]
   */
  some(box, test = () => true) {
    for (const key of cellsOf(box)) {
      for (const item of this.#cells.get(key) ?? []) if (overlap(item, box) && test(item)) return true;
    }
    return false;
  }

  /** @param {Box} box */
  overlapping(box) {
    const near = cellsOf(box).flatMap((key) => [...(this.#cells.get(key) ?? [])]);
    return [...new Set(near.filter((item) => overlap(item, box)))];
  }
}

/** @type {(a: Box, b: Box) => boolean} */
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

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

/** @type {(box: Box, across: number, down?: number) => Box} */
const grown = ({ left, top, right, bottom }, across, down = across) => ({
  left: left - across,
  top: top - down,
  right: right + across,
  bottom: bottom + down,
});

/** @type {(point: Point, box: Box) => number} */
const distanceTo = ({ x, y }, box) =>
  Math.hypot(Math.max(box.left - x, 0, x - box.right), Math.max(box.top - y, 0, y - box.bottom));

/** A name broken at the space nearest its middle. One without a space stays whole. @param {string} name */
export function inTwoLines(name) {
  const spaces = [...name.matchAll(/(?<=\S) (?=\S)/g)].map(({ index }) => index);
  const [cut] = spaces.sort((a, b) => Math.abs(2 * a + 1 - name.length) - Math.abs(2 * b + 1 - name.length));
  return cut === undefined ? [name] : [name.slice(0, cut), name.slice(cut + 1)];
}

/**
 * Places as many labels as fit without touching each other, each where it covers the least track. A label is always
 * nearer its own town than any other, so a town that has no such place goes without.
 * @param {Dot[]} dots the towns in view, those that matter most first
 * @param {[Point, Point][]} tracks the links, clipped to the view
 * @param {Point} view its width and height
 * @param {number} height of a line of text
 * @param {Box[]} [covered] parts of the view that cannot be seen
 * @returns {Label[]}
 */
export function placeLabels(dots, tracks, view, height, covered = []) {
  const placesOf = placeFinder(dots, tracks, view, height, covered);
  /** The room around each label so far, and the other places that it could have. @type {BoxGrid<Claim>} */
  const taken = new BoxGrid();
  /** @typedef {Box & { label: Label, places: Label[] }} Claim */
  /** @type {Map<number, Label>} */
  const labels = new Map();

  /** @type {(label: Label) => Box} */
  const roomFor = ({ box }) => grown(box, GAP.beside * height, GAP.above * height);
  /** @type {(label: Label, places: Label[]) => void} */
  const claim = (label, places) => {
    taken.add({ ...roomFor(label), label, places });
    labels.set(label.town, label);
  };

  /** Frees a place that one label is in the way of, if that one has somewhere else to go. @param {Label} wanted */
  function makeRoom(wanted) {
    const [inTheWay, another] = taken.overlapping(wanted.box);
    if (another) return false;
    const isFree = (/** @type {Label} */ { box }) =>
      !overlap(box, roomFor(wanted)) && !taken.some(box, (other) => other !== inTheWay);
    const instead = inTheWay.places.find(isFree);
    if (!instead) return false;
    taken.delete(inTheWay);
    claim(instead, inTheWay.places);
    return true;
  }

  const most = (view.x * view.y) / Math.min(PIXELS_PER_LABEL.most, PIXELS_PER_LABEL.perHeightSquared * height ** 2);
  for (const dot of dots) {
    if (labels.size >= most) break;
    const places = placesOf(dot);
    const label = places.find(({ box }) => !taken.some(box)) ?? places.find(makeRoom);
    if (label) claim(label, places);
  }
  return [...labels.values()];
}

/**
 * @param {Dot[]} dots
 * @param {[Point, Point][]} tracks
 * @param {Point} view
 * @param {number} height
 * @param {Box[]} covered
 * @returns {(dot: Dot) => Label[]} where a town's name could stand if it were the only name, best first
 */
function placeFinder(dots, tracks, view, height, covered) {
  /** @type {BoxGrid<Box & { dot: Dot }>} */
  const towns = new BoxGrid();
  for (const dot of dots) towns.add({ ...around(dot, dot.radius), dot });
  const track = trackGrid(tracks);
  const inner = grown({ left: 0, top: 0, right: view.x, bottom: view.y }, -GAP.edge * height);

  /** @param {Box} box */
  const isSeen = (box) =>
    box.left >= inner.left &&
    box.top >= inner.top &&
    box.right <= inner.right &&
    box.bottom <= inner.bottom &&
    !covered.some((part) => overlap(part, box));

  /** Whether no other town is about as near to the box. A larger dot counts from its rim. @type {(dot: Dot, box: Box) => boolean} */
  const isNearest = (dot, box) => {
    const reach = distanceTo(dot, box) + CLEARLY * height;
    return !towns.some(
      grown(box, reach),
      ({ dot: other }) => other !== dot && distanceTo(other, box) - Math.max(0, other.radius - dot.radius) < reach,
    );
  };

  /**
   * A name must be nearest its own town both at its nearest edge and at its middle, or it reads as another's.
   * @type {(dot: Dot, box: Box) => boolean}
   */
  const belongsTo = (dot, box) =>
    isNearest(dot, box) && isNearest(dot, around({ x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 }, 0));

  /** @param {Label} label */
  const costOf = ({ box, isBroken }) =>
    track.overlapping(box).length +
    COST.nearATown * towns.overlapping(grown(box, 0.7 * height)).length +
    (isBroken ? COST.broken : 0);

  return (dot) => {
    const { town, width, brokenWidth = width } = dot;
    const shapes = [{ x: width, y: height }, ...(brokenWidth < width ? [{ x: brokenWidth, y: 2 * height }] : [])];
    return shapes
      .flatMap((size, i) => SIDES.map((side) => ({ town, box: boxBeside(dot, side, size, height), isBroken: i > 0 })))
      .filter(({ box }) => isSeen(box) && belongsTo(dot, box))
      .map((label) => ({ label, cost: costOf(label) }))
      .sort((a, b) => a.cost - b.cost)
      .map(({ label }) => label);
  };
}

/**
 * The tracks as rows of small boxes that labels should avoid. A crowded map gets fewer, to stay quick.
 * @param {[Point, Point][]} tracks
 */
function trackGrid(tracks) {
  const lengths = tracks.map(([a, b]) => Math.hypot(b.x - a.x, b.y - a.y));
  const spacing = Math.max(5, lengths.reduce((sum, length) => sum + length, 0) / 20_000);
  /** @type {BoxGrid<Box>} */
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
 * @param {Point} size the label's width and height
 * @param {number} height of a line
 * @returns {Box}
 */
function boxBeside(dot, [across, down], size, height) {
  const isCorner = Math.abs(across * down) === 1;
  const reach = (dot.radius + GAP.dot * height) * (isCorner ? Math.SQRT1_2 : 1);
  // Letters fill their box from side to side, but not from top to bottom.
  const left = dot.x + Math.trunc(across) * (reach + (down ? 0 : GAP.dot * height)) + ((across - 1) * size.x) / 2;
  const top = dot.y + down * reach + ((down - 1) * size.y) / 2;
  return { left, top, right: left + size.x, bottom: top + size.y };
}
