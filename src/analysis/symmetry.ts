import { groupBy } from '../math/group-by.ts';
import { Nearby } from './nearby.ts';
import { apart, type Place } from './place.ts';

export interface Symmetry {
  /** How many equal parts a rotation makes of the map; 1 if none fits. */
  fold: number;
  /** How many mirror lines take starts to other starts. */
  mirrors: number;
  /** As if copied by a tool, and not laid out by eye. */
  isExact: boolean;
  /** The starts that take each other's places, by their indices. Every start has a counterpart. */
  counterparts: number[][];
}

export interface Landmarks {
  starts: Place[];
  mines: Place[];
  /** One list for each kind. */
  shops: Place[][];
  /** Too crowded to tell a rough likeness by. */
  camps: Place[];
}

/** An optional reflection in the horizontal through `from`, a rotation about it, and a move to `to`. */
interface Isometry {
  isMirror: boolean;
  angle: number;
  from: Place;
  to: Place;
}

interface Fit {
  isMirror: boolean;
  isExact: boolean;
  /** How far a start, mine or shop is from its image's nearest like, on average. */
  error: number;
  /** The start that each start is taken to. */
  images: number[];
}

type Pair = [from: Place, to: Place];

/** Footprints snap to a grid, so even a copied object lies a little off. */
const EXACT_REACH = 200;
const EXACT_SHARE = 0.9;
/** Of the distance from the middle to the farthest start or mine. */
const ROUGH_REACH = 0.16;
const ROUGH_SHARE = 0.75;
const REFITS = 3;
/** A rough symmetry counts beside the best one if its error is at most this many times as large. */
const ERROR_SLACK = 1.4;

function middleOf(places: Place[]): Place {
  const mean = (axis: keyof Place): number => places.reduce((sum, place) => sum + place[axis], 0) / places.length;
  return { x: mean('x'), y: mean('y') };
}

function imageOf({ isMirror, angle, from, to }: Isometry, place: Place): Place {
  const [x, y] = [place.x - from.x, isMirror ? from.y - place.y : place.y - from.y];
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: to.x + x * cos - y * sin, y: to.y + x * sin + y * cos };
}

/** The isometry with the least squared error over the pairs. */
function isometryOf(pairs: Pair[], isMirror: boolean): Isometry {
  const [from, to] = [0, 1].map((side) => middleOf(pairs.map((pair) => pair[side])));
  let [dot, cross] = [0, 0];
  for (const [a, b] of pairs) {
    const [x, y] = [a.x - from.x, isMirror ? from.y - a.y : a.y - from.y];
    dot += x * (b.x - to.x) + y * (b.y - to.y);
    cross += x * (b.y - to.y) - y * (b.x - to.x);
  }
  return { isMirror, angle: Math.atan2(cross, dot), from, to };
}

/** Places of one kind. */
class Kind {
  readonly places: Place[];
  readonly #nearby: Nearby;

  constructor(places: Place[]) {
    this.places = places;
    this.#nearby = new Nearby(places.map(({ x, y }) => [x, y]));
  }

  /** For each place, the index of the one that lies at its image, or −1. */
  images(isometry: Isometry, reach: number): number[] {
    return this.places.map((place) => {
      const { x, y } = imageOf(isometry, place);
      return this.#nearby.nearest([x, y], reach ** 2)?.index ?? -1;
    });
  }

  pairs(isometry: Isometry, reach: number): Pair[] {
    const { places } = this;
    return this.images(isometry, reach).flatMap((image, i): Pair[] => (image < 0 ? [] : [[places[i], places[image]]]));
  }
}

const sizeOf = (kinds: Kind[]): number => kinds.reduce((sum, { places }) => sum + places.length, 0);

/** Every symmetry keeps the middle of the starts in place, so it is known by where it takes the outermost one. */
function fitsOf(landmarks: Landmarks): Fit[] {
  const [starts, mines, camps, ...shops] = [landmarks.starts, landmarks.mines, landmarks.camps, ...landmarks.shops].map(
    (places) => new Kind(places),
  );
  const middle = middleOf(starts.places);
  const outermost = (places: Place[]): Place => places.reduce((a, b) => (apart(b, middle) > apart(a, middle) ? b : a));
  const pivot = outermost(starts.places);
  const reach = Math.max(EXACT_REACH, ROUGH_REACH * apart(outermost([pivot, ...mines.places]), middle));

  function fit(target: Place, isMirror: boolean): Fit[] {
    const guess: Pair[] = [
      [middle, middle],
      [pivot, target],
    ];
    let isometry = isometryOf(guess, isMirror);
    const pairsOf = (kinds: Kind[], within: number): Pair[] => kinds.flatMap((kind) => kind.pairs(isometry, within));
    const fits = (kinds: Kind[], within: number, share: number): boolean =>
      pairsOf(kinds, within).length >= share * sizeOf(kinds);
    const refit = (within: number): void => {
      const pairs = pairsOf([starts, mines], within);
      if (pairs.length > 2) isometry = isometryOf(pairs, isMirror);
    };
    for (let round = REFITS; round > 0; round--) refit(reach * (1 + (round - 1) / 2));
    const images = starts.images(isometry, reach);
    const isPermutation = !images.includes(-1) && new Set(images).size === images.length;
    if (!isPermutation || images.every((image, i) => image === i) || !fits([mines], reach, ROUGH_SHARE)) return [];
    const isExact = fits([starts, mines], EXACT_REACH, 1) && fits([camps, ...shops], EXACT_REACH, EXACT_SHARE);
    const buildings = [starts, mines, ...shops];
    const misses = pairsOf(buildings, 2 * reach).map(([from, to]) => apart(imageOf(isometry, from), to));
    const unmatched = sizeOf(buildings) - misses.length;
    const error = misses.reduce((sum, miss) => sum + miss, unmatched * 2 * reach) / sizeOf(buildings);
    return [{ isMirror, isExact, error, images }];
  }
  return starts.places.flatMap((target) => [...fit(target, false), ...fit(target, true)]);
}

/** The sets of starts that the fits take to one another. */
function orbitsOf(fits: Fit[], count: number): number[][] {
  let labels = Array.from({ length: count }, (_, i) => i);
  for (const { images } of fits) {
    images.forEach((image, i) => {
      const [old, kept] = [labels[image], labels[i]];
      labels = labels.map((label) => (label === old ? kept : label));
    });
  }
  return groupBy(labels.keys(), (i) => labels[i]);
}

function symmetryFrom(fits: Fit[], count: number): Symmetry | null {
  const counterparts = orbitsOf(fits, count);
  if (counterparts.some((orbit) => orbit.length < 2)) return null;
  const rotations = fits.filter(({ isMirror }) => !isMirror);
  return {
    fold: Math.max(...orbitsOf(rotations, count).map((orbit) => orbit.length)),
    mirrors: new Set(fits.filter(({ isMirror }) => isMirror).map(({ images }) => String(images))).size,
    isExact: fits.every(({ isExact }) => isExact),
    counterparts,
  };
}

/** The exact symmetry if there is one, else the closest rough one. Null if some start is like no other. */
export function symmetryOf(landmarks: Landmarks): Symmetry | null {
  const count = landmarks.starts.length;
  if (count < 2) return null;
  const fits = fitsOf(landmarks);
  const exact = fits.filter(({ isExact }) => isExact);
  const upTo = (limit: number): Symmetry | null =>
    symmetryFrom(
      fits.filter(({ error }) => error <= limit),
      count,
    );
  const least = fits
    .map(({ error }) => error)
    .sort((a, b) => a - b)
    .find(upTo);
  return symmetryFrom(exact, count) ?? (least === undefined ? null : upTo(least * ERROR_SLACK));
}
