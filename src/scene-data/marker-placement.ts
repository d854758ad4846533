/** Of two markers that would touch, the one with the lower number keeps its place. */
export const PRIORITY = { start: 0, goldMine: 1, shop: 2, routeEnd: 3, camp: 4 };

/** A round marker where it would like to be, in pixels. */
export interface Pin {
  x: number;
  y: number;
  radius: number;
  priority: number;
  /** Whether it becomes one marker with those like it, where they pile up. */
  clusters?: boolean;
  /** Whether it is shown even where there is no room. */
  isKept?: boolean;
}

/** One marker on screen. It stands for several pins if it is a cluster. */
export interface Placed<T extends Pin> {
  x: number;
  y: number;
  radius: number;
  pins: T[];
}

type Disc = Pick<Pin, 'x' | 'y' | 'radius'>;

/** These are in radii of the pin. */
const CLUSTER_REACH = 1.7;
const CLUSTER_SIZE = 1.3;
const MAX_SHIFT = 3.2;
const GAP = 0.12;
/** So that a pin right on top of another leaves to one side, and does not spin round it as the camera moves. */
const LEAN = 0.25;
/** Turns from the direction that it is pushed in, by which a pin looks for room. */
const TURNS = [0, 1, -1, 2, -2, 3, -3, 4].map((eighth) => (eighth * Math.PI) / 4);

const apart = (a: Omit<Disc, 'radius'>, b: Omit<Disc, 'radius'>): number =>
  Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** Finds the discs near a point without looking at all of them. */
class Neighbours<T extends Disc> {
  readonly #cells = new Map<number, T[]>();
  readonly #side: number;

  constructor(reach: number) {
    this.#side = reach;
  }

  add(disc: T): void {
    const key = this.#keyOf(disc);
    this.#cells.set(key, [...(this.#cells.get(key) ?? []), disc]);
  }

  around(disc: Disc): T[] {
    const [key, found] = [this.#keyOf(disc), Array<T>()];
    for (let near = 0; near < 9; near++)
      found.push(...(this.#cells.get(key + (near % 3) - 1 + (Math.floor(near / 3) - 1) * 65_536) ?? []));
    return found;
  }

  #keyOf({ x, y }: Disc): number {
    return Math.floor(x / this.#side) + Math.floor(y / this.#side) * 65_536;
  }
}

/** Each cluster lies in the middle of its pins. */
function clustered<T extends Pin>(pins: readonly T[], reach: number): Placed<T>[] {
  const [all, seeds] = [Array<Placed<T>>(), new Neighbours<Placed<T>>(reach)];
  for (const pin of pins) {
    const pile = pin.clusters && seeds.around(pin).find((seed) => apart(seed, pin) < pin.radius * CLUSTER_REACH);
    if (pile) pile.pins.push(pin);
    else all.push({ x: pin.x, y: pin.y, radius: pin.radius, pins: [pin] });
    if (!pile && pin.clusters) seeds.add(all.at(-1)!);
  }
  for (const pile of all.filter((one) => one.pins.length > 1)) {
    for (const axis of ['x', 'y'] as const)
      pile[axis] = pile.pins.reduce((sum, pin) => sum + pin[axis], 0) / pile.pins.length;
    pile.radius *= CLUSTER_SIZE;
  }
  return all;
}

/** Its own place, or else one beside what is in the way; undefined if there is none near enough. */
function roomFor(disc: Disc, near: Disc[]): Omit<Disc, 'radius'> | undefined {
  const clearance = (other: Disc): number => other.radius + disc.radius * (1 + GAP);
  const depthIn = (other: Disc, at: Omit<Disc, 'radius'> = disc): number => clearance(other) - apart(other, at);
  const blockers = near.filter((other) => depthIn(other) > 0).sort((a, b) => depthIn(b) - depthIn(a));
  if (blockers.length === 0) return disc;
  for (const turn of TURNS) {
    for (const blocker of blockers) {
      const lean = depthIn(blocker) * LEAN;
      const angle = Math.atan2(disc.y - blocker.y, disc.x - blocker.x + lean) + turn;
      const reach = clearance(blocker);
      const at = { x: blocker.x + Math.cos(angle) * reach, y: blocker.y + Math.sin(angle) * reach };
      if (apart(at, disc) <= disc.radius * MAX_SHIFT && near.every((other) => depthIn(other, at) < 0.01)) return at;
    }
  }
  return undefined;
}

/**
 * Places markers so that none covers another: the lesser moves aside, or is left out until a closer view makes room.
 * Only their distances from each other count, and equals go in the order given, so a pan changes nothing.
 */
export function placeMarkers<T extends Pin>(pins: readonly T[]): Placed<T>[] {
  const largest = pins.reduce((most, { radius }) => Math.max(most, radius), 1) * CLUSTER_SIZE;
  const reach = largest * (MAX_SHIFT + 2 + GAP);
  const [placed, neighbours] = [Array<Placed<T>>(), new Neighbours<Placed<T>>(reach)];
  const ranked = pins.toSorted((a, b) => a.priority - b.priority);
  for (const marker of clustered(ranked, reach)) {
    const [{ clusters, isKept }] = marker.pins;
    const near = neighbours.around(marker);
    const at = roomFor(marker, near) ?? (isKept ? marker : undefined);
    if (at) {
      placed.push({ ...marker, x: at.x, y: at.y });
      neighbours.add(placed.at(-1)!);
    } else if (clusters) {
      const [nearest] = near.filter((one) => one.pins[0].clusters).sort((a, b) => apart(a, marker) - apart(b, marker));
      nearest?.pins.push(...marker.pins);
    }
  }
  return placed;
}
