export interface Place {
  x: number;
  y: number;
}

export const apart = (a: Place, b: Place): number => Math.hypot(a.x - b.x, a.y - b.y);

/** The nearest first. */
export const byDistance = <T extends Place>(from: Place, places: T[]): T[] =>
  places
    .map((place) => ({ place, distance: apart(from, place) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ place }) => place);
